import type { EnrolmentStatus } from '@fisc/db';
import { pinTries } from '@fisc/exchange';
import { builder, defineEnum } from '../graphql/builder.js';
import { defineRecord } from '../graphql/records.js';
import { filter, taxTypeFilter } from '../lists/filters.js';
import { byArrival, defineList, sortedBy } from '../lists/list.js';
import { accountNamed } from './account-named.js';

const EnrolmentStatusType = defineEnum<EnrolmentStatus>(
  'EnrolmentStatus',
  'Where an enrollment stands.',
  {
    PRENOTE_DUE: 'Its bank account is to be tested by a prenote in the next file.',
    ACTIVE: 'Its prenote has gone. Debits settle from `usableFrom`.',
    STOPPED: "The taxpayer's bank refused its bank account. `changeBankAccount` resumes it.",
    ENDED: 'Staff ended it. The account can enroll again.',
  },
);

const PinStatus = defineEnum('PinStatus', "Where an enrollment's PIN stands.", {
  ISSUED: 'It is the one that staff issued, and must be changed before it is used.',
  CHOSEN: 'The taxpayer chose it.',
  LOCKED: 'It was wrong three times running, and staff must reset it.',
});

defineRecord('Enrolment', {
  description: "A taxpayer's consent to ACH debits for one account, and so for one tax type.",
  permission: 'READ_LEDGER',
  lookUp: true,
  links: {
    account: { to: 'Account', by: 'accountId', description: 'The tax account.' },
    bankAccount: { to: 'BankAccount', by: 'bankAccountId', description: 'What is debited.' },
  },
  fields: (t) => ({
    status: t.expose('status', { type: EnrolmentStatusType, description: 'Where it stands.' }),
    prenoteDate: t.expose('prenoteDate', {
      type: 'Date',
      description: 'The banking day of its latest prenote.',
    }),
    usableFrom: t.expose('usableFrom', {
      type: 'Date',
      description: 'The first day on which a debit can settle, after the wait for that prenote.',
    }),
    pinStatus: t.field({
      type: PinStatus,
      description: 'Where its PIN stands.',
      resolve({ wrongPins, pinMustChange }) {
        if (wrongPins >= pinTries) return 'LOCKED';
        return pinMustChange ? 'ISSUED' : 'CHOSEN';
      },
    }),
  }),
});

builder.objectField('Account', 'enrolment', (t) =>
  t.field({
    type: 'Enrolment',
    nullable: true,
    description: 'Its enrollment for ACH debit, if it has ever had one.',
    authScopes: { permission: 'READ_LEDGER' },
    resolve: async ({ id }, _, { rows }) => (await rows.all('Enrolment', 'accountId', id))[0],
  }),
);

defineList('Enrolment', {
  permission: 'READ_LEDGER',
  orders: { ...byArrival, ...sortedBy('USABLE_FROM', 'usableFrom', 'the first day for a debit') },
  filters: {
    search: filter('String', "Part of the account's name or number.", (text) => ({
      account: accountNamed(text),
    })),
    status: filter([EnrolmentStatusType], 'Only those in one of these states.', (states) => ({
      status: { in: states },
    })),
    pinLocked: filter('Boolean', 'Only those whose PIN is locked, or is not.', (isLocked) => ({
      wrongPins: isLocked ? { gte: pinTries } : { lt: pinTries },
    })),
    taxType: taxTypeFilter((taxType) => ({ account: { taxType } })),
  },
}).addToQuery('enrolments', { description: 'The enrollments for ACH debit.' });

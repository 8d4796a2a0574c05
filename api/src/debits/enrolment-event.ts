import type { EnrolmentEventKind } from '@fisc/db';
import { defineEnum } from '../graphql/builder.js';
import { defineRecord } from '../graphql/records.js';
import { filter } from '../lists/filters.js';
import { byArrival, defineList } from '../lists/list.js';
import { accountNamed } from './account-named.js';

const KindType = defineEnum<EnrolmentEventKind>(
  'EnrolmentEventKind',
  'What befell an enrollment.',
  {
    ENROLLED: 'The account enrolled.',
    BANK_ACCOUNT_CHANGED: 'The taxpayer gave a bank account.',
    PRENOTE_SENT: 'A prenote went to the bank.',
    CORRECTED_BY_BANK: 'A change notice corrected the bank account.',
    STOPPED_BY_BANK: 'A return stopped it.',
    PIN_CHANGED: 'The taxpayer chose a PIN.',
    PIN_LOCKED: 'The PIN was wrong three times running.',
    PIN_RESET: 'Staff issued a new PIN.',
    ENDED: 'Staff ended it.',
  },
);

defineRecord('EnrolmentEvent', {
  description: "One step in an enrollment's history.",
  permission: 'READ_LEDGER',
  links: {
    enrolment: { to: 'Enrolment', by: 'enrolmentId', description: 'The enrollment.' },
    bankAccount: { to: 'BankAccount', by: 'bankAccountId', description: 'As it was afterwards.' },
    file: { to: 'OutboundFile', by: 'fileId', nullable: true, description: "A prenote's file." },
    answer: {
      to: 'BankAnswer',
      by: 'answerId',
      nullable: true,
      description: 'The return or change notice that caused it.',
    },
    action: { to: 'Action', by: 'actionId', description: 'Who did it, when and why.' },
  },
  fields: (t) => ({
    kind: t.expose('kind', { type: KindType, description: 'What happened.' }),
    traceNumber: t.exposeString('traceNumber', {
      nullable: true,
      description: "A prenote's trace number.",
    }),
  }),
});

const events = defineList('EnrolmentEvent', {
  permission: 'READ_LEDGER',
  orders: byArrival,
  filters: {
    kind: filter(KindType, 'Only those of this kind.', (kind) => ({ kind })),
    search: filter('String', "Part of the account's name or number.", (text) => ({
      enrolment: { account: accountNamed(text) },
    })),
  },
});

events.addTo('Enrolment', 'history', { by: 'enrolmentId', description: 'All that befell it.' });
events.addTo('OutboundFile', 'prenotes', { by: 'fileId', description: 'The prenotes in it.' });

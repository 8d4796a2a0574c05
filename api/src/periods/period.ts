import type { FilingStatus } from '@fisc/db';
import { balanceOf } from '@fisc/ledger';
import { defineEnum } from '../graphql/builder.js';
import { defineRecord } from '../graphql/records.js';

export const FilingStatusType = defineEnum<FilingStatus>(
  'FilingStatus',
  'Whether a period has its return.',
  {
    NOT_FILED: 'No return stands.',
    FILED: 'The original return stands as it was filed.',
    FILED_ADJUSTED: 'A return was filed, and has since been amended or assessed.',
  },
);

const PeriodStatus = defineEnum('PeriodStatus', 'The TAP status.', {
  OPEN: 'Its account is open, or it has a balance.',
  CLOSED: 'Its account is closed, and its balance is zero.',
});

defineRecord('Period', {
  description:
    'A tax account period (TAP): what one account owes and has paid for one span of time.',
  permission: 'READ_LEDGER',
  lookUp: true,
  links: { account: { to: 'Account', by: 'accountId', description: 'Its account.' } },
  fields: (t) => ({
    startDate: t.expose('startDate', { type: 'Date', description: 'Its first day.' }),
    endDate: t.expose('endDate', { type: 'Date', description: 'Its last day.' }),
    dueDate: t.expose('dueDate', { type: 'Date', description: 'When its return is due.' }),
    extendedDueDate: t.expose('extendedDueDate', {
      type: 'Date',
      nullable: true,
      description: 'When its return is due, if an extension was granted.',
    }),
    filingStatus: t.expose('filingStatus', {
      type: FilingStatusType,
      description: 'Whether it has its return.',
    }),
    totalLiabilities: t.expose('totalLiabilities', {
      type: 'Money',
      description: 'The tax, penalty and interest charged to it.',
    }),
    totalResources: t.expose('totalResources', {
      type: 'Money',
      description: 'The payments and credits that it holds.',
    }),
    balance: t.field({
      type: 'Money',
      description: 'Liabilities less resources. A credit is negative.',
      resolve: balanceOf,
    }),
    status: t.field({
      type: PeriodStatus,
      description: 'The TAP status.',
      resolve: async (period, _, { rows }) =>
        balanceOf(period) === 0n ? (await rows.get('Account', period.accountId)).status : 'OPEN',
    }),
    bypassStatute: t.exposeBoolean('bypassStatute', {
      description: 'Whether it may be billed although it is out of statute.',
    }),
    assessedThrough: t.expose('assessedThrough', {
      type: 'Date',
      nullable: true,
      description: 'The day up to which penalty and interest stand assessed.',
    }),
  }),
});

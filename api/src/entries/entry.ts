import { defineRecord } from '../graphql/records.js';
import { dateFilters, filter } from '../lists/filters.js';
import { byArrival, defineList } from '../lists/list.js';
import { EntrySideType, EntryStatusType, EntryTypeType } from './enums.js';
import { adjustmentsOf, lastModified, statusOf } from './standing.js';

defineRecord('Entry', {
  description: 'One line of a period. It is never changed: a later entry adjusts it.',
  permission: 'READ_LEDGER',
  links: {
    period: { to: 'Period', by: 'periodId', description: 'Its period.' },
    action: { to: 'Action', by: 'actionId', description: 'The action that posted it.' },
    payment: {
      to: 'Payment',
      by: 'paymentId',
      nullable: true,
      description: 'The payment that it records or takes back.',
    },
    taxReturn: {
      to: 'TaxReturn',
      by: 'returnId',
      nullable: true,
      description: 'The return that it records or takes back.',
    },
    adjusts: {
      to: 'Entry',
      by: 'adjustsId',
      nullable: true,
      description: 'The entry that it takes back, in whole or in part.',
    },
  },
  fields: (t) => ({
    type: t.expose('type', { type: EntryTypeType, description: 'What it records.' }),
    side: t.expose('side', { type: EntrySideType, description: 'The total that it adds to.' }),
    amount: t.expose('amount', {
      type: 'Money',
      description: 'What it adds to that total. Negative where it takes something back.',
    }),
    submittedDate: t.expose('submittedDate', {
      type: 'Date',
      description: 'The day from which it counts.',
    }),
    processedAt: t.expose('processedAt', { type: 'DateTime', description: 'When it was posted.' }),
    status: t.field({
      type: EntryStatusType,
      description: 'What later entries have done to it.',
      resolve: (entry, _, { rows }) => statusOf(rows, entry),
    }),
    lastModifiedAt: t.field({
      type: 'DateTime',
      description: 'When it was last adjusted, or else posted.',
      resolve: (entry, _, { rows }) => lastModified(rows, entry),
    }),
    adjustments: t.field({
      type: ['Entry'],
      description: 'The entries that adjust it, oldest first.',
      resolve: (entry, _, { rows }) => adjustmentsOf(rows, entry),
    }),
    author: t.string({
      description: 'The name of who posted it, or sent its file.',
      resolve: async ({ actionId }, _, { rows }) => (await rows.get('Action', actionId)).authorName,
    }),
    reason: t.string({
      description: 'Why it was posted.',
      resolve: async ({ actionId }, _, { rows }) => (await rows.get('Action', actionId)).reason,
    }),
  }),
});

const entries = defineList('Entry', {
  permission: 'READ_LEDGER',
  orders: {
    LATEST: ['submittedDate', 'desc', 'The latest submitted comes first.'],
    EARLIEST: ['submittedDate', 'asc', 'The earliest submitted comes first.'],
    ...byArrival,
  },
  filters: {
    type: filter(EntryTypeType, 'Only those of this type.', (type) => ({ type })),
    side: filter(EntrySideType, 'Only those on this side.', (side) => ({ side })),
    ...dateFilters('submitted', (submittedDate) => ({ submittedDate })),
  },
});

entries.addTo('Action', 'entries', {
  by: 'actionId',
  description: 'All that it posted.',
  defaults: { orderBy: 'OLDEST' },
});
entries.addTo('Period', 'entries', { by: 'periodId', description: 'All that has posted to it.' });

import { defineRecord } from '../graphql/records.js';
import { amountFilters, containing, filter, idFilter } from '../lists/filters.js';
import { byArrival, defineList } from '../lists/list.js';

defineRecord('ScheduleLine', {
  description: 'One line of a schedule that came with a return.',
  permission: 'READ_LEDGER',
  links: { taxReturn: { to: 'TaxReturn', by: 'returnId', description: 'Its return.' } },
  fields: (t) => ({
    schedule: t.exposeString('schedule', { description: 'The name of its schedule.' }),
    description: t.exposeString('description', { description: 'What it reports.' }),
    reference: t.exposeString('reference', {
      nullable: true,
      description: 'Such as an invoice number.',
    }),
    amount: t.expose('amount', {
      type: 'Money',
      nullable: true,
      description: 'Its amount, if it has one.',
    }),
  }),
});

const scheduleLines = defineList('ScheduleLine', {
  permission: 'READ_LEDGER',
  sums: 'amount',
  orders: byArrival,
  filters: {
    search: filter('String', 'Part of the description or the reference.', (text) => ({
      OR: [{ description: containing(text) }, { reference: containing(text) }],
    })),
    schedule: filter('String', 'Only those of this schedule.', (schedule) => ({ schedule })),
    accountId: idFilter('Account', 'Only those of this account.', (accountId) => ({
      taxReturn: { period: { accountId } },
    })),
    ...amountFilters((amount) => ({ amount })),
  },
});

scheduleLines.addToQuery('scheduleLines', { description: 'The schedule lines of all returns.' });
scheduleLines.addTo('TaxReturn', 'scheduleLines', {
  by: 'returnId',
  description: 'The lines of its schedules.',
  defaults: { orderBy: 'OLDEST' },
});

import { readScheduleDetails } from '@fisc/ledger';
import { costly } from '../graphql/budget.js';
import { builder } from '../graphql/builder.js';
import { defineRecord } from '../graphql/records.js';
import { amountFilters, containing, filter, idFilter } from '../lists/filters.js';
import { byArrival, defineList, sortedBy } from '../lists/list.js';
import { SourceLocation, sourceOf } from '../transmissions/source-location.js';
import { FactType } from './tax-return.js';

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
    date: t.expose('date', {
      type: 'Date',
      nullable: true,
      description: 'Such as the date of an invoice.',
    }),
    details: t.field({
      type: [FactType],
      description: 'Its other fields.',
      resolve: (line) => readScheduleDetails(line),
    }),
    source: t.field({
      type: SourceLocation,
      nullable: true,
      description: "Its line in its return's file. Null if it was keyed.",
      async resolve({ returnId, line }, _, { rows }) {
        const { transmissionId } = await rows.get('TaxReturn', returnId);
        return sourceOf({ transmissionId, line, lastLine: null });
      },
    }),
  }),
});

const scheduleLines = defineList('ScheduleLine', {
  permission: 'READ_LEDGER',
  sums: 'amount',
  orders: {
    ...byArrival,
    ...sortedBy('SCHEDULE', 'schedule', 'schedule'),
    ...sortedBy('DESCRIPTION', 'description', 'description'),
  },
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

interface ScheduleTotal {
  readonly schedule: string;
  readonly lineCount: number;
  readonly amount: bigint | null;
}

const ScheduleTotalType = builder.objectRef<ScheduleTotal>('ScheduleTotal').implement({
  description: "One of a return's schedules, added up.",
  fields: (t) => ({
    schedule: t.exposeString('schedule', { description: 'Its name.' }),
    lineCount: t.exposeInt('lineCount', { description: 'How many lines it has.' }),
    amount: t.expose('amount', {
      type: 'Money',
      nullable: true,
      description: 'The sum of its lines. Null if none has an amount.',
    }),
  }),
});

builder.objectField('TaxReturn', 'schedules', (t) =>
  t.field({
    type: [ScheduleTotalType],
    description: 'Its schedules, in the order in which they came.',
    extensions: costly,
    async resolve({ id }, _, { ledger }) {
      const groups = await ledger.db.scheduleLine.groupBy({
        by: ['schedule'],
        where: { returnId: id },
        _count: true,
        _sum: { amount: true },
        orderBy: { _min: { id: 'asc' } },
      });
      return groups.map(({ schedule, _count, _sum }) => ({
        schedule,
        lineCount: _count,
        amount: _sum.amount,
      }));
    },
  }),
);

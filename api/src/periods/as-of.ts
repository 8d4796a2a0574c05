import { periodAsOf, type PeriodAsOf } from '@fisc/ledger';
import { costly } from '../graphql/budget.js';
import { builder } from '../graphql/builder.js';
import { FilingStatusType } from './period.js';

const PeriodAsOfType = builder
  .objectRef<PeriodAsOf & { periodId: bigint }>('PeriodAsOf')
  .implement({
    description: 'A period as it was known at the end of a day, whatever was back-dated later.',
    fields: (t) => ({
      filingStatus: t.expose('filingStatus', {
        type: FilingStatusType,
        description: 'Its filing status then.',
      }),
      totalLiabilities: t.expose('totalLiabilities', {
        type: 'Money',
        description: 'Its liabilities then.',
      }),
      totalResources: t.expose('totalResources', {
        type: 'Money',
        description: 'Its resources then.',
      }),
      balance: t.expose('balance', { type: 'Money', description: 'Its balance then.' }),
      entries: t.field({
        type: ['Entry'],
        description:
          'The entries posted by then, the latest submitted first. Their status and applications are also those of that day.',
        async resolve({ periodId, knownBy }, _, { ledger }) {
          const entries = await ledger.db.entry.findMany({
            where: { periodId, processedAt: { lte: knownBy } },
            orderBy: [{ submittedDate: 'desc' }, { id: 'desc' }],
          });
          return entries.map((entry) => ({ ...entry, knownBy }));
        },
      }),
    }),
  });

builder.objectField('Period', 'asOf', (t) =>
  t.field({
    type: PeriodAsOfType,
    description: 'The period as it was known on a date.',
    extensions: costly,
    args: { date: t.arg({ type: 'Date', required: true, description: 'The day, to its end.' }) },
    resolve: async ({ id }, { date }, { ledger }) => ({
      ...(await periodAsOf(ledger, id, date)),
      periodId: id,
    }),
  }),
);

import type { IsoDate } from '@fisc/db';
import { checkRange, type Ledger } from '@fisc/ledger';
import { veryCostly } from '../graphql/budget.js';
import { builder } from '../graphql/builder.js';

interface DayReceipts {
  readonly depositDate: IsoDate;
  readonly taxTypeId: number;
  readonly count: number;
  readonly amount: bigint;
}

function receiptsOf(
  { db, agency }: Ledger,
  { from, to }: { from: IsoDate; to: IsoDate },
): Promise<DayReceipts[]> {
  checkRange({ from, to });
  return db.$queryRaw`
    SELECT deposit_date::text AS "depositDate", tax_type_id AS "taxTypeId",
      sum(count)::int AS count, sum(amount)::bigint AS amount
    FROM payment_total
    WHERE agency_id = ${agency.id} AND status = 'POSTED'
      AND deposit_date BETWEEN ${from}::date AND ${to}::date
    GROUP BY deposit_date, tax_type_id HAVING sum(count) > 0 ORDER BY deposit_date, tax_type_id`;
}

const DayReceiptsType = builder.objectRef<DayReceipts>('DayReceipts').implement({
  description:
    'The payments of one deposit date and tax type that stand. `payments(status: POSTED)` lists them.',
  fields: (t) => ({
    depositDate: t.expose('depositDate', { type: 'Date', description: 'The deposit date.' }),
    taxType: t.field({
      type: 'TaxType',
      description: 'The tax type of the accounts that they are in.',
      resolve: ({ taxTypeId }, _, { rows }) => rows.get('TaxType', taxTypeId),
    }),
    count: t.exposeInt('count', { description: 'How many they are.' }),
    amount: t.expose('amount', { type: 'Money', description: 'Their total.' }),
  }),
});

builder.queryField('receiptsByDay', (t) =>
  t.field({
    type: [DayReceiptsType],
    description: 'What has posted, by day and tax type, for up to 366 days, the earliest first.',
    authScopes: { permission: 'READ_LEDGER' },
    extensions: veryCostly,
    args: {
      from: t.arg({ type: 'Date', required: true, description: 'The first deposit date.' }),
      to: t.arg({ type: 'Date', required: true, description: 'The last deposit date.' }),
    },
    resolve: (_, range, { ledger }) => receiptsOf(ledger, range),
  }),
);

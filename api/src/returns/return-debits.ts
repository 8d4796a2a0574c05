import type { Debit, TaxReturn } from '@fisc/db';
import { costly } from '../graphql/budget.js';
import { builder } from '../graphql/builder.js';
import type { Context } from '../graphql/context.js';

type Placed = Pick<TaxReturn, 'id' | 'periodId' | 'line'>;

/** Of a file's returns for one account, in order, the one for its period that a debit follows. */
function returnPaidBy({ periodId, line }: Debit, returns: readonly Placed[]): Placed | undefined {
  const fitting = returns.filter((each) => periodId === null || each.periodId === periodId);
  return fitting.findLast((each) => (each.line ?? 0) <= (line ?? 0)) ?? fitting[0];
}

async function debitsWith(
  { ledger: { db }, rows }: Context,
  taxReturn: TaxReturn,
): Promise<Debit[]> {
  const { id, transmissionId, periodId } = taxReturn;
  if (transmissionId === null) return [];
  const { accountId } = await rows.get('Period', periodId);
  const debits = await db.debit.findMany({
    where: { transmissionId, accountId },
    orderBy: { id: 'asc' },
  });
  if (debits.length === 0) return [];
  const returns = await db.taxReturn.findMany({
    where: { transmissionId, period: { accountId } },
    select: { id: true, periodId: true, line: true },
    orderBy: { line: 'asc' },
  });
  return debits.filter((debit) => returnPaidBy(debit, returns)?.id === id);
}

builder.objectField('TaxReturn', 'debits', (t) =>
  t.field({
    type: ['Debit'],
    description: 'The ACH debits that its file asked for, to pay it.',
    extensions: costly,
    resolve: (taxReturn, _, context) => debitsWith(context, taxReturn),
  }),
);

import type { Payment, PaymentStatus, SuspenseItem, SuspenseStatus } from '@fisc/db';
import { sum } from '@fisc/ledger';
import type { Context } from '../graphql/context.js';

/** A place where some of a remittance's money is now. */
export type Part = Payment | SuspenseItem;

/** Those that were moved or posted have handed their money on to other parts. */
export const standingPayments = { status: { not: 'TRANSFERRED' } } as const;
export const standingItems = { status: { not: 'POSTED' } } as const;

export const isPayment = (part: Part): part is Payment => 'periodId' in part;

export interface Share {
  readonly status: PaymentStatus | SuspenseStatus;
  readonly count: number;
  readonly amount: bigint;
}

/** One check can pay a hundred thousand vouchers, so its parts are added up before any is read. */
export function sharesOf(remittanceId: bigint, { rows, ledger }: Context): Promise<Share[]> {
  return rows.batch('shares of remittances', remittanceId, async (ids) => {
    const of = { remittanceId: { in: ids } };
    const totals = { _count: true, _sum: { amount: true } } as const;
    const [payments, items] = await Promise.all([
      ledger.db.payment.groupBy({
        by: ['remittanceId', 'status'],
        where: { ...of, ...standingPayments },
        orderBy: { status: 'asc' },
        ...totals,
      }),
      ledger.db.suspenseItem.groupBy({
        by: ['remittanceId', 'status'],
        where: { ...of, ...standingItems },
        orderBy: { status: 'asc' },
        ...totals,
      }),
    ]);
    return ids.map((id) =>
      [...payments, ...items]
        .filter((group) => group.remittanceId === id)
        .map(({ status, _count, _sum }) => ({ status, count: _count, amount: _sum.amount ?? 0n })),
    );
  });
}

/** The remittance's amount, but under an MOU only what the MOU covers of it. */
export async function amountOf(remittanceId: bigint, context: Context): Promise<bigint> {
  return sum((await sharesOf(remittanceId, context)).map(({ amount }) => amount));
}

export async function partsOf(remittanceId: bigint, { rows }: Context): Promise<Part[]> {
  const [payments, items] = await Promise.all([
    rows.all('Payment', 'remittanceId', remittanceId),
    rows.all('SuspenseItem', 'remittanceId', remittanceId),
  ]);
  return [
    ...payments.filter(({ status }) => status !== standingPayments.status.not),
    ...items.filter(({ status }) => status !== standingItems.status.not),
  ];
}

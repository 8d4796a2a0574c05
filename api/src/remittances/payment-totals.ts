import { toDateColumn } from '@fisc/db';
import type { IsoDate, PaymentMethod, PaymentStatus, PaymentType, Prisma } from '@fisc/db';
import type { Context } from '../graphql/context.js';
import type { Summary } from '../lists/pages.js';

/** The filters of payments that tell one stored group from another. */
const byGroup: Record<string, (value: never) => Prisma.PaymentTotalWhereInput> = {
  taxType: (slug: string) => ({ taxType: { slug } }),
  type: (type: PaymentType) => ({ type }),
  status: (status: PaymentStatus) => ({ status }),
  method: (method: PaymentMethod) => ({ method }),
  depositedFrom: (date: IsoDate) => ({ depositDate: { gte: toDateColumn(date) } }),
  depositedTo: (date: IsoDate) => ({ depositDate: { lte: toDateColumn(date) } }),
};

/** What the stored totals can say of the payments that pass some filters, without reading them. */
export async function summarizePayments(
  given: Readonly<Record<string, unknown>>,
  { ledger, mou }: Context,
): Promise<Summary> {
  const filters = Object.entries(given);
  const AND = filters.flatMap(([name, value]) => byGroup[name]?.(value as never) ?? []);
  const isExact = AND.length === filters.length;
  // The totals are the whole agency's.
  if (mou || (!isExact && AND.length === 0)) return {};
  const { _sum, _min, _max } = await ledger.db.paymentTotal.aggregate({
    where: { AND },
    _sum: { count: true, amount: true },
    _min: { firstPaymentId: true },
    _max: { lastPaymentId: true },
  });
  const ids = _sum.count
    ? { gte: _min.firstPaymentId ?? undefined, lte: _max.lastPaymentId ?? undefined }
    : { in: [] };
  return {
    totals: isExact ? { _count: _sum.count ?? 0, _sum: { amount: _sum.amount } } : undefined,
    scope: AND.length > 0 ? { id: ids } : undefined,
  };
}

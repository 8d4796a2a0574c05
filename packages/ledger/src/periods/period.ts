import { fromDateColumn, Prisma, toDateColumn, type IsoDate, type Period } from '@fisc/db';
import { lockAccounts } from '../actions/locks.js';
import { found } from '../actions/refusal.js';
import { showDate } from '../calendar/dates.js';
import type { Books } from '../ledger.js';
import { openPeriods } from './open-periods.js';

export const withAccount = { account: { include: { taxType: true } } } as const;
export type PeriodWithAccount = Prisma.PeriodGetPayload<{ include: typeof withAccount }>;

export function balanceOf(period: Pick<Period, 'totalLiabilities' | 'totalResources'>): bigint {
  return period.totalLiabilities - period.totalResources;
}

/** For a sentence: `the period ending 01/31/2026`. */
export function showPeriod({ endDate }: Pick<Period, 'endDate'>): string {
  return `the period ending ${showDate(fromDateColumn(endDate))}`;
}

/** The period as it is once nobody else can change it. */
export async function lockPeriod(books: Books, id: bigint): Promise<PeriodWithAccount> {
  await lockAccounts(books, Prisma.sql`SELECT account_id FROM period WHERE id = ${id}`);
  const period = await books.db.period.findFirst({ where: { id }, include: withAccount });
  return found(period, 'period', 'periodId');
}

/** The period of a locked account that holds a day, opened if need be. */
export async function periodOn(
  books: Books,
  accountId: bigint,
  day: IsoDate,
): Promise<PeriodWithAccount> {
  await openPeriods(
    books,
    Prisma.sql`SELECT ${accountId}::bigint AS account_id, ${day}::date AS day`,
  );
  const column = toDateColumn(day);
  return books.db.period.findFirstOrThrow({
    where: { accountId, startDate: { lte: column }, endDate: { gte: column } },
    include: withAccount,
  });
}

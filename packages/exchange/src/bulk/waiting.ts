import { fromDateColumn, Prisma, type IsoDate, type SuspenseItem } from '@fisc/db';
import type { Remittance } from '@fisc/db';
import { addDays, businessDayFrom, parseDollars, type Books, type Settings } from '@fisc/ledger';
import { findProgram, type MoneyPairing, type VoucherFigures } from '@fisc/programs';
import type { FileOnRecord } from '../pairing/side.js';
import type { WaitingMoney, WaitingVouchers } from './match.js';

export interface Filer {
  readonly program: string;
  readonly filerId: string;
}

export type VoucherFile = FileOnRecord & WaitingVouchers;

/** Money in suspense, which keeps the dates of its remittance. */
export interface Funds {
  readonly amount: bigint;
  readonly item: SuspenseItem & { readonly remittance: Remittance };
}

export type BulkMoney = Funds & WaitingMoney;

export function moneyPairingOf(program: string): MoneyPairing | undefined {
  const pairing = findProgram(program)?.pairing;
  return pairing?.with === 'money' ? pairing : undefined;
}

export function businessDaysAfter(settings: Settings, date: IsoDate, days: number): IsoDate {
  let day = date;
  for (let left = days; left > 0; left--) day = businessDayFrom(settings, addDays(day, 1));
  return day;
}

export function paidOn({ item }: Funds): IsoDate {
  return fromDateColumn(item.remittance.submittedDate);
}

export function withFigures(file: FileOnRecord): VoucherFile {
  const { count, amount, period } = file.figures as VoucherFigures;
  return { ...file, count, period, amount: parseDollars(amount) ?? 0n };
}

export async function waitingFiles(
  { db }: Books,
  { program, filerId }: Filer,
): Promise<VoucherFile[]> {
  const files = await db.pairedFile.findMany({
    where: { program, key: filerId, status: 'WAITING' },
    include: { transmission: true },
    orderBy: { id: 'asc' },
  });
  return files.map(withFigures);
}

/** What a clerk has since posted, reversed or marked for return waits no longer. */
export async function waitingMoney(
  { db }: Books,
  { program, filerId }: Filer,
): Promise<BulkMoney[]> {
  const payments = await db.bulkPayment.findMany({
    where: { program, filerId, item: { status: 'OPEN' } },
    include: { item: { include: { remittance: true } } },
    orderBy: { id: 'asc' },
  });
  return payments.map((payment) => ({
    ...payment,
    amount: payment.item.amount,
    isCheck: payment.item.remittance.method === 'CHECK',
  }));
}

/**
 * An expression for the day on which new money counts as paid: that of the first payment, if it is
 * the amount that a notice asked for and comes in time, and otherwise its own.
 *
 * @param money The name of a row with `program`, `filer_id`, `amount` and `submitted_date`.
 */
export function countsAsPaidOn(agencyId: number, money: string): Prisma.Sql {
  const m = Prisma.raw(money);
  return Prisma.sql`least(${m}.submitted_date, (
    SELECT max(first_paid_on) FROM paired_file f
    WHERE f.agency_id = ${agencyId} AND f.program = ${m}.program AND f.key = ${m}.filer_id
      AND f.status = 'WAITING' AND f.amount_due = ${m}.amount AND f.due_date >= ${m}.submitted_date))`;
}

export function showVouchers(count: number | null): string {
  return `${(count ?? 0).toLocaleString('en-US')} ${count === 1 ? 'voucher' : 'vouchers'}`;
}

/** Why money is in suspense, for its item. */
export function showAwaited(filerId: string, voucherCount: number): string {
  return `It pays a file of ${showVouchers(voucherCount)} from filer ${filerId}, and posts when such a file agrees with it.`;
}

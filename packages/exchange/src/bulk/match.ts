import type { Discrepancy } from '@fisc/db';
import { sum } from '@fisc/ledger';

// Which of one filer's money belongs to which of its voucher files. Both lists come oldest first.

export interface WaitingVouchers {
  readonly id: bigint;
  readonly count: number;
  readonly amount: bigint;
  readonly period: string;
  /** What its filer was last asked for. */
  readonly amountDue: bigint | null;
}

export interface WaitingMoney {
  readonly amount: bigint;
  readonly isCheck: boolean;
  readonly voucherCount: number | null;
  /** Only a check names one. */
  readonly period: string | null;
  /** The file that it was last set against. */
  readonly fileId: bigint | null;
}

/** Sums are looked for among so many of a filer's newest payments. Staff can pay a file with any. */
const sumLimit = 10;

export function totalOf(money: readonly { amount: bigint }[]): bigint {
  return sum(money.map(({ amount }) => amount));
}

function namesPeriodOf(file: WaitingVouchers, { period }: WaitingMoney): boolean {
  return (period ?? file.period) === file.period;
}

/** A wire for a difference may repeat the file's count, or count only the vouchers that it adds. */
function countsAgree({ count }: WaitingVouchers, money: readonly WaitingMoney[]): boolean {
  const counts = money.map(({ voucherCount }) => voucherCount ?? 0);
  return counts.includes(count) || counts.reduce((all, each) => all + each, 0) === count;
}

function reconciles(file: WaitingVouchers, money: readonly WaitingMoney[]): boolean {
  return (
    totalOf(money) === file.amount &&
    countsAgree(file, money) &&
    money.every((each) => namesPeriodOf(file, each))
  );
}

/** Each payment alone, and then each sum of several, the shortest first. */
function choicesOf<Money>(money: readonly Money[]): Money[][] {
  const sums = money
    .slice(-sumLimit)
    .reduce<Money[][]>((sets, each) => [...sets, ...sets.map((set) => [...set, each])], [[]]);
  const ofSeveral = sums.filter(({ length }) => length > 1).sort((a, b) => a.length - b.length);
  return [...money.map((each) => [each]), ...ofSeveral];
}

/** The first file that some of the money pays exactly. */
export function nextMatch<File extends WaitingVouchers, Money extends WaitingMoney>(
  files: readonly File[],
  money: readonly Money[],
): { file: File; money: Money[] } | undefined {
  for (const choice of choicesOf(money)) {
    const file = files.find((each) => reconciles(each, choice));
    if (file) return { file, money: choice };
  }
  return undefined;
}

/** The file that money was most likely meant for, though it does not pay it. */
export function likeliestFile<File extends WaitingVouchers>(
  files: readonly File[],
  money: WaitingMoney,
): File | undefined {
  const ofPeriod = files.filter((file) => namesPeriodOf(file, money));
  const hasCount = ({ count }: File): boolean => count === money.voucherCount;
  return (
    files.findLast((file) => hasCount(file) && file.amount === money.amount) ??
    ofPeriod.findLast(hasCount) ??
    ofPeriod.findLast(({ amount, amountDue }) => [amount, amountDue].includes(money.amount)) ??
    ofPeriod.find(({ id }) => id === money.fileId) ??
    (ofPeriod.length === 1 ? ofPeriod[0] : undefined)
  );
}

/** Why the money that was meant for a file does not pay it. */
export function discrepancyOf(file: WaitingVouchers, money: readonly WaitingMoney[]): Discrepancy {
  const paid = totalOf(money);
  if (paid > file.amount && !money.some(({ isCheck }) => isCheck)) return 'OVER_BY_WIRE';
  // A payer who counts other vouchers is paying for other vouchers, so it is the file that is wrong.
  if (paid === file.amount || !countsAgree(file, money)) return 'WRONG_DATA';
  if (paid < file.amount) return 'SHORT';
  return money.length === 1 ? 'OVER_BY_CHECK' : 'WRONG_DATA';
}

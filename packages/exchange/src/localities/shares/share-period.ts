import type { PaymentMethod } from '@fisc/db';
import { sum } from '@fisc/ledger';
import { apportion, localPaymentMethods, type LocalPaymentMethod } from '@fisc/programs';

export interface OwingLine {
  readonly id: bigint;
  readonly returnId: bigint;
  /** What it owed when it was filed, less its credit. */
  readonly owed: bigint;
  readonly isForLocality: boolean;
  readonly paymentMethod: LocalPaymentMethod;
}

/** An entry that files a return, or that moves money other than a credit carried in. */
export interface Movement {
  readonly id: bigint;
  readonly returnId: bigint | null;
  readonly paymentId: bigint | null;
  readonly method: PaymentMethod | null;
  /** Zero for a return. */
  readonly amount: bigint;
  /** No shares have been made for it yet. */
  readonly isNew: boolean;
}

export interface Share {
  readonly lineId: bigint;
  readonly paymentId: bigint;
  readonly amount: bigint;
}

export interface NewShare extends Share {
  readonly entryId: bigint;
  readonly isForLocality: boolean;
}

export interface PeriodMoney {
  readonly lines: readonly OwingLine[];
  /** In the order of posting. */
  readonly movements: readonly Movement[];
  readonly shares: readonly Share[];
}

const least = (...amounts: bigint[]): bigint => amounts.reduce((a, b) => (a < b ? a : b));

function totalsBy(shares: readonly Share[], key: 'lineId' | 'paymentId'): Map<bigint, bigint> {
  const totals = new Map<bigint, bigint>();
  for (const share of shares) totals.set(share[key], (totals.get(share[key]) ?? 0n) + share.amount);
  return totals;
}

/** Where a return pays its two portions in two ways, money goes first to the one that it suits. */
function turnsFor(
  lines: readonly OwingLine[],
  method: PaymentMethod | null,
): (readonly OwingLine[])[] {
  const { state, self } = localPaymentMethods[lines[0]?.paymentMethod ?? 'Z'];
  if (state === self) return [lines];
  const suitsLocalities =
    self === 'debit' ? method === 'ACH_DEBIT' : method === 'ACH_CREDIT' || method === 'WIRE';
  return [suitsLocalities, !suitsLocalities].map((turn) =>
    lines.filter((line) => line.isForLocality === turn),
  );
}

/** Lives through a period's movements in order, so that a payment and its return both show. */
class Sharing {
  readonly added: NewShare[] = [];
  readonly #shares: Share[];
  readonly #payments = new Map<bigint, Movement>();
  #lines: readonly OwingLine[] = [];
  /** Payments, less what has been taken back, refunded or carried out. */
  #held = 0n;

  constructor(private readonly period: PeriodMoney) {
    this.#shares = [...period.shares];
  }

  undergo(movement: Movement): void {
    const { id, returnId, paymentId, amount, isNew } = movement;
    const filed = this.period.lines.filter((line) => line.returnId === returnId);
    if (filed.length > 0) this.#lines = filed;
    this.#held += amount;
    if (paymentId !== null && amount > 0n) this.#payments.set(paymentId, movement);
    else if (paymentId !== null) this.#payments.delete(paymentId);
    if (!isNew) return;
    this.#takeBackStale(id);
    for (const [paymentId, payment] of this.#payments) this.#share(id, paymentId, payment);
  }

  #add(entryId: bigint, line: OwingLine, paymentId: bigint, amount: bigint): void {
    if (amount === 0n) return;
    const share = {
      entryId,
      lineId: line.id,
      paymentId,
      amount,
      isForLocality: line.isForLocality,
    };
    this.#shares.push(share);
    this.added.push(share);
  }

  /** The shares of a payment that no longer stands, and those of a return that was filed again. */
  #takeBackStale(entryId: bigint): void {
    const standing = new Set(this.#lines);
    for (const paymentId of totalsBy(this.#shares, 'paymentId').keys()) {
      const given = totalsBy(
        this.#shares.filter((share) => share.paymentId === paymentId),
        'lineId',
      );
      for (const line of this.period.lines) {
        if (this.#payments.has(paymentId) && standing.has(line)) continue;
        this.#add(entryId, line, paymentId, -(given.get(line.id) ?? 0n));
      }
    }
  }

  #share(entryId: bigint, paymentId: bigint, { amount, method }: Movement): void {
    for (const lines of turnsFor(this.#lines, method)) {
      const paid = totalsBy(this.#shares, 'lineId');
      const owing = lines.map(({ id, owed }) => owed - (paid.get(id) ?? 0n));
      const unshared = amount - (totalsBy(this.#shares, 'paymentId').get(paymentId) ?? 0n);
      const toShare = least(unshared, sum(owing), this.#held - sum([...paid.values()]));
      if (toShare <= 0n) continue;
      const parts = apportion(toShare, owing);
      for (const [index, line] of lines.entries())
        this.#add(entryId, line, paymentId, parts[index] ?? 0n);
    }
  }
}

/**
 * The shares that a period's new movements make. A payment is divided by what each line of the
 * latest local return still owes, and no line gets more than that.
 */
export function sharePeriod(period: PeriodMoney): NewShare[] {
  const sharing = new Sharing(period);
  for (const movement of period.movements) sharing.undergo(movement);
  return sharing.added;
}

import { Decimal } from 'decimal.js';

/** Enough digits that a rate compounded daily for a century is still right to the cent. */
export const Exact = Decimal.clone({ precision: 50, rounding: Decimal.ROUND_HALF_UP });

/** 999,999,999,999.99: far above any payment, and far below what would overflow a sum. */
export const largestAmount = 99_999_999_999_999n;

/** `120050n` is `"1200.50"`. */
export function toDollars(cents: bigint): string {
  const digits = (cents < 0n ? -cents : cents).toString().padStart(3, '0');
  return `${cents < 0n ? '-' : ''}${digits.slice(0, -2)}.${digits.slice(-2)}`;
}

/** `"1200.5"` is `120050n`. Null for anything but plain dollars with at most two decimals. */
export function parseDollars(text: string): bigint | null {
  const match = /^(-?\d{1,12})(?:\.(\d{1,2}))?$/.exec(text);
  return match ? BigInt(`${match[1]}${(match[2] ?? '').padEnd(2, '0')}`) : null;
}

/** For dollars that were checked before they were stored, as a setting's are. */
export function centsOf(dollars: string): bigint {
  const cents = parseDollars(dollars);
  if (cents === null) throw new Error(`"${dollars}" is stored where dollars belong.`);
  return cents;
}

/** For a sentence: `$1,200.50`. */
export function showMoney(cents: bigint): string {
  return toDollars(cents)
    .replace(/\B(?=(\d{3})+\.)/g, ',')
    .replace(/^-?/, '$&$$');
}

/** A fraction of an amount, with half a cent rounded up. */
export function portionOf(cents: bigint, fraction: Decimal): bigint {
  return BigInt(new Exact(cents.toString()).times(fraction).toFixed(0));
}

export function sum(amounts: readonly bigint[]): bigint {
  return amounts.reduce((total, amount) => total + amount, 0n);
}

export function lesser(a: bigint, b: bigint): bigint {
  return a < b ? a : b;
}

export function greater(a: bigint, b: bigint): bigint {
  return a > b ? a : b;
}

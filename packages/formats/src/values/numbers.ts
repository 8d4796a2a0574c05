/** The most that one item may carry: 999,999,999,999.99. */
export const centsLimit = 99_999_999_999_999n;

/**
 * The digits from `start` up to `end` as a number, or null if any is not a digit. Exact up to 15.
 */
export function readDigits(text: string, start = 0, end = text.length): number | null {
  if (start >= end) return null;
  let value = 0;
  for (let index = start; index < end; index++) {
    const digit = text.charCodeAt(index) - 48;
    if (!(digit >= 0 && digit <= 9)) return null;
    value = value * 10 + digit;
  }
  return value;
}

/** Making a bigint costs more than reading its digits, and an addenda repeats its entry's amount. */
const last = { value: 0, cents: 0n };

/** As `readDigits`, at any length. */
export function readCents(text: string, start = 0, end = text.length): bigint | null {
  const value = readDigits(text, start, end);
  if (value === null) return null;
  if (end - start > 15) return BigInt(text.slice(start, end));
  if (value !== last.value) last.cents = BigInt(value);
  last.value = value;
  return last.cents;
}

/** Cents as dollars: `1250n` is `"12.50"`. */
export function formatMoney(cents: bigint): string {
  const digits = (cents < 0n ? -cents : cents).toString().padStart(3, '0');
  return `${cents < 0n ? '-' : ''}${digits.slice(0, -2)}.${digits.slice(-2)}`;
}

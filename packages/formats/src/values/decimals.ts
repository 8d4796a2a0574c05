/** Rounds a half away from zero. The divisor is positive. */
export function divideRounding(dividend: bigint, divisor: bigint): bigint {
  const half = dividend < 0n ? -divisor : divisor;
  return (dividend * 2n + half) / (divisor * 2n);
}

/**
 * An amount times a decimal such as `0.385`, exactly, and then rounded once.
 *
 * @param per Divides the product: 100 for a percentage.
 */
export function times(amount: bigint, decimal: string, per: bigint = 1n): bigint {
  const [whole = '', fraction = ''] = decimal.split('.');
  return divideRounding(amount * BigInt(whole + fraction), per * 10n ** BigInt(fraction.length));
}

/** `12.5` as `1250n`. Null unless it is a plain number with up to two decimals. */
export function hundredthsOf(text: string): bigint | null {
  const [, sign, whole = '', fraction = ''] = /^(-?)(\d{0,15})(?:\.(\d{0,2}))?$/.exec(text) ?? [];
  return whole + fraction === '' ? null : BigInt(`${sign}${whole}${fraction.padEnd(2, '0')}`);
}

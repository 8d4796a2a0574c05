export function sumOf<Each>(list: readonly Each[], amountOf: (each: Each) => bigint): bigint {
  return list.reduce((sum, each) => sum + amountOf(each), 0n);
}

/**
 * Divides cents by weights, so that the parts add up exactly. The odd cents go to the largest
 * remainders, and among equals to the first. Where nothing has weight, the first takes it all.
 */
export function apportion(amount: bigint, weights: readonly bigint[]): bigint[] {
  const whole = sumOf(weights, (weight) => weight);
  if (whole === 0n) return weights.map((_, index) => (index === 0 ? amount : 0n));
  const parts = weights.map((weight) => ({
    cents: (amount * weight) / whole,
    remainder: (amount * weight) % whole,
  }));
  const odd = Number(amount - sumOf(parts, ({ cents }) => cents));
  const byRemainder = parts.toSorted((a, b) => Number(b.remainder - a.remainder));
  for (const part of byRemainder.slice(0, odd)) part.cents += 1n;
  return parts.map(({ cents }) => cents);
}

// Money is text such as "-1200.00" from the API to the screen, and cents where it is added up.

export function toCents(amount: string): bigint {
  return BigInt(amount.replace('.', ''));
}

export function fromCents(cents: bigint): string {
  const digits = (cents < 0n ? -cents : cents).toString().padStart(3, '0');
  return `${cents < 0n ? '-' : ''}${digits.slice(0, -2)}.${digits.slice(-2)}`;
}

export function sum(amounts: readonly string[]): string {
  return fromCents(amounts.reduce((total, amount) => total + toCents(amount), 0n));
}

export function negate(amount: string): string {
  return fromCents(-toCents(amount));
}

export function showMoney(amount: string): string {
  return amount.replace(/\B(?=(\d{3})+\.)/g, ',').replace(/^-?/, (sign) => `${sign}$`);
}

/** Reads dollars as a person types them. Null where they are not dollars and cents. */
export function parseMoney(typed: string): string | null {
  const match = /^(-?)\$?(\d{1,3}(?:,\d{3})+|\d*)(?:\.(\d{0,2}))?$/.exec(typed.trim());
  if (!match || !/\d/.test(typed)) return null;
  const [, sign = '', dollars = '', cents = ''] = match;
  return fromCents(BigInt(sign + dollars.replaceAll(',', '') + cents.padEnd(2, '0')));
}

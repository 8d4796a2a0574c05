/** What is left of a bill's number without its padding and punctuation: `bol-00123` is `BOL123`. */
export function billKey(billOfLading: string): string {
  return billOfLading
    .toUpperCase()
    .replace(/[^\p{L}\d]/gu, '')
    .replace(/(?<!\d)0+(?=\d)/g, '');
}

/**
 * The IRS's nine characters for a terminal, or null. Hyphens, and the two digits that states add
 * to make a license number of it, are dropped.
 */
export function terminalNumber(written: string): string | null {
  const bare = written.toUpperCase().replace(/[\s-]/g, '');
  return /^(T\d\d[A-Z]{2}\d{4})(\d\d)?$/.exec(bare)?.[1] ?? null;
}

export type Direction = 'credit' | 'debit';

/** `return` covers change notices too: only the addenda tells them apart. */
export type Purpose = 'live' | 'prenote' | 'zero-dollar' | 'return' | 'advice';

// prettier-ignore
const transactionCodeTable: readonly (readonly [Direction, Purpose, ...number[]])[] = [
  //                     checking savings ledger loan
  ['credit', 'return',      21,     31,     41,   51],
  ['credit', 'live',        22,     32,     42,   52],
  ['credit', 'prenote',     23,     33,     43,   53],
  ['credit', 'zero-dollar', 24,     34,     44,   54],
  ['debit',  'return',      26,     36,     46,   56],
  ['debit',  'live',        27,     37,     47,   55],
  ['debit',  'prenote',     28,     38,     48],
  ['debit',  'zero-dollar', 29,     39,     49],
  ['credit', 'advice',      81,     83,     85,   87],
  ['debit',  'advice',      82,     84,     86,   88],
];

export interface Transaction {
  readonly direction: Direction;
  /** Null for a code that is not in the table. */
  readonly purpose: Purpose | null;
}

const transactions = new Map<number, Transaction>(
  transactionCodeTable.flatMap(([direction, purpose, ...codes]) =>
    codes.map((code) => [code, { direction, purpose }] as const),
  ),
);

/** Banks total an unknown code by its last digit, so the file can still be balanced. */
export function transactionOf(code: number): Transaction {
  return transactions.get(code) ?? { direction: code % 10 < 5 ? 'credit' : 'debit', purpose: null };
}

/** The direction that a service class allows. */
export const serviceClasses: ReadonlyMap<string, Direction | 'both'> = new Map([
  ['200', 'both'],
  ['220', 'credit'],
  ['225', 'debit'],
  ['280', 'both'],
]);

// prettier-ignore
export const entryClasses: readonly string[] = [
  'ACK', 'ADV', 'ARC', 'ATX', 'BOC', 'CCD', 'CIE', 'COR', 'CTX', 'DNE', 'ENR', 'IAT',
  'MTE', 'POP', 'POS', 'PPD', 'RCK', 'SHR', 'TEL', 'TRC', 'TRX', 'WEB', 'XCK',
];

/** The ninth digit of a routing number, from its first eight. */
export function checkDigitOf(bank: number): number {
  let sum = 0;
  for (let rest = bank, place = 0; rest > 0; rest = Math.trunc(rest / 10), place++) {
    sum += (rest % 10) * (place % 3 === 0 ? 7 : place % 3 === 1 ? 3 : 1);
  }
  return (10 - (sum % 10)) % 10;
}

export function isRoutingNumber(text: string): boolean {
  return /^\d{9}$/.test(text) && checkDigitOf(Number(text.slice(0, 8))) === Number(text[8]);
}

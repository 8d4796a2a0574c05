import { addDays, FormatError, toYymmdd } from '@fisc/formats';
import { madeUpSender } from '../ach/origination.js';
import type { IsoDate } from '../items.js';

const typeCodes = {
  'ach-credit': 142,
  'ach-debit': 451,
  wire: 195,
  deposit: 301,
  'returned-item': 555,
} as const;

export interface Bai2Transaction {
  /** From the agency's side: `ach-debit` and `returned-item` take money out of its account. */
  readonly type: keyof typeof typeCodes;
  readonly amount: bigint;
  readonly reference?: string;
  readonly text?: string;
  /** As `HH:MM`. */
  readonly time?: string;
}

export interface Bai2File {
  readonly date: IsoDate;
  /** False for a report during the day. */
  readonly isFinal?: boolean;
  /** Tells apart the files of one day. */
  readonly fileNumber?: number;
  readonly accounts: Iterable<{
    readonly accountNumber: string;
    readonly transactions: readonly Bai2Transaction[];
  }>;
}

function field(text: string): string {
  if (/[,\r\n]/.test(text))
    throw new FormatError('An account number or a reference has no comma or line break.');
  return text;
}

function detail(
  { type, amount, reference = '', text, time }: Bai2Transaction,
  date: IsoDate,
): string {
  const funds = time ? `V,${toYymmdd(date)},${time.replace(':', '')}` : 'Z';
  return `16,${typeCodes[type]},${amount},${funds},${field(reference)},,${text?.replace(/\s/g, ' ') || '/'}\n`;
}

function summary(transactions: readonly Bai2Transaction[], code: 100 | 400): [string, bigint] {
  const own = transactions.filter(({ type }) => typeCodes[type] >= 400 === (code === 400));
  const sum = own.reduce((total, { amount }) => total + amount, 0n);
  return [`${code},${sum},${own.length},`, sum];
}

/** One day's balanced statement from a made-up bank, for samples, the demo and tests. */
export function* writeBai2({
  date,
  isFinal = true,
  fileNumber = 1,
  accounts,
}: Bai2File): Generator<string> {
  const bank = madeUpSender.origin.trim();
  const created = isFinal ? `${toYymmdd(addDays(date, 1))},0500` : `${toYymmdd(date)},1500`;
  yield `01,${bank},REVENUE,${created},${fileNumber},,,2/\n`;
  yield `02,REVENUE,${bank},1,${toYymmdd(date)},,USD,${isFinal ? 2 : 3}/\n`;
  let [total, count, records] = [0n, 0, 2];
  for (const { accountNumber, transactions } of accounts) {
    const [[credits, credited], [debits, debited]] = [
      summary(transactions, 100),
      summary(transactions, 400),
    ];
    yield `03,${field(accountNumber)},USD,${credits},${debits}/\n`;
    for (const transaction of transactions) yield detail(transaction, date);
    // Each amount counts twice: in its summary, and in its own record.
    const control = (credited + debited) * 2n;
    yield `49,${control},${transactions.length + 2}/\n`;
    [total, count, records] = [total + control, count + 1, records + transactions.length + 2];
  }
  yield `98,${total},${count},${records}/\n99,${total},1,${records + 2}/\n`;
}

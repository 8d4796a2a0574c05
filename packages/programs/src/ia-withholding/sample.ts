import type { Registration } from '../items.js';
import type { SampleOptions } from '../program.js';
import { Random } from '../samples/random.js';
import { sampleTaxpayer } from '../samples/taxpayers.js';
import { taxType } from './filing.js';

export interface SampleClient {
  readonly ben: string;
  readonly permit: string;
  /** Whole dollars, as cents. */
  readonly withholding: bigint;
}

const permitOf = (index: number): string => `${sampleTaxpayer(index).tin}001`;

/** All three samples name the same employers, who deposit monthly or twice a month. */
export function* sampleAccounts({ count }: SampleOptions): Generator<Registration> {
  for (let index = 0; index < count; index++) {
    const { name, tin } = sampleTaxpayer(index);
    const filingFrequency = index % 2 === 0 ? 'monthly' : 'semi-monthly';
    const accountNumber = permitOf(index);
    yield { accountNumber, name, tin, taxType, filingFrequency, address: null, status: null };
  }
}

/** No sample asks for a debit, whose date would go stale. */
export function* sampleClients({ count, seed }: SampleOptions): Generator<SampleClient> {
  const random = new Random(seed);
  for (let index = 0; index < count; index++) {
    const withholding = (random.cents(60_000) + 400n) * 100n;
    yield { ben: `${61_000_000 + index}`, permit: permitOf(index), withholding };
  }
}

/** The payment columns of a row that is paid separately, and on time. */
export function paidSeparately(balance: bigint): {
  balance: bigint;
  penalty: bigint;
  interest: bigint;
  total: bigint;
  method: 'A' | 'M';
} {
  const method = balance % 300n === 0n ? 'M' : 'A';
  return { balance, penalty: 0n, interest: 0n, total: balance, method };
}

import { times } from '@fisc/formats';
import type { Registration } from '../items.js';
import type { SampleOptions } from '../program.js';
import { Random } from '../samples/random.js';
import { samplePeriodEnd, sampleTaxpayer } from '../samples/taxpayers.js';
import { sumOf } from './apportion.js';
import { taxType } from './items.js';
import { localFile, localReturn } from './layout.js';

const accountNumberOf = (index: number): string => `R${`${index + 1}`.padStart(9, '0')}`;

/** These localities and their rates are made up. The last administers itself. */
const taxes = [
  { locality: '7901', taxType: 'ST', rateType: 'GENER', percent: '2' },
  { locality: '9902', taxType: 'CU', rateType: 'MACH', percent: '1.5' },
  { locality: '9901', taxType: 'ST', rateType: 'GENER', percent: '3' },
] as const;

const debit = {
  method: 'E',
  isInternational: 'N',
  bankAccountType: 'C',
  bankCustomerType: 'B',
  routingNumber: '123456780',
} as const;

/** Its periods are past their due dates, so that no payment date can go stale. */
export function* sampleReturns({ count, seed }: SampleOptions): Generator<string> {
  const random = new Random(seed);
  for (let index = 0; index < count; index++) {
    const lines = taxes.slice(0, 1 + (index % taxes.length)).map(({ percent, ...tax }) => {
      const gross = 10_000n + random.cents(5_000_000);
      const deductions = gross / BigInt(5 + random.below(20));
      return {
        ...{ ...tax, gross, deductions, units: 0, policeJurisdiction: 'N' as const },
        jurisdictionAccount: tax.locality === '9901' ? `${10_000 + index}` : null,
        tax: times(gross - deductions, percent, 100n),
      };
    });
    const payment =
      index % taxes.length === 1
        ? { method: 'V' as const }
        : { ...debit, bankAccountNumber: `${40_000_000 + random.below(9_000_000)}` };
    const filed = {
      accountNumber: accountNumberOf(index),
      periodEnd: samplePeriodEnd(taxType, seed),
      frequency: 'M' as const,
      netTax: sumOf(lines, ({ tax }) => tax),
    };
    yield localFile.write(localReturn, { ...filed, ...payment }, lines);
  }
}

export function* sampleAccounts({ count }: SampleOptions): Generator<Registration> {
  for (let index = 0; index < count; index++) {
    const { name, tin } = sampleTaxpayer(index);
    const accountNumber = accountNumberOf(index);
    yield {
      accountNumber,
      name,
      tin,
      taxType,
      filingFrequency: 'monthly',
      address: null,
      status: null,
    };
  }
}

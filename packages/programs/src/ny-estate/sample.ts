import { addDays, type IsoDate } from '@fisc/formats';
import type { Registration } from '../items.js';
import type { SampleOptions } from '../program.js';
import { Random } from '../samples/random.js';
import { estateTax, transferTax } from './bank-file/shared.js';
import { writeBankFile, type DataRecord } from './bank-file/write.js';
import { forms } from './file.js';

/** The hash count has six digits. */
export const sampleLimit = 999_999;
export const sampleBank = 'ANY BANK';

// An ET-133 always draws a warning, for staff to answer it, so a sample has none.
const sampleForms = ['ET-706', 'ET-130', 'ET-500', 'ET-30', 'ET-300', 'ET-501', 'ET-85', 'ET-90'];
const firstNames = ['ADA', 'BRUNO', 'CLARA', 'DMITRI', 'ELSA', 'FELIX', 'GRETA'];
const lastNames = ['ASHGROVE', 'BIRCHFIELD', 'CEDARHOLM', 'ELMSWORTH', 'FERNLEIGH'];

const nth = (choices: readonly string[], index: number): string =>
  choices[index % choices.length] ?? '';

export interface SampleTaxpayer {
  readonly form: string;
  readonly isTransferTax: boolean;
  readonly firstName: string;
  readonly lastName: string;
  readonly tin: string;
  readonly periodEnd: IsoDate;
}

function taxpayer(index: number): SampleTaxpayer {
  const form = nth(sampleForms, index);
  const isTransferTax = form.startsWith('ET-50');
  const death = addDays(form === 'ET-90' ? '1999-03-16' : '2026-03-16', index % 180);
  return {
    ...{ form, isTransferTax, firstName: nth(firstNames, index), lastName: nth(lastNames, index) },
    // No SSN starts with 666.
    tin: `666${String(index + 1).padStart(6, '0')}`,
    periodEnd: isTransferTax ? '2025-12-31' : death,
  };
}

/** The checks of a sample, which the sample of adjustments with the same seed corrects. */
export function* sampleChecks({
  count,
  seed,
}: SampleOptions): Generator<SampleTaxpayer & { ftn: string; amount: bigint }> {
  const random = new Random(seed);
  const first = random.below(98_000_000);
  for (let index = 0; index < count; index++) {
    const payer = taxpayer(index);
    const ftn = `${payer.isTransferTax ? 'G' : 'E'}26${String(first + index).padStart(8, '0')}`;
    yield { ...payer, ftn, amount: 100n + random.cents(20_000_000) };
  }
}

function* records(options: SampleOptions): Generator<DataRecord> {
  for (const { form, tin, amount, ...check } of sampleChecks(options)) {
    const layout = forms().find((each) => each.layout.name === form)?.layout;
    if (!layout) throw new Error(`There is no form ${form}.`);
    // Each layout takes those of these that it has.
    const values = {
      ...{ ...check, amount, taxpayerId: tin, printDate: '2005-07-31', postmark: '2026-12-10' },
      ...{ receiptDate: '2026-12-14', depositDate: '2026-12-15' },
      ...{ street: '12 ORCHARD LANE', city: 'ALBANY', state: 'NY', zip: '12207', county: 'ALBA' },
      ...{ letters: 'L', executorLastName: check.lastName, executorFirstName: 'HOLLIS' },
      ...{ credit: amount, tax: amount, paid: 0n, balanceDue: amount, overpayment: 0n },
      ...{ remitted: amount, associatedForm: '706', associatedFtn: 'E2600000000' },
    };
    yield { amount, text: layout.write(values as Record<string, unknown>) };
  }
}

export function sampleSerial(seed: number): string {
  return String(new Random(seed).below(100_000)).padStart(5, '0');
}

export function sampleEstate(options: SampleOptions): Iterable<string> {
  const heading = { serial: sampleSerial(options.seed), createdOn: '2026-12-15' };
  return writeBankFile(
    { ...heading, fileName: 'BT01BANK', bankName: sampleBank },
    records(options),
  );
}

export function* sampleEstates({ count }: SampleOptions): Generator<Registration> {
  for (let index = 0; index < count; index++) {
    const { isTransferTax, firstName, lastName, tin } = taxpayer(index);
    yield {
      accountNumber: `ET${String(index + 1).padStart(6, '0')}`,
      name: `${isTransferTax ? '' : 'ESTATE OF '}${firstName} ${lastName}`,
      tin,
      taxType: (isTransferTax ? transferTax : estateTax).slug,
      filingFrequency: isTransferTax ? 'annual' : 'one-time',
      address: null,
      status: null,
    };
  }
}

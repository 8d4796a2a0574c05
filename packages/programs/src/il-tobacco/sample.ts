import type { IsoDate, Registration } from '../items.js';
import type { SampleOptions } from '../program.js';
import { Random } from '../samples/random.js';
import { samplePeriodEnd, sampleTaxpayer } from '../samples/taxpayers.js';
import { schedules } from './records/schedules.js';
import { writeTobaccoFile, type TobaccoInvoice, type TobaccoReturn } from './writer.js';

/** Made up, since the guide gives no rate. */
export const samplePercent = '18';

function invoicesOf(random: Random, period: IsoDate): TobaccoInvoice[] {
  const chosen = schedules.filter(() => random.below(2) === 0);
  return chosen.map(({ name: schedule }) => {
    const { name, tin } = sampleTaxpayer(random.below(1000));
    const place =
      schedule === 'TP-11'
        ? { city: 'DAVENPORT', state: 'IA', zip: '52801' }
        : { city: 'PEORIA', state: 'IL', zip: '61602' };
    return {
      schedule,
      ...(schedule === 'TP-13'
        ? { reason: 'SOLD TO THE UNITED STATES GOVERNMENT' }
        : { name: name.toUpperCase(), street: `${1 + random.below(900)} MILL RD`, fein: tin }),
      ...place,
      invoiceNumber: `A${100_000 + random.below(900_000)}`,
      invoiceDate: `${period.slice(0, 8)}${10 + random.below(19)}`,
      price: random.cents(500_000),
    };
  });
}

function* returnsOf({ count, seed }: SampleOptions): Generator<TobaccoReturn> {
  const random = new Random(seed);
  const period = samplePeriodEnd('tobacco', seed);
  for (let index = 0; index < count; index++) {
    const { accountNumber, name } = sampleTaxpayer(index);
    const invoices = invoicesOf(random, period);
    yield {
      accountId: accountNumber,
      period,
      name: name.toUpperCase(),
      license: `TP${accountNumber.slice(3)}`,
      signature: `S${accountNumber.slice(3)}`,
      taxBase: random.cents(20_000_000),
      percent: samplePercent,
      invoices: () => invoices,
    };
  }
}

/** It holds no debit, whose date would go stale. */
export function sampleTobacco(options: SampleOptions): Iterable<string> {
  return writeTobaccoFile({ transmitterId: 'SMP01', returns: returnsOf(options) });
}

export function* sampleDistributors({ count }: SampleOptions): Generator<Registration> {
  for (let index = 0; index < count; index++) {
    yield {
      ...sampleTaxpayer(index),
      taxType: 'tobacco',
      filingFrequency: 'monthly',
      address: null,
      status: null,
    };
  }
}

import type { SampleOptions } from '../program.js';
import { sampleTaxpayer } from '../samples/taxpayers.js';
import { header, trailer } from './records/control.js';
import { payment, returnHeader, voided } from './records/filing.js';
import { fuel, fuelLocality, parking, schedule, st100 } from './records/forms.js';
import { sampleDay, sampleDln, sampleFilings, sampleTimestamp } from './sample-deposit.js';
import type { SampleFiling } from './sample-deposit.js';

function* recordsOf({ index, kind, dln, amount }: SampleFiling, seed: number): Generator<string> {
  if (kind === 'void') {
    yield voided().write({ taxType: 'ST', dln, reason: 1n, voidedOn: sampleDay });
    return;
  }
  const keys = {
    ...{ taxpayerId: sampleTaxpayer(index).tin, taxType: 'ST', dln, filerKind: 'B' },
    ...{ periodStart: '2026-07-01', periodEnd: '2026-09-30', taxYear: 2026n, processYear: 2026n },
  };
  const dates = { postmark: '2026-12-10', receivedOn: '2026-12-14' };
  yield returnHeader().write({ ...keys, ...dates, headerOnly: '0', formType: 100n, amended: '0' });
  const originalDln = kind === 'replacement' ? sampleDln(seed, index - 1) : undefined;
  if (originalDln) yield voided().write({ ...keys, originalDln, reason: 1n });
  const codes = amount
    ? { transactionType: '01', paymentType: kind === 'estimated' ? '02' : '01', method: '00' }
    : { transactionType: '05', paymentType: '00', method: '07' };
  yield payment().write({
    ...{ ...keys, ...codes, originalDln, amount, isLoose: kind === 'loose' ? '1' : '0' },
    ...{ depositDate: sampleDay, bankReceivedOn: dates.receivedOn },
  });
  if (kind === 'estimated' || kind === 'loose') return;

  const taxableSales = amount * 12n;
  yield st100().write({ ...keys, grossSales: taxableSales, taxableSales, totalDue: amount });
  const first = { ...keys, sequence: 1n, formType: 100n };
  if (kind === 'schedules') {
    yield schedule().write({
      ...first,
      jurisdiction: 'AL',
      location: '0181',
      taxableSales,
      tax: amount,
    });
    yield parking().write({ ...first, street: '12 ORCHARD LANE', zip: '10001', capacity: 40n });
  } else if (kind === 'fuel') {
    const motorFuelSales = taxableSales / 100n;
    yield fuel().write({ ...keys, gallons1: motorFuelSales / 3n, motorFuelSales });
    yield fuelLocality().write({ ...first, motorFuelSales, locality: 'R0181' });
  }
}

export function* sampleDataFile(options: SampleOptions): Generator<string> {
  const { count, seed } = options;
  const createdAt = sampleTimestamp(seed);
  const range = count > 0 && { beginDln: sampleDln(seed, 0), endDln: sampleDln(seed, count - 1) };
  const heading = { fileType: 'SD', fileName: 'SALES DATA', pass: '1', ...range };
  yield `${header.write({ ...heading, createdAt, firstPassAt: createdAt })}\n`;
  const totals = { remits: 0n, voids: 0n, noRemits: 0n, amount: 0n, records: count > 0 ? 2n : 3n };
  if (count === 0)
    yield `${payment().write({ taxType: 'ST', taxYear: 0n, processYear: 0n, amount: 0n })}\n`;
  for (const filing of sampleFilings(options)) {
    totals[filing.kind === 'void' ? 'voids' : filing.amount ? 'remits' : 'noRemits']++;
    totals.amount += filing.amount;
    for (const record of recordsOf(filing, seed)) {
      totals.records++;
      yield `${record}\n`;
    }
  }
  yield `${trailer.write(totals)}\n`;
}

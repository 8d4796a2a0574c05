import { writeBankFile, type DataRecord } from '../ny-estate/bank-file/write.js';
import { sampleBank, sampleChecks, sampleSerial } from '../ny-estate/sample.js';
import type { SampleOptions } from '../program.js';
import { adjustment } from './file.js';

/** Every third check comes back whole, and the others were keyed a dollar too high. */
function* records(options: SampleOptions): Generator<DataRecord> {
  let count = 0;
  for (const { tin, ftn, amount: paid } of sampleChecks(options)) {
    const [code, amount] = count++ % 3 === 0 ? ['0001', -paid] : ['0002', -100n];
    yield { amount, text: adjustment.write({ code, taxpayerId: tin, ftn, amount }) };
  }
}

/** It corrects the sample of `ny-estate` that has the same seed. */
export function sampleAdjustments(options: SampleOptions): Iterable<string> {
  const heading = { serial: sampleSerial(options.seed), createdOn: '2026-12-17' };
  return writeBankFile(
    { ...heading, fileName: 'BT02BANK', bankName: sampleBank },
    records(options),
  );
}

import type { IsoDate } from '@fisc/formats';
import type { FileName } from './envelope.js';
import { hashTotal, header, trailer } from './layouts.js';

export interface DataRecord {
  readonly text: string;
  readonly amount: bigint;
}

/** A balanced file around some data records. */
export function* writeBankFile(
  {
    bankName,
    ...heading
  }: { fileName: FileName; serial: string; createdOn: IsoDate; bankName: string },
  records: Iterable<DataRecord>,
): Generator<string> {
  yield `${header.write({ ...heading, bankName })}\n`;
  let [count, amount] = [0, 0n];
  for (const record of records) {
    yield `${record.text}\n`;
    count += 1;
    amount += record.amount;
  }
  yield `${hashTotal.write({ amount, count })}\n${trailer.write({ count: count + 1, bankName })}\n`;
}

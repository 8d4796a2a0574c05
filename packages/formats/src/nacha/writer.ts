import type { ValuesOf } from '../fixed/record.js';
import { writeAnswer, type OutgoingAnswer } from './answers.js';
import { checkDigitOf, transactionOf } from './codes.js';
import { batchControl } from './records/batch-control.js';
import { batchHeader } from './records/batch-header.js';
import { entryDetail } from './records/entry-detail.js';
import { fileControl, filler } from './records/file-control.js';
import { fileHeader } from './records/file-header.js';
import { paymentAddenda } from './records/payment-addenda.js';
import { blockCount, Tally } from './tally.js';

export interface OutgoingEntry {
  readonly transactionCode: number;
  /** The first eight digits of the routing number. */
  readonly receivingBank: number;
  readonly account: string;
  readonly amount: bigint;
  readonly individualId: string;
  readonly name: string;
  /** The payment information of its one addenda, if it has one. */
  readonly addenda?: string;
  /** Makes it a return or a change notice, in place of any other addenda. */
  readonly answer?: OutgoingAnswer;
  readonly discretionary?: string;
  /** Without one, entries are numbered through the file. */
  readonly traceNumber?: string;
}

export interface OutgoingBatch {
  readonly header: ValuesOf<typeof batchHeader.fields> & { readonly originatingBank: string };
  readonly entries: Iterable<OutgoingEntry>;
}

function writeAddenda({ addenda, answer }: OutgoingEntry, traceNumber: string): string | undefined {
  if (answer) return writeAnswer(answer, traceNumber);
  if (addenda === undefined) return undefined;
  const entrySequence = Number(traceNumber.slice(8));
  return paymentAddenda.write({ information: addenda, sequence: 1, entrySequence });
}

function writeEntry(entry: OutgoingEntry, originatingBank: string, sequence: number): string {
  const { transactionCode, receivingBank, account, amount, individualId, name } = entry;
  const traceNumber = entry.traceNumber ?? originatingBank + String(sequence).padStart(7, '0');
  const addenda = writeAddenda(entry, traceNumber);
  const detail = entryDetail.write({
    transactionCode,
    receivingBank,
    checkDigit: checkDigitOf(receivingBank),
    account,
    amount,
    individualId,
    name,
    discretionary: entry.discretionary,
    hasAddenda: addenda === undefined ? 0 : 1,
    traceNumber,
  });
  return addenda === undefined ? `${detail}\n` : `${detail}\n${addenda}\n`;
}

/** Text as a bank takes it: capitals of plain ASCII, cut to the width of its field. */
export function nachaText(text: string, width: number): string {
  const unaccented = text.toUpperCase().normalize('NFKD').replace(/\p{M}/gu, '');
  return unaccented
    .replace(/[‘’]/g, "'")
    .replace(/[^!-~]+/g, ' ')
    .trim()
    .slice(0, width);
}

/**
 * Writes a balanced file, a few lines at a time. Trace numbers, check digits, controls and filler
 * are worked out here. A total too large for its field throws, and is never cut.
 */
export function* writeNacha(
  header: ValuesOf<typeof fileHeader.fields>,
  batches: Iterable<OutgoingBatch>,
): Generator<string> {
  const total = new Tally();
  let batchNumber = 0;
  yield `${fileHeader.write({ priority: '01', ...header })}\n`;
  for (const batch of batches) {
    const tally = new Tally();
    batchNumber += 1;
    yield `${batchHeader.write({ ...batch.header, batchNumber })}\n`;
    for (const entry of batch.entries) {
      const { direction } = transactionOf(entry.transactionCode);
      const addenda = entry.addenda === undefined && !entry.answer ? 0 : 1;
      tally.addEntry(entry.receivingBank, direction, entry.amount, addenda);
      yield writeEntry(entry, batch.header.originatingBank, total.entries + tally.entries);
    }
    yield `${batchControl.write({ ...batch.header, ...tally, batchNumber })}\n`;
    total.addBatch(tally);
  }
  const records = total.records + batchNumber * 2 + 2;
  yield `${fileControl.write({ ...total, batches: batchNumber, blocks: blockCount(records) })}\n`;
  yield `${filler.write({})}\n`.repeat((10 - (records % 10)) % 10);
}

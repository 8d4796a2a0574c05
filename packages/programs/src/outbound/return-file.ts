import { FormatError, nachaText, returnReasons } from '@fisc/formats';
import type { OutgoingBatch, OutgoingEntry } from '@fisc/formats';
import type { OriginalEntry } from './original-entries.js';
import { bankOf, checkedTrace, writeOutbound, type OutboundFile } from './originator.js';

export interface ReturnedCredit {
  readonly original: OriginalEntry;
  /** Such as R23, a credit that its receiver refuses. */
  readonly code: string;
  /** The return's own 15 digits. */
  readonly traceNumber: string;
}

export interface ReturnFile extends OutboundFile {
  readonly returns: Iterable<ReturnedCredit>;
}

/** The sender's bank matches a return by what it repeats, so only what no bank takes is changed. */
const repeated = (text: string): string =>
  text.replace(/[^ -~]/g, (odd) => nachaText(odd, 1) || ' ');

function toEntry({ original, code, traceNumber }: ReturnedCredit): OutgoingEntry {
  const { batch, transactionCode, receivingBank } = original;
  if (!Object.hasOwn(returnReasons, code)) throw new FormatError(`"${code}" is no return code.`);
  if (transactionCode % 10 >= 5) {
    throw new FormatError(`Entry ${original.traceNumber} is a debit. Only credits are sent back.`);
  }
  // A CTX entry counts its addenda in the four columns before its name.
  const count = batch.entryClass === 'CTX' ? '0001' : '';
  return {
    transactionCode: transactionCode - (transactionCode % 10) + 1,
    receivingBank: Number(batch.originatingBank),
    account: repeated(original.accountNumber),
    amount: original.amount,
    individualId: repeated(original.individualId),
    name: count + repeated(original.name),
    discretionary: repeated(original.discretionary),
    traceNumber: checkedTrace(traceNumber),
    answer: { code, originalTrace: original.traceNumber, originalBank: receivingBank },
  };
}

function* batchesOf(file: ReturnFile): Generator<OutgoingBatch> {
  const originatingBank = bankOf(file.originator.bankRoutingNumber, "the agency's bank");
  const batches = new Map<string, { header: OutgoingBatch['header']; entries: OutgoingEntry[] }>();
  const inOrder = [...file.returns].sort((a, b) => Number(a.traceNumber) - Number(b.traceNumber));
  for (const returned of inOrder) {
    const { effectiveDate, ...texts } = returned.original.batch;
    const header = {
      ...Object.fromEntries(Object.entries(texts).map(([name, text]) => [name, repeated(text)])),
      serviceClass: '220',
      effectiveDate: effectiveDate ?? file.effectiveDate,
      originatorStatus: '1',
      originatingBank,
    };
    const key = JSON.stringify(header);
    const batch = batches.get(key) ?? { header, entries: [] as OutgoingEntry[] };
    batch.entries.push(toEntry(returned));
    batches.set(key, batch);
  }
  yield* batches.values();
}

/**
 * Sends received credits back. Each batch repeats its originals' header, with their class and
 * effective date. The file's `effectiveDate` stands in where an original had none.
 */
export function writeReturnFile(file: ReturnFile): Iterable<string> {
  return writeOutbound(file, batchesOf(file));
}

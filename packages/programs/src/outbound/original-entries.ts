import { batchHeader, corporateEntry, entryDetail, readNachaLines } from '@fisc/formats';
import type { Line, RecordLine } from '@fisc/formats';
import type { IsoDate } from '../items.js';
import type { Source } from '../program.js';

/** What a return repeats of its original's batch header. */
export interface OriginalBatch {
  readonly companyName: string;
  readonly discretionary: string;
  readonly companyId: string;
  readonly entryClass: string;
  readonly description: string;
  readonly descriptiveDate: string;
  readonly effectiveDate: IsoDate | null;
  /** The first eight digits of the routing number of the bank that sent it. */
  readonly originatingBank: string;
}

/** An entry that the agency received. It holds a bank account number, and may hold a TIN. */
export interface OriginalEntry {
  readonly batch: OriginalBatch;
  readonly transactionCode: number;
  /** The first eight digits of the routing number that it was sent to. */
  readonly receivingBank: string;
  readonly accountNumber: string;
  readonly amount: bigint;
  readonly individualId: string;
  readonly name: string;
  readonly discretionary: string;
  readonly traceNumber: string;
}

function originalBatch(header: Line): OriginalBatch | undefined {
  const { fields } = batchHeader;
  const originatingBank = fields.originatingBank.read(header);
  if (originatingBank === null) return undefined;
  return {
    companyName: fields.companyName.raw(header),
    discretionary: fields.discretionary.raw(header),
    companyId: fields.companyId.raw(header),
    entryClass: fields.entryClass.raw(header).toUpperCase(),
    description: fields.description.raw(header),
    descriptiveDate: fields.descriptiveDate.raw(header),
    effectiveDate: fields.effectiveDate.read(header),
    originatingBank,
  };
}

function originalEntry(line: RecordLine, batch: OriginalBatch): OriginalEntry | undefined {
  if (line.layout !== entryDetail && line.layout !== corporateEntry) return undefined;
  const { fields } = line.layout === corporateEntry ? corporateEntry : entryDetail;
  const transactionCode = fields.transactionCode.read(line);
  const amount = fields.amount.read(line);
  const traceNumber = fields.traceNumber.read(line);
  if (transactionCode === null || amount === null || traceNumber === null) return undefined;
  return {
    batch,
    transactionCode,
    receivingBank: fields.receivingBank.raw(line),
    accountNumber: fields.account.raw(line).trimEnd(),
    amount,
    individualId: fields.individualId.raw(line).trimEnd(),
    name: fields.name.raw(line).trimEnd(),
    discretionary: fields.discretionary.raw(line),
    traceNumber,
  };
}

/**
 * The entries on some lines of a NACHA file. A line is left out if it holds none that Fisc can send
 * back: an international entry, an advice, or one with no trace number or sending bank.
 */
export async function readOriginalEntries(
  source: Source,
  lines: readonly number[],
): Promise<Map<number, OriginalEntry>> {
  const [wanted, found] = [new Set(lines), new Map<number, OriginalEntry>()];
  let batch: OriginalBatch | undefined;
  for await (const records of readNachaLines(source)) {
    for (const line of records) {
      if (line.layout === batchHeader) batch = originalBatch(line);
      const entry = wanted.delete(line.number) && batch && originalEntry(line, batch);
      if (entry) found.set(line.number, entry);
    }
    if (wanted.size === 0) break;
  }
  return found;
}

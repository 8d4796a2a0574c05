import type { RecordLine } from '../fixed/record-lines.js';
import type { Line } from '../text/lines.js';
import { printable } from '../text/printable.js';
import { fromDayOfYear, type IsoDate } from '../values/dates.js';
import { serviceClasses, transactionOf, type Direction, type Purpose } from './codes.js';
import { entryLayoutOf, type EntryLayout } from './layouts.js';
import { batchHeader } from './records/batch-header.js';
import { fileHeader } from './records/file-header.js';

export interface Batch {
  readonly header: Line;
  readonly entryClass: string;
  readonly entryLayout: EntryLayout;
  /** The direction that its service class allows. */
  readonly allows: Direction | 'both';
  readonly companyId: string | null;
  readonly isReversal: boolean;
  /** The day that the operator settled, else the effective date, else the file's own date. */
  readonly settlementDate: IsoDate | null;
}

/** An entry whose money could be read, with its addenda. */
export interface Entry {
  readonly batch: Batch;
  readonly line: Line;
  addenda: RecordLine[];
  readonly transactionCode: number;
  readonly receivingBank: number;
  readonly direction: Direction;
  readonly purpose: Purpose | null;
  readonly amount: bigint;
}

export function readBatch(header: Line, file: Line): Batch {
  const { fields } = batchHeader;
  const entryClass = fields.entryClass.raw(header).toUpperCase();
  const intended = fields.effectiveDate.read(header) ?? fileHeader.fields.createdOn.read(file);
  const day = fields.settlementDay.read(header);
  return {
    header,
    entryClass,
    entryLayout: entryLayoutOf(entryClass),
    allows: serviceClasses.get(fields.serviceClass.raw(header)) ?? 'both',
    companyId: printable(fields.companyId.raw(header)).trim() || null,
    isReversal: fields.description.raw(header).trim().toUpperCase() === 'REVERSAL',
    settlementDate: (day && intended ? fromDayOfYear(day, intended) : null) ?? intended,
  };
}

/** Undefined if a field that the control totals need cannot be read. */
export function readEntry(line: Line, batch: Batch): Entry | undefined {
  const { fields } = batch.entryLayout;
  const code = fields.transactionCode.read(line);
  const receivingBank = fields.receivingBank.read(line);
  const amount = fields.amount.read(line);
  if (code === null || receivingBank === null || amount === null) return undefined;
  const { direction, purpose } = transactionOf(code);
  return {
    batch,
    line,
    addenda: [],
    transactionCode: code,
    receivingBank,
    direction,
    purpose,
    amount,
  };
}

export function lastLineOf({ line, addenda }: Entry): number {
  return (addenda[addenda.length - 1] ?? line).number;
}

export function receiverNameOf({ batch, line }: Entry): string | null {
  const { fields } = batch.entryLayout;
  return ('name' in fields && printable(fields.name.read(line) ?? '').trim()) || null;
}

export function traceNumberOf({ batch, line }: Entry): string | null {
  const { fields } = batch.entryLayout;
  return 'traceNumber' in fields ? fields.traceNumber.read(line) : null;
}

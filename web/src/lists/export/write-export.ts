import { showNumber } from '../../display/counts';
import type { ShownValue } from '../shown-value';

export const mostRowsExported = 100_000;

/** Each writer is loaded only when it is used. */
const writers = { xlsx: () => import('./xlsx'), csv: () => import('./csv') };
export type ExportFormat = keyof typeof writers;

/** The whole of a list, in its order and under its filters. */
export interface WholeList<Row> {
  readonly count: number;
  pages(signal: AbortSignal): AsyncIterable<readonly Row[]> | Iterable<readonly Row[]>;
}

interface Job<Row> {
  readonly format: ExportFormat;
  readonly headers: readonly string[];
  readonly list: WholeList<Row>;
  readonly read: (rows: readonly Row[]) => Promise<ShownValue[][]>;
  readonly onProgress: (done: number) => void;
  readonly signal: AbortSignal;
}

function refuseIfTooMany(count: number): void {
  if (count <= mostRowsExported) return;
  throw new Error(
    `An export holds up to ${showNumber(mostRowsExported)} rows, and this list has more. Narrow it with its filters, such as by dates, and export each part.`,
  );
}

/** Gives the whole file or fails: there is never part of one. */
export async function writeExport<Row>(job: Job<Row>): Promise<Blob> {
  const { format, headers, list, read, onProgress, signal } = job;
  refuseIfTooMany(list.count);
  const sheet = (await writers[format]()).startSheet(headers);
  let done = 0;
  for await (const rows of list.pages(signal)) {
    signal.throwIfAborted();
    done += rows.length;
    // The list may grow while it is read.
    refuseIfTooMany(done);
    sheet.add(await read(rows));
    onProgress(done);
  }
  signal.throwIfAborted();
  return sheet.finish();
}

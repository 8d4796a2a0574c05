import { toDateColumn, type PairedFile, type Prisma, type Transmission } from '@fisc/db';
import { dateAt, type Books } from '@fisc/ledger';
import type { PairSide, PairStanding, ReadSummary, Report, Source } from '@fisc/programs';
import { knownProgram, type AgencyProgram } from '../agencies/agency-programs.js';
import { conclude, type Reading } from '../intake/conclude.js';
import { identityOf } from '../intake/repeat.js';
import { Stage } from '../intake/stage.js';
import type { FileInHand, Stager } from '../intake/stager.js';
import { Tally } from '../intake/tally.js';
import { storedSource } from '../transmissions/stored-file.js';

// A file that waits holds nothing but its bytes and its figures. It is read again to be settled.

export interface StoredFile {
  readonly transmission: Transmission;
  readonly reader: AgencyProgram;
  readonly source: Source;
}

/** One side of a pair, read to its end. */
export interface Side extends StoredFile {
  readonly tally: Tally;
  readonly stage: Stage;
  readonly summary: ReadSummary;
  readonly isTest: boolean;
}

export type FileOnRecord = PairedFile & { readonly transmission: Transmission };

export interface ReadOptions {
  /** Without any, the file is only checked. */
  readonly stagers?: (file: FileInHand) => Stager[];
  readonly keepItems?: boolean;
}

export async function readSide(
  books: Books,
  file: StoredFile,
  { stagers = () => [], keepItems = false }: ReadOptions = {},
): Promise<Side> {
  const { transmission, reader, source } = file;
  const tally = new Tally({ keepItems, program: reader.program });
  const stage = new Stage(books, transmission, tally, stagers);
  const summary = await stage.fill(reader, source);
  if (summary.rejected) tally.rejectAll();
  return { ...file, tally, stage, summary, isTest: transmission.isTest || summary.isTest === true };
}

export function readAgain(
  books: Books,
  { program, transmission }: FileOnRecord,
  options?: ReadOptions,
): Promise<Side> {
  const receivedDate = dateAt(transmission.receivedAt, books.agency.timeZone);
  const reader = knownProgram(books, program, receivedDate);
  if (!reader) throw new Error(`The program ${program} is gone.`);
  const source = storedSource(books, books.db, transmission.id);
  return readSide(books, { transmission, reader, source }, options);
}

export function pairOf({ summary, reader }: Side): PairSide {
  if (summary.pair) return summary.pair;
  throw new Error(`${reader.program.id} accepted a file that names no pair.`);
}

export function receivedDateOf({ agency }: Books, { transmission }: StoredFile): Date {
  return toDateColumn(dateAt(transmission.receivedAt, agency.timeZone));
}

export function standingOf({ status, message }: PairedFile): PairStanding | undefined {
  if (status === 'TESTED') return undefined;
  return { status: status.toLowerCase() as PairStanding['status'], message };
}

export type PairState = Pick<PairedFile, 'status' | 'message'> &
  Partial<Pick<PairedFile, 'isOpen' | 'partnerId' | 'dueDate'>> &
  Partial<Pick<PairedFile, 'discrepancy' | 'amountDue' | 'firstPaidOn'>>;

/** Records where a file stands, for the first time or again. */
export function recordSide(books: Books, side: Side, state: PairState): Promise<FileOnRecord> {
  const { pair, rejected } = side.summary;
  const transmissionId = side.transmission.id;
  const update = { isOpen: state.status === 'WAITING', ...state };
  return books.db.pairedFile.upsert({
    where: { transmissionId },
    update,
    create: {
      ...update,
      agencyId: books.agency.id,
      transmissionId,
      program: side.reader.program.id,
      key: pair?.key,
      stamp: pair?.stamp ?? pair?.key,
      isResent: pair?.resends !== undefined,
      figures: (pair?.figures ?? {}) satisfies Prisma.InputJsonObject,
      identity: rejected ? null : identityOf(books, side),
      receivedDate: receivedDateOf(books, side),
    },
    include: { transmission: true },
  });
}

/** Gives a file its verdict and an acknowledgment. */
export function answerSide(books: Books, side: Side, more: Partial<Reading> = {}): Promise<Report> {
  const { totals, acknowledge: acknowledger } = side.summary;
  return conclude(books, side, { totals, acknowledger, isTest: side.isTest, ...more });
}

/** Records where a file now stands, and tells its sender. */
export async function concludeSide(books: Books, side: Side, state: PairState): Promise<Report> {
  const pairing = standingOf(await recordSide(books, side, state));
  const identity = state.status === 'MATCHED' ? identityOf(books, side) : undefined;
  return answerSide(books, side, { pairing, identity });
}

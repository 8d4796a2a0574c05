import {
  toDateColumn,
  type IsoDate,
  type OutboundFile,
  type OutboundFormat,
  type OutboundKind,
} from '@fisc/db';
import { lockName, Refusal, showDate, type Books, type Ledger } from '@fisc/ledger';
import type { OutboundFile as FileHeading } from '@fisc/programs';
import { inChunks } from '../transmissions/stored-file.js';
import { originatorOf } from './originator.js';

const idModifiers = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789';

/** Serials have seven digits, and start again when they run out. Those above are for offsets. */
const lastTrace = 9_900_000;

export interface NewOutboundFile {
  readonly kind: OutboundKind;
  readonly bankingDay: IsoDate;
  /** Each gets a trace number. Offsets are not counted. */
  readonly entryCount: number;
  readonly debitTotal: bigint;
  readonly creditTotal: bigint;
}

export interface Traces {
  readonly fileId: bigint;
  /** The trace number of the entry at an index. Their last digits rise by one from each to the next. */
  traceOf(index: number): string;
}

/** What a NACHA file's writer is given. */
export interface Numbering extends Traces {
  readonly heading: FileHeading;
}

type Writer = (numbering: Numbering) => Iterable<string> | Promise<Iterable<string>>;

/** What tells a new file from the day's others of its format. It takes the lock on numbering. */
export async function nextModifier(
  { db, agency, today }: Books,
  format: OutboundFormat,
  modifiers: string,
): Promise<string> {
  await lockName(db, `outbound ${agency.id}`);
  const earlier = await db.outboundFile.count({
    where: { format, createdOn: toDateColumn(today) },
  });
  const modifier = modifiers[earlier];
  if (modifier) return modifier;
  const message = `A bank tells ${earlier} files a day apart, and ${showDate(today)} has had as many.`;
  throw new Refusal('NOT_ALLOWED', message);
}

async function nextNumbers(
  books: Books,
  entryCount: number,
): Promise<Pick<OutboundFile, 'idModifier' | 'firstTrace'>> {
  const idModifier = await nextModifier(books, 'NACHA', idModifiers);
  const last = await books.db.outboundFile.findFirst({
    where: { format: 'NACHA' },
    orderBy: { id: 'desc' },
  });
  const next = last ? last.firstTrace + last.entryCount : 1;
  return { idModifier, firstTrace: next + entryCount - 1 > lastTrace ? 1 : next };
}

function headingOf(books: Books, effectiveDate: IsoDate, modifier: string): FileHeading {
  const { timeZone } = books.agency;
  const time = books.now.toLocaleTimeString('en-GB', { timeZone, timeStyle: 'short' });
  return {
    createdOn: books.today,
    createdAt: time.replace(':', ''),
    modifier,
    effectiveDate,
    originator: originatorOf(books),
  };
}

function* bytesOf(text: Iterable<string>): Generator<Buffer> {
  for (const lines of text) yield Buffer.from(lines);
}

export async function storeBytes(
  { db, agency, vault }: Books,
  { id }: OutboundFile,
  text: Iterable<string>,
): Promise<void> {
  let position = 0;
  for await (const chunk of inChunks(bytesOf(text))) {
    const sealed = vault.seal('file', chunk);
    await db.outboundChunk.createMany({
      data: { agencyId: agency.id, fileId: id, position: position++, sealed },
    });
  }
}

/**
 * Numbers a NACHA file, has it written, and stores it sealed, all in the caller's transaction. Its lock
 * comes after all others, so the caller takes no more.
 */
export async function storeOutboundFile(
  books: Books,
  { bankingDay, ...details }: NewOutboundFile,
  write: Writer,
): Promise<OutboundFile> {
  const { db, agency, actionId, today } = books;
  const numbers = await nextNumbers(books, details.entryCount);
  const heading = headingOf(books, bankingDay, numbers.idModifier);
  const name = details.kind === 'DEBITS' ? bankingDay : `${today}-${numbers.idModifier}`;
  const file = await db.outboundFile.create({
    data: {
      ...details,
      ...numbers,
      agencyId: agency.id,
      fileName: `${details.kind.toLowerCase()}-${name}.ach`,
      bankingDay: toDateColumn(bankingDay),
      createdOn: toDateColumn(today),
      actionId,
    },
  });
  const bank = heading.originator.bankRoutingNumber.slice(0, 8);
  const traceOf = (index: number): string => bank + `${file.firstTrace + index}`.padStart(7, '0');
  await storeBytes(books, file, await write({ fileId: file.id, heading, traceOf }));
  return file;
}

export async function* outboundBytes(
  { db, vault }: Ledger,
  fileId: bigint,
): AsyncGenerator<Buffer> {
  for (let position = 0; ; position++) {
    const chunk = await db.outboundChunk.findFirst({ where: { fileId, position } });
    if (!chunk) return;
    yield vault.open('file', chunk.sealed);
  }
}

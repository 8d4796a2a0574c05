import type { Interchange, SealedFile } from '@fisc/db';
import { found, type Books } from '@fisc/ledger';
import { writeNumbered, writeReply } from '@fisc/programs';
import type { InterchangeToSend, ReplyToWrite, Stamp } from '@fisc/programs';
import { deliverInterchange } from '../mailboxes/deliver.js';
import { nextNumber } from '../outbound/number-series.js';
import { storeSealedFile } from '../outbound/sealed-file.js';
import { storedSource } from '../transmissions/stored-file.js';
import { lockPartnerHashes, lockPartners } from './partners.js';
import { recordSent, type Origin } from './sent.js';

export interface Sent {
  readonly file: SealedFile;
  readonly interchange: Interchange;
}

function stampOf(books: Books): Stamp {
  const { timeZone } = books.agency;
  return {
    receivedDate: books.today,
    receivedTime: books.now.toLocaleTimeString('en-GB', { timeZone, timeStyle: 'short' }),
    nextNumber: (series) => nextNumber(books, series),
  };
}

async function store(
  books: Books,
  fileName: string,
  text: Iterable<string>,
  origin: Origin,
): Promise<Sent> {
  const file = await storeSealedFile(books, fileName, text);
  const [interchange] = await recordSent(books, file, origin);
  if (!interchange) throw new Error('An interchange was written that cannot be read.');
  await deliverInterchange(books, file, interchange);
  return { file, interchange };
}

/**
 * Sends a set to the sender of one that came in, in an envelope that mirrors that one's. It is
 * numbered, sealed and recorded in the caller's transaction, and its 997 is awaited.
 */
export async function replyToSet(
  books: Books,
  reply: Omit<ReplyToWrite, 'isTest'> & {
    transmissionId: bigint;
    fileName: string;
    program?: string;
  },
): Promise<Sent> {
  const { transmissionId, line, fileName, program } = reply;
  const lines = { line: { lte: line }, lastLine: { gte: line } };
  const where = { direction: 'RECEIVED', transmissionId, ...lines } as const;
  const { partnerHash, isTest } = found(
    await books.db.interchange.findFirst({ where }),
    'interchange',
  );
  await lockPartnerHashes(books, [partnerHash]);
  const source = storedSource(books, books.db, transmissionId);
  const text = await writeReply(source, { ...reply, isTest }, stampOf(books));
  return store(books, fileName, [text], { program, transmissionId });
}

/** The same for sets that answer nothing, whose envelope the caller gives. */
export async function sendInterchange(
  books: Books,
  interchange: InterchangeToSend,
  { fileName, program }: { fileName: string; program?: string },
): Promise<Sent> {
  await lockPartners(books, [interchange.receiver.join(':')]);
  return store(books, fileName, await writeNumbered(interchange, stampOf(books)), { program });
}

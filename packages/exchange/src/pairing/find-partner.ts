import type { Prisma } from '@fisc/db';
import type { Books } from '@fisc/ledger';
import { otherSide, type FilePairing, type Finding } from '@fisc/programs';
import { showFile } from '../intake/repeat.js';
import { findingOf } from '../intake/tally.js';
import { receivedDateOf, type FileOnRecord, type Side } from './side.js';

function latest({ db }: Books, where: Prisma.PairedFileWhereInput): Promise<FileOnRecord | null> {
  return db.pairedFile.findFirst({
    where: { status: { not: 'TESTED' }, ...where },
    include: { transmission: true },
    orderBy: { id: 'desc' },
  });
}

async function badCitation(
  books: Books,
  { sides }: FilePairing,
  program: string,
  stamp: string,
): Promise<string | undefined> {
  const live = await latest(books, { program, stamp, status: { in: ['WAITING', 'MATCHED'] } });
  if (live) return `It retransmits ${showFile(books, live.transmission)}, which was not rejected.`;
  // A file that was too broken to show its stamp is known by its partner's, or by being the last.
  const cited = await latest(books, {
    program: { in: sides.map((side) => side.program) },
    stamp,
    status: { in: ['REJECTED', 'WITHDRAWN'] },
  });
  if (cited || (await latest(books, { program }))?.stamp === null) return undefined;
  return `It retransmits the file of ${stamp}, and no such file was rejected. Check what it cites.`;
}

/** Why a file has no place in any pair. It is then rejected alone, and harms no other. */
export async function objectionTo(
  books: Books,
  pairing: FilePairing,
  { reader, summary: { pair } }: Side,
): Promise<Finding | undefined> {
  if (!pair) return undefined;
  const program = reader.program.id;
  const citation = pair.resends && (await badCitation(books, pairing, program, pair.resends));
  if (citation) return findingOf({ code: 'pair.not-rejected', message: citation });

  const { key } = pair;
  const rival = await latest(books, { program, key, status: { in: ['WAITING', 'MATCHED'] } });
  if (!rival) return undefined;
  const name = showFile(books, rival.transmission);
  return rival.status === 'WAITING'
    ? findingOf({
        code: 'pair.already-waiting',
        message: `${name}, is already waiting for the same ${otherSide(pairing, program).name}. To replace it, have it withdrawn first.`,
      })
    : findingOf({
        code: 'pair.already-posted',
        message: `Its pair has already posted, with ${name}. Nothing is posted again.`,
      });
}

/** A file that is too broken to show its key goes with the other side's file of the same day. */
export async function findPartner(
  books: Books,
  pairing: FilePairing,
  side: Side,
): Promise<FileOnRecord | null> {
  const { pair } = side.summary;
  const own = side.reader.program.id;
  const open = { program: otherSide(pairing, own).program, isOpen: true };
  const receivedDate = receivedDateOf(books, side);
  if (!pair) return latest(books, { ...open, receivedDate });

  const sameKeyOrDay = { OR: [{ key: pair.key }, { key: null, receivedDate }] };
  // A rejected file stops counting once its own side is sent again, or the pair is.
  const outdated = pair.resends ? [{ program: open.program, isResent: false }] : [];
  await books.db.pairedFile.updateMany({
    where: {
      status: 'REJECTED',
      isOpen: true,
      AND: [sameKeyOrDay, { OR: [{ program: own }, ...outdated] }],
    },
    data: { isOpen: false },
  });
  const alike = pairing.alike?.map((name) => ({
    figures: { path: [name], equals: pair.figures[name] ?? '' },
  }));
  return (
    (await latest(books, { ...open, key: pair.key })) ??
    (await latest(books, { ...open, key: null, receivedDate })) ??
    (alike ? latest(books, { ...open, status: 'WAITING', AND: alike }) : null)
  );
}

/** The last test of the other side. */
export function findTestPartner(
  books: Books,
  pairing: FilePairing,
  { reader, summary }: Side,
): Promise<FileOnRecord | null> {
  const { program } = otherSide(pairing, reader.program.id);
  return latest(books, { program, key: summary.pair?.key, status: 'TESTED' });
}

import { lockRegister, type Books } from '@fisc/ledger';
import { judgePair, otherSide } from '@fisc/programs';
import type { Figures, FilePairing, Report } from '@fisc/programs';
import { identityOf, rejectIfRepeat, showFile } from '../intake/repeat.js';
import { stagersFor } from '../intake/stagers.js';
import { findingOf } from '../intake/tally.js';
import { findPartner, findTestPartner, objectionTo } from './find-partner.js';
import { answerSide, concludeSide, pairOf, readAgain, readSide } from './side.js';
import type { FileOnRecord, PairState, Side, StoredFile } from './side.js';

/** Adds what the two disagree on to a file's findings, and says whether it still stands. */
function agrees(pairing: FilePairing, side: Side, partner: Figures): boolean {
  const own = pairOf(side).figures;
  const findings = judgePair(pairing, side.reader.program.id, { own, partner });
  const isSound = findings.every(({ severity }) => severity === 'warning');
  if (isSound) side.tally.findings.add(findings);
  else side.tally.rejectAll(...findings);
  return isSound;
}

/** A test never waits, and never meets a real file. */
async function tryAsTest(books: Books, pairing: FilePairing, side: Side): Promise<Report> {
  if (side.summary.rejected) return answerSide(books, side);
  const partner = await findTestPartner(books, pairing, side);
  if (!partner || agrees(pairing, side, partner.figures as Figures)) await side.stage.rehearse();
  return concludeSide(books, side, { status: 'TESTED', message: 'It is a test.' });
}

function stateAlone(pairing: FilePairing, { reader, summary }: Side): PairState {
  const { name } = otherSide(pairing, reader.program.id);
  return summary.rejected
    ? {
        status: 'REJECTED',
        isOpen: true,
        message: `Its ${name} will be rejected too. Send both files again.`,
      }
    : { status: 'WAITING', message: `It waits for its ${name}. Nothing posts until that comes.` };
}

function stateWith(
  books: Books,
  status: 'MATCHED' | 'REJECTED',
  { transmission }: Pick<StoredFile, 'transmission'>,
): PairState {
  const name = showFile(books, transmission);
  const message =
    status === 'MATCHED'
      ? `It posted together with ${name}.`
      : `It is rejected together with ${name}. Send both files again.`;
  return { status, message, partnerId: transmission.id };
}

function rejectForPartner(
  books: Books,
  pairing: FilePairing,
  side: Side,
  { transmission }: Pick<StoredFile, 'transmission'>,
): void {
  const { name } = otherSide(pairing, side.reader.program.id);
  const message = `Its ${name}, ${showFile(books, transmission)}, is rejected, and neither posts without the other.`;
  side.tally.rejectAll(findingOf({ code: 'pair.partner-rejected', message }));
}

async function settleWithWaiting(
  books: Books,
  pairing: FilePairing,
  side: Side,
  partner: FileOnRecord,
): Promise<Report> {
  // The agency's records may have changed while it waited, so it is checked afresh.
  let other = await readAgain(books, partner);
  const both = [
    [side, other],
    [other, side],
  ] as const;
  let isSound = !side.summary.rejected && !other.summary.rejected;
  if (isSound) {
    isSound = both.map(([one, to]) => agrees(pairing, one, pairOf(to).figures)).every(Boolean);
  } else {
    for (const [one, to] of both)
      if (to.summary.rejected) rejectForPartner(books, pairing, one, to);
  }

  if (isSound) {
    // Two files cannot be staged at once, as they would share work tables.
    await side.stage.post();
    other = await readAgain(books, partner, { stagers: stagersFor });
    if (other.summary.rejected || !agrees(pairing, other, pairOf(side).figures))
      throw new Error(`${partner.program} rejected a file that it had just accepted.`);
    await other.stage.post();
  }
  const status = isSound ? 'MATCHED' : 'REJECTED';
  await concludeSide(books, other, stateWith(books, status, side));
  return concludeSide(books, side, stateWith(books, status, other));
}

/** Takes in one of two files that post together or not at all. */
export async function takeInPairedFile(
  books: Books,
  pairing: FilePairing,
  file: StoredFile,
  keepItems?: boolean,
): Promise<Report> {
  const side = await readSide(books, file, { stagers: stagersFor, keepItems });
  if (side.stage.isTurnedAway) return answerSide(books, side);
  if (side.isTest) return tryAsTest(books, pairing, side);
  if (!side.summary.rejected) {
    const repeatOfId = await rejectIfRepeat(books, identityOf(books, side), side.tally);
    if (repeatOfId) return answerSide(books, side, { repeatOfId });
  }
  // Posting two files takes accounts in two rounds, so it must run alone. The same lock makes the
  // second of two files that arrive at once find the first.
  await lockRegister(books, 'change');
  const objection = await objectionTo(books, pairing, side);
  if (objection) {
    side.tally.rejectAll(objection);
    return answerSide(books, side);
  }

  const partner = await findPartner(books, pairing, side);
  if (!partner) return concludeSide(books, side, stateAlone(pairing, side));
  if (partner.status === 'WAITING') return settleWithWaiting(books, pairing, side, partner);
  rejectForPartner(books, pairing, side, partner);
  await books.db.pairedFile.update({
    where: { id: partner.id },
    data: { isOpen: false, ...stateWith(books, 'REJECTED', side) },
  });
  return concludeSide(books, side, stateWith(books, 'REJECTED', partner));
}

import { lockRegister, type Books } from '@fisc/ledger';
import type { Report } from '@fisc/programs';
import { ClaimStager } from '../intake/claim-stager.js';
import { identityOf, rejectIfRepeat, showFile } from '../intake/repeat.js';
import { findingOf } from '../intake/tally.js';
import { answerSide, pairOf, readSide, recordSide, type StoredFile } from '../pairing/side.js';
import { reconcileFiler } from './reconcile-filer.js';
import { waitingFiles, withFigures } from './waiting.js';

/** A test is posted as if its money had come, and taken back. It never waits. */
async function tryAsTest(books: Books, file: StoredFile, keepItems?: boolean): Promise<Report> {
  const side = await readSide(books, file, {
    stagers: (inHand) => [new ClaimStager(inHand)],
    keepItems,
  });
  if (!side.summary.rejected) await side.stage.rehearse();
  return answerSide(books, side);
}

/** Takes in a file that posts only when money agrees with it. */
export async function takeInVoucherFile(
  books: Books,
  file: StoredFile,
  keepItems?: boolean,
): Promise<Report> {
  if (file.transmission.isTest) return tryAsTest(books, file, keepItems);
  const side = await readSide(books, file, { keepItems });
  const { tally, summary } = side;
  if (summary.rejected || side.isTest) return answerSide(books, side);

  const identity = identityOf(books, side);
  const repeatOfId = await rejectIfRepeat(books, identity, tally);
  if (repeatOfId) return answerSide(books, side, { repeatOfId });
  // Money takes this lock too, so whichever is second finds the first.
  await lockRegister(books, 'change');
  const filer = { program: file.reader.program.id, filerId: pairOf(side).key };
  const copy = await books.db.pairedFile.findFirst({
    // It may have posted while this one waited for the lock.
    where: {
      program: filer.program,
      key: filer.filerId,
      identity,
      status: { in: ['WAITING', 'MATCHED'] },
    },
    include: { transmission: true },
  });
  if (copy) {
    const message = `The same vouchers have already come, in ${showFile(books, copy.transmission)}.`;
    tally.rejectAll(findingOf({ code: 'pair.already-waiting', message }));
    return answerSide(books, side, { repeatOfId: copy.transmissionId });
  }

  const others = await waitingFiles(books, filer);
  const own = withFigures(await recordSide(books, side, { status: 'WAITING', message: '' }));
  const alike = others.find(({ count, amount }) => count === own.count && amount === own.amount);
  if (alike) {
    const message = `${showFile(books, alike.transmission)}, waits with the same count and total, and will be paid first. If this file corrects it, ask the agency to withdraw that one.`;
    tally.findings.add([findingOf({ severity: 'warning', code: 'pair.look-alike', message })]);
  }
  const report = (await reconcileFiler(books, filer, { side, keepItems })).get(own.transmissionId);
  if (!report) throw new Error('The voucher file was not answered.');
  return report;
}

import { moveItems, type Books } from '@fisc/ledger';
import type { MoneyPairing, Report } from '@fisc/programs';
import { concludeSide, readAgain, type Side } from '../pairing/side.js';
import { likeliestFile, nextMatch } from './match.js';
import { awaitingMoney, noticeOf } from './notices.js';
import { postVouchers } from './post-vouchers.js';
import { replaceCorrected } from './replace.js';
import { moneyPairingOf, waitingFiles, waitingMoney } from './waiting.js';
import type { BulkMoney, Filer, VoucherFile } from './waiting.js';

/** A file that is being taken in, and has yet to be answered. */
export interface Arrival {
  readonly side: Side;
  readonly keepItems?: boolean;
}

/** The report of each file that was answered, by its transmission's id. */
type Answers = Map<bigint, Report>;

async function tellFiler(
  books: Books,
  pairing: MoneyPairing,
  { file, money }: { file: VoucherFile; money: readonly BulkMoney[] },
  arriving: Side | undefined,
): Promise<Report | undefined> {
  // Its check has gone back, and the notice about that stands.
  if (money.length === 0 && file.discrepancy === 'OVER_BY_CHECK') return undefined;
  const state =
    money.length > 0 ? noticeOf(books, pairing, file, money) : awaitingMoney(books, pairing, file);
  const itemIds = money.map(({ item }) => item.id);
  await books.db.bulkPayment.updateMany({
    where: { itemId: { in: itemIds } },
    data: { fileId: file.id },
  });
  // A check that staff have put back in the queue is left there.
  if (state.discrepancy === 'OVER_BY_CHECK' && money[0]?.fileId !== file.id)
    await moveItems(books, itemIds, 'MARKED_FOR_RETURN');
  if (!arriving && state.message === file.message) return undefined;
  return concludeSide(books, arriving ?? (await readAgain(books, file)), state);
}

/**
 * Posts each of a filer's files that its money now pays, and gives notice of what does not fit.
 * It follows every arrival of either. The caller holds the register alone.
 */
export async function reconcileFiler(
  books: Books,
  filer: Filer,
  arrival?: Arrival,
): Promise<Answers> {
  const pairing = moneyPairingOf(filer.program);
  if (!pairing) throw new Error(`${filer.program} takes no bulk payments.`);
  const arrivalOf = ({ transmissionId }: VoucherFile): Arrival | undefined =>
    transmissionId === arrival?.side.transmission.id ? arrival : undefined;
  const answers: Answers = new Map();
  for (;;) {
    const [files, money] = [await waitingFiles(books, filer), await waitingMoney(books, filer)];
    const match = nextMatch(files, money);
    if (match) {
      const { file } = match;
      const report = await postVouchers(books, file, match.money, arrivalOf(file)?.keepItems);
      answers.set(file.transmissionId, report);
      const others = files.filter((each) => each !== file);
      if (match.money.some(({ fileId }) => others.some(({ id }) => id === fileId)))
        await replaceCorrected(books, file, others);
      continue;
    }
    const meant = money.map((each) => likeliestFile(files, each));
    for (const file of files) {
      const unpaid = { file, money: money.filter((_, at) => meant[at] === file) };
      const report = await tellFiler(books, pairing, unpaid, arrivalOf(file)?.side);
      if (report) answers.set(file.transmissionId, report);
    }
    return answers;
  }
}

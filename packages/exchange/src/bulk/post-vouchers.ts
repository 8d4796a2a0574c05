import { fromDateColumn } from '@fisc/db';
import { moveItems, showDate, showMoney, type Books } from '@fisc/ledger';
import type { Report } from '@fisc/programs';
import { concludeSide, readAgain } from '../pairing/side.js';
import { VoucherStager } from './voucher-stager.js';
import { paidOn, showVouchers, type Funds, type VoucherFile } from './waiting.js';

function showFunds({ dueDate, discrepancy }: VoucherFile, funds: Funds): string {
  const { dln, method } = funds.item.remittance;
  const kind = { WIRE: 'wire', CHECK: 'check' }[method as string] ?? 'payment';
  const isLate = discrepancy && dueDate && paidOn(funds) > fromDateColumn(dueDate);
  const late = isLate ? ', which is past the time that the notice allowed' : '';
  return `The ${kind} of ${showMoney(funds.amount)} (DLN ${dln}) counts as paid on ${showDate(paidOn(funds))}${late}.`;
}

/** Takes money out of suspense and divides it as a file says. The caller holds the register alone. */
export async function postVouchers(
  books: Books,
  file: VoucherFile,
  money: readonly Funds[],
  keepItems?: boolean,
): Promise<Report> {
  const funds = money.toSorted((a, b) => paidOn(a).localeCompare(paidOn(b)));
  const itemIds = funds.map(({ item }) => item.id);
  await moveItems(books, itemIds, 'POSTED');
  await books.db.bulkPayment.updateMany({
    where: { itemId: { in: itemIds } },
    data: { fileId: file.id },
  });
  const side = await readAgain(books, file, {
    stagers: (inHand) => [new VoucherStager(inHand, funds)],
    keepItems,
  });
  if (side.summary.rejected) throw new Error(`${file.program} rejected a file that was waiting.`);
  await side.stage.post();
  const message = [
    `It reconciles: ${showVouchers(file.count)} and ${showMoney(file.amount)}.`,
    ...funds.map((each) => showFunds(file, each)),
  ].join(' ');
  const settled = { dueDate: null, discrepancy: null, amountDue: null, firstPaidOn: null };
  return concludeSide(books, side, { status: 'MATCHED', message, ...settled });
}

import type { Transmission } from '@fisc/db';
import { dateAt, type Books } from '@fisc/ledger';
import { acknowledgePlainly } from '@fisc/programs';
import type { Acknowledger, Receipt, Report } from '@fisc/programs';
import { recordSent } from '../interchanges/sent.js';
import { deliverAnswer } from '../mailboxes/deliver.js';
import { nextNumber } from '../outbound/number-series.js';
import { storeSealedFile } from '../outbound/sealed-file.js';

export interface Answerable {
  readonly report: Report;
  readonly receipts: readonly Receipt[];
  readonly acknowledger?: Acknowledger;
}

/** Writes a file's answers in the transaction that posts it, so that neither exists without the other. */
export async function acknowledge(
  books: Books,
  transmission: Transmission,
  { report, receipts, acknowledger = acknowledgePlainly }: Answerable,
): Promise<void> {
  const { db, agency } = books;
  const { id, fileName, receivedAt } = transmission;
  const { timeZone } = agency;
  const answers = await acknowledger({
    ...report,
    receivedDate: dateAt(receivedAt, timeZone),
    receivedTime: receivedAt.toLocaleTimeString('en-GB', { timeZone, timeStyle: 'short' }),
    isTest: report.isTest ?? false,
    receipts,
    nextNumber: (series) => nextNumber(books, series),
  });
  for (const { name, extension, text } of answers) {
    const file = await storeSealedFile(books, `${fileName}.${extension}`, text);
    await db.acknowledgment.create({
      data: { agencyId: agency.id, transmissionId: id, name, fileId: file.id },
    });
    await recordSent(books, file, { program: report.program, transmissionId: id });
    await deliverAnswer(books, file, transmission);
  }
}

import { Prisma } from '@fisc/db';
import { inBatches, type Remark, type RemarkListener } from '@fisc/ledger';
import { constantOf } from '../../intake/constant.js';
import type { FileInHand, PlacedItem, Stager } from '../../intake/stager.js';
import { addDebits } from './add-debits.js';
import { judgeRequests } from './judge.js';
import { objections, type Objection } from './objections.js';
import { createRequestTable, stageRequests, type DebitRequest } from './requests.js';

function requestOf({ item, position }: PlacedItem): DebitRequest | undefined {
  if (item.kind !== 'debit_request') return undefined;
  const { amount, settlementDate } = item;
  if (amount === null || settlementDate === null) {
    throw new Error(`The debit request on line ${item.line} has no amount or no date.`);
  }
  return { ...item, position, amount, settlementDate, paymentType: constantOf(item.paymentType) };
}

/** A filer is not there to choose another day, so a late request takes the first that it can. */
function remarkOf({ position, line, rule, message, canBePutOff }: Objection): Remark {
  const said = { position, line, code: `debit.${rule}`, message };
  return canBePutOff
    ? {
        ...said,
        outcome: 'accepted',
        severity: 'warning',
        consequence: 'It is scheduled for then.',
      }
    : { ...said, outcome: 'rejected', severity: 'error', consequence: 'No debit is scheduled.' };
}

const noOriginator: Remark = {
  position: 0,
  line: null,
  outcome: 'accepted',
  severity: 'warning',
  code: 'debit.no-originator',
  message: 'No ACH originator is set, so the debits wait. An admin can add one under Settings.',
};

/** Any program's requests for debits. */
export class DebitRequestStager implements Stager {
  runsAlone = false;

  constructor(private readonly file: FileInHand) {}

  async add(items: readonly PlacedItem[]): Promise<void> {
    const requests = items.flatMap((placed) => requestOf(placed) ?? []);
    if (requests.length === 0) return;
    if (!this.runsAlone) await createRequestTable(this.file.books.db);
    this.runsAlone = true;
    await stageRequests(this.file.books, requests);
  }

  async post(listen: RemarkListener): Promise<void> {
    if (!this.runsAlone) return;
    const { books, transmissionId } = this.file;
    await books.db.$executeRaw`
      UPDATE debit_request d SET lacks_return = true
      WHERE return_line IS NOT NULL AND NOT EXISTS (SELECT FROM posted_return WHERE line = d.return_line)`;
    await judgeRequests(books);
    for await (const batch of objections(books)) listen(batch.map(remarkOf));
    await addDebits(books, transmissionId);
    const scheduled = Prisma.sql`SELECT position, confirmation_number AS number FROM scheduled_request`;
    for await (const rows of inBatches<{ position: number; number: string }>(books.db, scheduled)) {
      for (const { position, number } of rows) this.file.confirm(position, number);
    }
    if (!books.settings.find('achOriginator', '', books.today)) listen([noOriginator]);
  }
}

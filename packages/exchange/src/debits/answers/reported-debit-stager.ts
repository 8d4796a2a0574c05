import { Prisma } from '@fisc/db';
import { inBatches, keepAs, showMoney, type Remark, type RemarkListener } from '@fisc/ledger';
import type { PlacedItem } from '../../intake/stager.js';
import { TableStager, type Row } from '../../intake/table-stager.js';

interface Reported {
  readonly position: number;
  readonly line: number;
  readonly trace: string;
  readonly amount: bigint;
  readonly sentAmount: bigint;
}

const remarkable = Prisma.sql`
  SELECT position, line, trace_number AS trace, amount, sent_amount AS "sentAmount"
  FROM own_debit WHERE amount <> sent_amount OR is_faulty ORDER BY position`;

function remarkOf({ position, line, trace, amount, sentAmount }: Reported): Remark {
  if (amount === sentAmount) {
    return {
      ...{ position, line, outcome: 'accepted', severity: 'warning', code: 'debit.reported' },
      message: `This is debit ${trace}, which posts as it was sent. None of it waits in suspense.`,
    };
  }
  return {
    ...{ position, line, outcome: 'suspense', severity: 'error', code: 'debit.reported-amount' },
    message: `The bank reports ${showMoney(amount)} for debit ${trace}, which was of ${showMoney(sentAmount)}. Ask it which it collected.`,
    consequence: 'The debit posts as it was sent, and the difference is in suspense.',
  };
}

/**
 * A bank may list the agency's own debits among the day's payments. The cycle posts those, so their
 * claims are cut to whatever the bank collected beyond them, before they post.
 */
export class ReportedDebitStager extends TableStager {
  protected readonly table = 'reported_debit';
  protected readonly columns =
    'position int, line int, trace_number text, amount bigint, is_faulty boolean';

  protected rowOf({ item, position }: PlacedItem): Row | undefined {
    if (item.kind !== 'payment' || !item.mayBeOwnDebit) return undefined;
    return {
      position,
      line: item.line,
      trace_number: item.traceNumber,
      amount: `${item.amount}`,
      is_faulty: item.fault !== null,
    };
  }

  protected async postRows(listen: RemarkListener): Promise<void> {
    const { db, agency } = this.file.books;
    await keepAs(
      db,
      'own_debit',
      Prisma.sql`
        SELECT r.*, sent.amount AS sent_amount FROM reported_debit r, LATERAL (
          SELECT amount FROM debit WHERE agency_id = ${agency.id} AND trace_number = r.trace_number
          ORDER BY file_id DESC LIMIT 1
        ) sent`,
    );
    await db.$executeRaw`
      DELETE FROM claim c USING own_debit o WHERE c.position = o.position AND o.amount = o.sent_amount`;
    await db.$executeRaw`
      UPDATE claim c SET amount = o.amount - o.sent_amount, known_fault = 'AMOUNT_MISMATCH',
        fault_detail = format('What the bank reports for debit %s, less what was sent.', o.trace_number)
      FROM own_debit o WHERE c.position = o.position`;
    for await (const rows of inBatches<Reported>(db, remarkable)) listen(rows.map(remarkOf));
  }
}

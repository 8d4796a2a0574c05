import { Prisma } from '@fisc/db';
import { bytesCell, inBatches, keepAs, reverseRemittances, withAccounts } from '@fisc/ledger';
import type { Remark, RemarkListener } from '@fisc/ledger';
import type { PlacedItem } from '../intake/stager.js';
import { TableStager, type Row } from '../intake/table-stager.js';
import { relayedCells, relayedColumns } from './columns.js';
import { matchedAnswers } from './match-answers.js';

const { sql } = Prisma;

/** The answers that are to no entry of Fisc's own. */
const others = sql`(SELECT * FROM relayed_match WHERE own_trace IS NULL)`;

const remarks = sql`
  SELECT position, line, CASE WHEN amount > 0 THEN 'suspense' ELSE 'rejected' END AS outcome,
    'error' AS severity, 'posting.no-original' AS code,
    'No payment or prenote of this taxpayer and amount has this trace or confirmation number. Ask the bank about it.' AS message,
    CASE WHEN amount > 0 THEN 'The money is in suspense.' ELSE 'Nothing is changed.' END AS consequence
  FROM ${others} m WHERE result = 'UNMATCHED'
  UNION ALL
  SELECT position, line, 'suspense', 'error', 'posting.already-reversed',
    format('The payment with DLN %s has already been reversed or sent back. Ask the bank about it.', dln),
    'The money is in suspense.'
  FROM ${others} m WHERE result IN ('REPEATED', 'NOT_APPLIED') AND amount > 0
  UNION ALL
  SELECT position, line, 'accepted', 'warning', 'posting.notice-for-staff',
    format('The agency did not initiate the payment with DLN %s. If its bank account is enrolled, change it there.', dln),
    'Nothing is changed.'
  FROM ${others} m WHERE result = 'NOT_APPLIED' AND amount = 0`;

/**
 * Returns and change notices under a bank's own trace numbers, which may by chance be Fisc's too.
 * It runs before `BankAnswerStager`, and amends that one's work table `answer`: an answer to an
 * entry of Fisc's own is given Fisc's trace number, and any other is taken out and dealt with here.
 */
export class RelayedAnswerStager extends TableStager {
  protected override readonly isExclusive = true;
  protected readonly table = 'relayed_answer';
  protected readonly columns = `is_notice boolean, bank_account_hash bytea, ${relayedColumns}`;

  protected rowOf({ item, position }: PlacedItem): Row | undefined {
    if ((item.kind !== 'reversal' && item.kind !== 'change_notice') || !item.relayed)
      return undefined;
    const answer = item.kind === 'reversal' ? !item.fault && item.bankReturn : item;
    if (!answer) return undefined;
    const { vault } = this.file.books;
    const { bankAccountNumber } = item.relayed;
    return {
      position,
      line: item.line,
      amount: item.kind === 'reversal' ? `${item.amount}` : '0',
      trace_number: answer.originalTrace,
      is_notice: item.kind === 'change_notice',
      bank_account_hash:
        bankAccountNumber && bytesCell(vault.hash('bank-account', bankAccountNumber)),
      ...relayedCells(vault, item.relayed),
    };
  }

  protected async postRows(listen: RemarkListener): Promise<void> {
    const { books, transmissionId, receivedDate } = this.file;
    const { db, agency } = books;
    await keepAs(
      db,
      'relayed_match',
      matchedAnswers(agency.id, withAccounts(agency.id, this.table)),
    );
    await db.$executeRaw`
      UPDATE answer a SET original_trace = own_trace
      FROM relayed_match m WHERE a.position = m.position AND own_trace IS NOT NULL`;
    await db.$executeRaw`
      WITH taken AS (
        DELETE FROM answer a USING ${others} m WHERE a.position = m.position RETURNING a.*, m.result
      )
      INSERT INTO bank_answer (id, agency_id, kind, code, original_trace, amount, result,
        received_date, transmission_id, line, last_line)
      SELECT id, ${agency.id}, kind, code, original_trace, amount, result,
        ${receivedDate}::date, ${transmissionId}, line, last_line
      FROM taken`;
    // The file has posted each return as a debit in suspense. That and its payment cancel out.
    await keepAs(
      db,
      'relayed_return',
      sql`SELECT unnest(ARRAY[m.remittance_id, r.id]) AS id FROM ${others} m
          JOIN remittance r ON r.transmission_id = ${transmissionId} AND r.line = m.line
          WHERE result = 'PAYMENT_REVERSED'`,
    );
    await reverseRemittances(books, sql`SELECT id FROM relayed_return`);
    for await (const batch of inBatches<Remark>(db, remarks)) listen(batch);
  }
}

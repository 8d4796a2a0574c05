import { Prisma } from '@fisc/db';
import { inBatches, keepAs, maskIfTin, withAccounts } from '@fisc/ledger';
import type { Remark, RemarkListener } from '@fisc/ledger';
import { nameCells, nameColumns } from '../intake/names.js';
import type { PlacedItem } from '../intake/stager.js';
import { TableStager, type Row } from '../intake/table-stager.js';

/** A penny test's money has had its own finding. */
const failedPrenotes = Prisma.sql`
  SELECT position, line, 'rejected' AS outcome, 'error' AS severity, 'prenote.failed' AS code,
    failure AS message, 'The prenote failed: a payment like it would go to suspense.' AS consequence
  FROM tested WHERE kind = 'PRENOTE' AND failure IS NOT NULL AND fault IS NULL ORDER BY position`;

/** Records prenotes and penny tests. One passes if a real payment like it would post. */
export class AchTestStager extends TableStager {
  readonly takesRejected = true;
  protected readonly table = 'trial';
  protected readonly columns = `position int, line int, last_line int, kind ach_test_kind,
    amount bigint, shown_id text, tax_type_code text, payer_name text, trace_number text, fault text,
    ${nameColumns}`;

  protected rowOf({ item, position }: PlacedItem): Row | undefined {
    if (item.kind !== 'prenote' && !(item.kind === 'payment' && item.isPennyTest)) return undefined;
    const unsound = item.outcome === 'accepted' ? null : 'Its entry is faulty.';
    return {
      position,
      line: item.line,
      last_line: item.lastLine,
      kind: item.kind === 'prenote' ? 'PRENOTE' : 'PENNY_TEST',
      amount: item.kind === 'payment' ? `${item.amount ?? 0n}` : '0',
      shown_id: item.taxpayerId && maskIfTin(item.taxpayerId),
      tax_type_code: item.taxTypeCode,
      payer_name: item.payerName,
      trace_number: item.traceNumber,
      fault: item.fault?.detail ?? unsound,
      ...nameCells(this.file.books.vault, item),
    };
  }

  protected async postRows(listen: RemarkListener): Promise<void> {
    const { books, transmissionId, receivedDate } = this.file;
    const { db, agency } = books;
    await keepAs(
      db,
      'tested',
      Prisma.sql`
        SELECT t.*, coalesce(fault, CASE
          WHEN a.id IS NULL THEN format('No %s account has the number %s.', tax_type, shown_id)
          WHEN a.status = 'CLOSED' THEN format('Account %s is closed.', shown_id)
          WHEN tin_differs THEN format('Account %s is registered under another TIN.', shown_id)
        END) AS failure
        FROM (${withAccounts(agency.id, this.table)}) t LEFT JOIN account a ON a.id = t.account_id`,
    );
    await db.$executeRaw`
      INSERT INTO ach_test (agency_id, kind, failure, amount, account_id, taxpayer_id, tax_type_code,
        payer_name, trace_number, received_date, transmission_id, line, last_line)
      SELECT ${agency.id}, kind, failure, amount, account_id, shown_id, tax_type_code,
        payer_name, trace_number, ${receivedDate}::date, ${transmissionId}, line, last_line
      FROM tested ORDER BY position`;
    for await (const remarks of inBatches<Remark>(db, failedPrenotes)) listen(remarks);
  }
}

import { Prisma, type IsoDate } from '@fisc/db';
import { Refusal, showDate, type Ledger } from '@fisc/ledger';
import { writeFile, type Sink } from './write-file.js';

function entriesOf(fileId: bigint, day: IsoDate): Prisma.Sql {
  return Prisma.sql`
    SELECT account_id, bank_account_id, trace_number AS place, tax_type_code, payment_type,
      json_build_object('method', 'D', 'settlementDate', ${day}::text, 'amount', amount::text,
        'confirmationNumber', confirmation_number, 'periodEnd',
        (date_trunc('month', coalesce(end_date, ${day}::date)::timestamp) + '1 month -1 day')::date) AS own
    FROM (
      SELECT d.account_id, bank_account_id, trace_number, tax_type_code, payment_type, amount,
        confirmation_number, end_date
      FROM debit d LEFT JOIN period p ON p.id = d.period_id WHERE file_id = ${fileId}
      UNION ALL
      SELECT account_id, sent.bank_account_id, trace_number, NULL, NULL, 0, trace_number, NULL
      FROM enrolment_event sent JOIN enrolment e ON e.id = sent.enrolment_id WHERE file_id = ${fileId}
    ) released`;
}

/**
 * Writes the debits and prenotes that the cycle has released for a banking day, which it never
 * releases again. The file is dated by that release, so a bank knows a second copy for what it is.
 */
export async function writeInitiation(ledger: Ledger, day: IsoDate, sink: Sink): Promise<void> {
  const file = await ledger.db.outboundFile.findFirst({
    where: { fileName: `debits-${day}.ach` },
    include: { action: true },
  });
  if (!file) {
    const message = `No debits have been released for ${showDate(day)}. Wait for that day's cut-off, or run the debit cycle from Outbound Files.`;
    throw new Refusal('NOT_FOUND', message);
  }
  const createdAt = file.action.performedAt;
  await writeFile(
    ledger,
    { type: 'initiation', createdAt, entries: entriesOf(file.id, day) },
    sink,
  );
}

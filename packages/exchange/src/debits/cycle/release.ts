import { Prisma, type IsoDate } from '@fisc/db';
import { keepAs, showDate, showMoney, type Books, type Outcome } from '@fisc/ledger';
import type { Traces } from '../../outbound/outbound-file.js';
import { showCount } from '../counts.js';
import type { DebitFormat } from '../formats/format.js';
import { debitRulesOf, lastFiledDay, type Standing } from '../open-day.js';
import { bankingDayAfter, bankingDayBefore, firstDayInTime } from '../timetable.js';

const { sql } = Prisma;

/** A file's total has twelve digits. What would pass it waits for the next file. */
const largestTotal = 999_999_999_999n;

/** The debits and prenotes of a banking day, with any that missed an earlier one. */
function dueOn(agencyId: number, format: DebitFormat, day: IsoDate): Prisma.Sql {
  return sql`
    SELECT d.id AS debit_id, d.enrolment_id, d.account_id, d.bank_account_id, d.amount,
      d.settlement_date AS day
    FROM debit d LEFT JOIN enrolment e ON e.id = d.enrolment_id
    WHERE d.agency_id = ${agencyId} AND d.status = 'SCHEDULED' AND d.settlement_date <= ${day}::date
      AND (e.id IS NULL OR e.status = 'ACTIVE' AND e.usable_from <= ${day}::date)
      AND ${format.carries(sql`d.account_id`)}
    UNION ALL
    SELECT NULL, id, account_id, bank_account_id, 0, prenote_date FROM enrolment
    WHERE agency_id = ${agencyId} AND status = 'PRENOTE_DUE' AND prenote_date <= ${day}::date
      AND ${format.hasPrenotes}::boolean`;
}

/**
 * The banking day that a file should be written for now, if any: the latest whose cut-off has
 * passed, or for staff who will not wait, the next.
 */
export async function dayToRelease(
  standing: Standing,
  format: DebitFormat,
  { beforeCutOff }: { beforeCutOff: boolean },
): Promise<IsoDate | undefined> {
  const { db, agency, now, today } = standing;
  const closed = bankingDayBefore(firstDayInTime(debitRulesOf(standing), now, format.lead));
  const next = bankingDayAfter(today, format.lead);
  const day = beforeCutOff && closed < next ? next : closed;
  if (day < today || day <= ((await lastFiledDay(db, format)) ?? '')) return undefined;
  if (format.isDaily) return day;
  const due = await db.$queryRaw<unknown[]>`${dueOn(agency.id, format, day)} LIMIT 1`;
  return due.length > 0 ? day : undefined;
}

interface Totals {
  readonly debits: number;
  readonly prenotes: number;
  readonly total: bigint;
}

/** Makes the work table `outgoing`, whose `place` is each entry's in the file. */
async function gather({ db, agency }: Books, format: DebitFormat, day: IsoDate): Promise<Totals> {
  await keepAs(
    db,
    'outgoing',
    sql`
      SELECT due.*,
        (row_number() OVER (ORDER BY b.holder_type, debit_id, enrolment_id) - 1)::int AS place
      FROM (
        SELECT *, sum(amount) OVER oldest_first AS total, count(debit_id) OVER oldest_first AS count
        FROM (${dueOn(agency.id, format, day)}) due WINDOW oldest_first AS (ORDER BY day, debit_id)
      ) due
      JOIN bank_account b ON b.id = due.bank_account_id
      WHERE debit_id IS NULL
        OR total <= ${largestTotal} AND count <= coalesce(${format.debitLimit ?? null}::int, count)`,
  );
  const [totals] = await db.$queryRaw<[Totals]>`
    SELECT count(debit_id)::int AS debits, (count(*) - count(debit_id))::int AS prenotes,
      coalesce(sum(amount), 0)::bigint AS total
    FROM outgoing`;
  return totals;
}

async function markSent(books: Books, day: IsoDate, { fileId, traceOf }: Traces): Promise<void> {
  const { db, agency, actionId } = books;
  const [, letters = '', digits = ''] = /^(\D*)(\d+)$/.exec(traceOf(0)) ?? [];
  const trace = sql`${letters}::text || lpad((${digits}::bigint + place)::text, ${digits.length}::int, '0')`;
  await db.$executeRaw`
    UPDATE debit SET status = 'RELEASED', file_id = ${fileId}, trace_number = ${trace}
    FROM outgoing WHERE id = debit_id`;
  await db.$executeRaw`
    INSERT INTO enrolment_event (agency_id, enrolment_id, kind, bank_account_id, file_id,
      trace_number, action_id)
    SELECT ${agency.id}, enrolment_id, 'PRENOTE_SENT', bank_account_id, ${fileId}, ${trace}, ${actionId}
    FROM outgoing WHERE debit_id IS NULL ORDER BY place`;
  // A prenote that goes late has its whole wait all the same.
  const usableFrom = bankingDayAfter(day, debitRulesOf(books).prenoteWait);
  await db.$executeRaw`
    UPDATE enrolment SET status = 'ACTIVE', prenote_date = ${day}::date,
      usable_from = CASE prenote_date WHEN ${day}::date THEN usable_from ELSE ${usableFrom}::date END
    FROM outgoing WHERE id = enrolment_id AND debit_id IS NULL`;
}

/** Writes a banking day's file. The caller holds the register alone, so nothing slips in or out. */
export async function release(books: Books, format: DebitFormat, day: IsoDate): Promise<Outcome> {
  const { db, agency } = books;
  const { debits, prenotes, total } = await gather(books, format, day);
  const [{ due }] = await db.$queryRaw<[{ due: number }]>`
    SELECT count(debit_id)::int AS due FROM (${dueOn(agency.id, format, day)}) due`;
  const batch = { bankingDay: day, entryCount: debits + prenotes, debitTotal: total };
  const file = await format.store(books, batch, (traces) => markSent(books, day, traces));
  const tests = format.hasPrenotes ? ` and ${showCount(prenotes, 'prenote')}` : '';
  const summary = [
    `Writes the ${format.noun} for ${showDate(day)}, with ${showCount(debits, 'debit')} of ${showMoney(total)}${tests}. That day then takes no more.`,
  ];
  if (due > debits)
    summary.push(`It is full, and leaves ${showCount(due - debits, 'debit')} for the next.`);
  return { outboundFileId: file.id, summary };
}

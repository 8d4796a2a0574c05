import { Prisma, type IsoDate } from '@fisc/db';
import { keepAs, showDate, showMoney, type Books, type Outcome } from '@fisc/ledger';
import { writeDebitFile } from '@fisc/programs';
import { storeOutboundFile, type Numbering } from '../../outbound/outbound-file.js';
import { showCount } from '../counts.js';
import { debitRulesOf, lastFiledDay, type Standing } from '../open-day.js';
import { bankingDayAfter, bankingDayBefore, firstDayInTime } from '../timetable.js';
import { nachaEntries } from './nacha-entries.js';

const { sql } = Prisma;

/** A file's total has twelve digits. What would pass it waits for the next file. */
const largestTotal = 999_999_999_999n;

/** The debits and prenotes of a banking day, with any that missed an earlier one. */
function dueOn(agencyId: number, day: IsoDate): Prisma.Sql {
  return sql`
    SELECT d.id AS debit_id, d.enrolment_id, d.account_id, d.bank_account_id, d.amount,
      d.settlement_date AS day
    FROM debit d LEFT JOIN enrolment e ON e.id = d.enrolment_id
    WHERE d.agency_id = ${agencyId} AND d.status = 'SCHEDULED' AND d.settlement_date <= ${day}::date
      AND (e.id IS NULL OR e.status = 'ACTIVE' AND e.usable_from <= ${day}::date)
    UNION ALL
    SELECT NULL, id, account_id, bank_account_id, 0, prenote_date FROM enrolment
    WHERE agency_id = ${agencyId} AND status = 'PRENOTE_DUE' AND prenote_date <= ${day}::date`;
}

/**
 * The banking day that a file should be written for now, if any: the latest whose cut-off has
 * passed, or for staff who will not wait, the next.
 */
export async function dayToRelease(
  standing: Standing,
  { beforeCutOff }: { beforeCutOff: boolean },
): Promise<IsoDate | undefined> {
  const { db, agency, now, today } = standing;
  const closed = bankingDayBefore(firstDayInTime(debitRulesOf(standing), now));
  const day = beforeCutOff && closed <= today ? bankingDayAfter(today) : closed;
  if (day < today || day <= ((await lastFiledDay(db)) ?? '')) return undefined;
  const due = await db.$queryRaw<unknown[]>`${dueOn(agency.id, day)} LIMIT 1`;
  return due.length > 0 ? day : undefined;
}

interface Totals {
  readonly debits: number;
  readonly prenotes: number;
  readonly total: bigint;
}

/** Makes the work table `outgoing`, whose `place` is each entry's in the file. */
async function gather({ db, agency }: Books, day: IsoDate): Promise<Totals> {
  await keepAs(
    db,
    'outgoing',
    sql`
      SELECT due.*,
        (row_number() OVER (ORDER BY b.holder_type, debit_id, enrolment_id) - 1)::int AS place
      FROM (
        SELECT *, sum(amount) OVER (ORDER BY day, debit_id) AS total FROM (${dueOn(agency.id, day)}) due
      ) due
      JOIN bank_account b ON b.id = due.bank_account_id
      WHERE debit_id IS NULL OR total <= ${largestTotal}`,
  );
  const [totals] = await db.$queryRaw<[Totals]>`
    SELECT count(debit_id)::int AS debits, (count(*) - count(debit_id))::int AS prenotes,
      coalesce(sum(amount), 0)::bigint AS total
    FROM outgoing`;
  return totals;
}

async function markSent(books: Books, day: IsoDate, { fileId, traceOf }: Numbering): Promise<void> {
  const { db, agency, actionId } = books;
  const trace = sql`to_char(${traceOf(0)}::bigint + place, 'FM000000000000000')`;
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
export async function release(books: Books, day: IsoDate): Promise<Outcome> {
  const { offsetAccount } = books.settings.require('achOriginator', '', books.today);
  const { debits, prenotes, total } = await gather(books, day);
  const details = {
    kind: 'DEBITS',
    bankingDay: day,
    entryCount: debits + prenotes,
    debitTotal: total,
    creditTotal: offsetAccount ? total : 0n,
  } as const;
  const file = await storeOutboundFile(books, details, async (numbering) => {
    await markSent(books, day, numbering);
    return writeDebitFile({ ...numbering.heading, entries: await nachaEntries(books, numbering) });
  });
  const held = `${showCount(debits, 'debit')} of ${showMoney(total)} and ${showCount(prenotes, 'prenote')}`;
  return {
    outboundFileId: file.id,
    summary: [`Writes the file for ${showDate(day)}, with ${held}. That day then takes no more.`],
  };
}

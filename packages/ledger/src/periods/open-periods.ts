import { Prisma, type FilingFrequency, type IsoDate } from '@fisc/db';
import { dueDateOf } from '../calendar/due-date.js';
import type { Books } from '../ledger.js';
import { keepAs } from '../posting/sets.js';

interface PeriodKind {
  readonly taxType: string;
  readonly frequency: FilingFrequency;
  readonly endDate: IsoDate;
}

/** A subquery for the period that holds a day, if it is open. Periods never overlap. */
export function periodHolding(accountId: Prisma.Sql, day: Prisma.Sql): Prisma.Sql {
  return Prisma.sql`(
    SELECT * FROM (
      SELECT * FROM period WHERE period.account_id = ${accountId} AND end_date >= ${day}
      ORDER BY end_date LIMIT 1
    ) next_to_end WHERE start_date <= ${day})`;
}

/**
 * A query for the periods that would hold the wanted days, where none does yet. Each is a calendar
 * month, quarter or year, by the frequency in force on that day, cut short where the frequency
 * changes. Four weeks and a single event have no calendar, so such a period ends on the day itself.
 */
function periodsToOpen(wanted: Prisma.Sql): Prisma.Sql {
  return Prisma.sql`
      SELECT DISTINCT w.account_id, t.slug AS tax_type, f.frequency,
        greatest(
          coalesce(calendar.start::date, greatest(
            (day - span)::date + 1,
            lag(day) OVER (PARTITION BY w.account_id ORDER BY day) + 1,
            CASE WHEN unit IS NULL THEN (
              SELECT max(end_date) + 1 FROM period WHERE account_id = a.id AND end_date < day
            ) END)),
          prior.until + 1
        ) AS start_date,
        least(coalesce((calendar.start + span)::date - 1, day), past.until)
          AS end_date
      FROM (SELECT DISTINCT account_id, day FROM (${wanted}) w) w
      LEFT JOIN LATERAL ${periodHolding(Prisma.sql`w.account_id`, Prisma.sql`w.day`)} p ON true
      JOIN account a ON a.id = w.account_id
      JOIN tax_type t ON t.id = a.tax_type_id
      LEFT JOIN past_frequency past ON past.account_id = a.id AND past.until >= day AND NOT EXISTS (
        SELECT FROM past_frequency WHERE account_id = a.id AND until >= day AND until < past.until)
      LEFT JOIN past_frequency prior ON prior.account_id = a.id AND prior.until < day AND NOT EXISTS (
        SELECT FROM past_frequency WHERE account_id = a.id AND until < day AND until > prior.until)
      JOIN (VALUES
        ('QUARTER_MONTHLY'::filing_frequency, 'month', interval '1 month'),
        ('SEMI_MONTHLY', 'month', '1 month'),
        ('MONTHLY', 'month', '1 month'),
        ('QUARTERLY', 'quarter', '3 months'),
        ('OFFSET_QUARTERLY', 'quarter', '3 months'),
        ('ANNUAL', 'year', '1 year'),
        ('THIRTEEN_PERIOD', NULL, '28 days'),
        ('ONE_TIME', NULL, '1 day')
      ) f (frequency, unit, span) ON f.frequency = coalesce(past.frequency, a.filing_frequency),
      LATERAL (SELECT CASE f.frequency
        WHEN 'OFFSET_QUARTERLY' THEN date_trunc(unit, day + interval '1 month') - interval '1 month'
        ELSE date_trunc(unit, day::timestamp)
      END) calendar (start)
      WHERE p.id IS NULL`;
}

/**
 * Opens the periods that hold the wanted days.
 *
 * @param wanted A query for `account_id` and `day`. Its accounts are locked.
 */
export async function openPeriods(books: Books, wanted: Prisma.Sql): Promise<void> {
  const { db, agency, settings } = books;
  if ((await keepAs(db, 'new_period', periodsToOpen(wanted))) === 0) return;

  // However many periods open, they have few distinct due dates.
  const kinds = await db.$queryRaw<PeriodKind[]>`
    SELECT DISTINCT tax_type AS "taxType", frequency, end_date::text AS "endDate" FROM new_period`;
  const dueDates = kinds.map((kind) => ({ ...kind, dueDate: dueDateOf(settings, kind) }));
  await db.$executeRaw`
    INSERT INTO period (agency_id, account_id, start_date, end_date, due_date)
    SELECT ${agency.id}, account_id, start_date, end_date, "dueDate"
    FROM new_period n
    JOIN json_to_recordset(${JSON.stringify(dueDates)}::json)
      AS due ("taxType" text, frequency filing_frequency, "endDate" date, "dueDate" date)
      ON ("taxType", due.frequency, "endDate") = (tax_type, n.frequency, end_date)
    ORDER BY account_id, end_date`;
}

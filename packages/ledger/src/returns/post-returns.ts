import { Prisma, type IsoDate } from '@fisc/db';
import { showDate } from '../calendar/dates.js';
import type { Books } from '../ledger.js';
import { periodHolding } from '../periods/open-periods.js';
import type { Remark, RemarkListener } from '../posting/claims.js';
import { postable } from '../posting/match.js';
import { inBatches, keepAs } from '../posting/sets.js';

const { sql } = Prisma;

/** What may be wrong with a return, or worth saying of it, given the end of its period. */
const remarks = {
  'period-mismatch': (end: string): string =>
    `The account's period ends on ${end}, and the return is for another month. Correct the return's period, or the account's filing frequency.`,
  'already-filed': (end: string, what: string): string =>
    `A ${what} is already filed for the period ending ${end}. To change it, send an amendment.`,
  'no-original': (end: string, what: string): string =>
    `No ${what} is filed for the period ending ${end}, so there is none to amend. Send the original first.`,
  repeated: (end: string, what: string): string =>
    `This amendment has already been added to the ${what} for the period ending ${end}. If it is another, give it its own postmark.`,
  replaced: (end: string, what: string): string =>
    `A ${what} was already filed for the period ending ${end}. This one replaces it.`,
};

interface Remarked {
  readonly position: number;
  readonly line: number | null;
  readonly code: keyof typeof remarks;
  readonly endDate: IsoDate;
  readonly hasMoney: boolean;
  readonly series: string | null;
}

function seriesOf(entry: string): Prisma.Sql {
  return sql`(SELECT series FROM tax_return WHERE id = ${Prisma.raw(entry)}.return_id)`;
}

/** Makes the work table `filing`: each return with its kind, or with why it is refused. */
function classify({ db }: Books): Promise<number> {
  return keepAs(
    db,
    'filing',
    sql`
      WITH placed AS (
        SELECT m.position, m.transmission_id, m.line, m.last_line, m.submitted_date, m.declared,
          m.amount IS NOT NULL AS has_money, m.declared ->> 'filing' AS filing,
          m.declared ->> 'series' AS series, p.id AS period_id, p.end_date,
          p.filing_status <> 'NOT_FILED' AND EXISTS (
            SELECT FROM entry e
            WHERE e.period_id = p.id AND e.return_id IS NOT NULL AND e.adjusts_id IS NULL
              AND ${seriesOf('e')} IS NOT DISTINCT FROM m.declared ->> 'series'
              AND (SELECT count(*) FROM entry WHERE adjusts_id = e.id) = 0 OFFSET 0
          ) AS was_filed,
          to_char(m.period_day, 'YYYYMM') = to_char(p.end_date, 'YYYYMM') AS fits
        FROM ${postable} m, LATERAL ${periodHolding(sql`m.account_id`, sql`m.period_day`)} p
        WHERE m.declared IS NOT NULL
      ), ordered AS (
        SELECT *, was_filed OR coalesce(position > min(position)
          FILTER (WHERE fits AND filing IN ('original', 'latest'))
          OVER (PARTITION BY period_id, series), false) AS is_filed
        FROM placed ORDER BY position
      )
      SELECT *, nextval('tax_return_id_seq') AS id,
        CASE
          WHEN NOT is_filed THEN 'ORIGINAL' WHEN filing = 'adds' THEN 'ADDITION' ELSE 'REPLACEMENT'
        END::return_kind AS kind,
        CASE
          WHEN NOT fits THEN 'period-mismatch'
          WHEN filing = 'original' AND is_filed THEN 'already-filed'
          WHEN filing IN ('replaces', 'adds') AND NOT is_filed THEN 'no-original'
          WHEN filing = 'adds' AND EXISTS (
            SELECT FROM tax_return r JOIN entry e ON e.period_id = r.period_id AND e.return_id = r.id
            WHERE r.period_id = ordered.period_id AND r.series IS NOT DISTINCT FROM ordered.series
              AND r.kind = 'ADDITION' AND r.stamp = declared ->> 'stamp'
            GROUP BY r.id HAVING count(*) = 1
          ) THEN 'repeated'
          WHEN filing = 'latest' AND was_filed AND submitted_date < (
            SELECT max(submitted_date) FROM tax_return r
            WHERE r.period_id = ordered.period_id AND r.series IS NOT DISTINCT FROM ordered.series
          ) THEN 'already-filed'
        END AS refusal
      FROM ordered`,
  );
}

async function record({ db, agency, actionId, now }: Books): Promise<void> {
  await db.$executeRaw`
    WITH added AS (
      INSERT INTO tax_return (id, agency_id, period_id, kind, form, submitted_date, processed_at,
        tax_due, lines, facts, transmission_id, line, last_line, series, stamp)
      SELECT id, ${agency.id}, period_id, kind, declared ->> 'form', submitted_date, ${now},
        (declared ->> 'taxDue')::bigint, declared -> 'lines', declared -> 'facts', transmission_id,
        line, last_line, series, declared ->> 'stamp'
      FROM filing WHERE refusal IS NULL ORDER BY id
      RETURNING id, period_id, kind, tax_due, submitted_date
    )
    INSERT INTO entry (agency_id, period_id, type, side, amount, submitted_date, processed_at,
      action_id, return_id)
    SELECT ${agency.id}, period_id,
      CASE kind WHEN 'ORIGINAL' THEN 'ORIGINAL_RETURN' ELSE 'AMENDED_RETURN' END::entry_type,
      'LIABILITY', tax_due, submitted_date, ${now}, ${actionId}, id
    FROM added`;
  await db.$executeRaw`
    INSERT INTO schedule_line (agency_id, return_id, line, schedule, description, reference, date,
      amount, details)
    SELECT ${agency.id}, f.id, s.line, s.schedule, s.description, s.reference, s.date, s.amount,
      s.details
    FROM filing f, jsonb_populate_recordset(NULL::schedule_line, f.declared -> 'schedule')
      WITH ORDINALITY s
    WHERE f.refusal IS NULL ORDER BY f.id, s.ordinality`;
}

/** A replacement reverses every return of its series before it that still stands. */
async function reverseReplaced({ db, agency, actionId, now }: Books): Promise<void> {
  await db.$executeRaw`
    INSERT INTO entry (agency_id, period_id, type, side, amount, submitted_date, processed_at,
      action_id, return_id, adjusts_id)
    SELECT ${agency.id}, e.period_id, 'REVERSAL', 'LIABILITY', -e.amount, latest.submitted_date,
      ${now}, ${actionId}, e.return_id, e.id
    FROM (
      SELECT DISTINCT ON (period_id, series) period_id, series, id, submitted_date FROM filing
      WHERE refusal IS NULL AND kind = 'REPLACEMENT' ORDER BY period_id, series, id DESC
    ) latest, LATERAL (
      SELECT * FROM entry WHERE period_id = latest.period_id OFFSET 0
    ) e
    WHERE e.return_id < latest.id AND e.adjusts_id IS NULL
      AND ${seriesOf('e')} IS NOT DISTINCT FROM latest.series
      AND (SELECT count(*) FROM entry WHERE adjusts_id = e.id) = 0
    ORDER BY e.id`;
}

function toRemark({ position, line, code, endDate, hasMoney, series }: Remarked): Remark {
  const isRefused = code !== 'replaced';
  return {
    position,
    line,
    outcome: isRefused && !hasMoney ? 'rejected' : 'accepted',
    severity: isRefused ? 'error' : 'warning',
    code: `return.${code}`,
    message: remarks[code](showDate(endDate), series ? `return (${series})` : 'return'),
    consequence:
      isRefused && hasMoney ? 'The payment is posted, and the return is not.' : undefined,
  };
}

export async function postReturns(books: Books, listen: RemarkListener): Promise<void> {
  if ((await classify(books)) === 0) return;
  await record(books);
  await reverseReplaced(books);
  const remarked = sql`
    SELECT position, line, coalesce(refusal, 'replaced') AS code, end_date::text AS "endDate",
      has_money AS "hasMoney", series
    FROM filing WHERE refusal IS NOT NULL OR (filing = 'latest' AND is_filed) ORDER BY position`;
  for await (const rows of inBatches<Remarked>(books.db, remarked)) listen(rows.map(toRemark));
}

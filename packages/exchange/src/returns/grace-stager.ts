import { Prisma, type IsoDate } from '@fisc/db';
import { addDays, bytesCell, inBatches, keepAs, showDate } from '@fisc/ledger';
import type { Remark, RemarkListener } from '@fisc/ledger';
import type { PlacedItem, Stager } from '../intake/stager.js';
import { TableStager, type Row } from '../intake/table-stager.js';

const { sql } = Prisma;

interface Outcome {
  readonly position: number;
  readonly line: number;
  readonly isPosted: boolean;
  readonly firstDate: IsoDate;
  readonly deadline: IsoDate;
}

/** The returns of one rejected set share a line, and need the notice once. */
const outcomes = sql`
  SELECT DISTINCT ON (line, deadline) position, line, return_id IS NOT NULL AS "isPosted",
    first_date::text AS "firstDate", deadline::text
  FROM grace_outcome WHERE return_id IS NULL OR rejection_id IS NOT NULL
  ORDER BY line, deadline, position`;

function remarkOf({ position, line, isPosted, firstDate, deadline }: Outcome): Remark {
  // The outcome `accepted` leaves the item's own as it is.
  const notice = { position, line, outcome: 'accepted', severity: 'warning' } as const;
  const first = showDate(firstDate);
  if (isPosted) {
    const message = `This corrects the return that was rejected on ${first}, so it is filed as of that day.`;
    return { ...notice, code: 'return.date-kept', message };
  }
  const message = `Correct the return and send it again by ${showDate(deadline)}, and it keeps the filing date of ${first}.`;
  return { ...notice, code: 'return.correct-by', message };
}

/**
 * Remembers the rejected returns that have a `grace`, and gives their date to a correction that
 * comes in time. It posts before the claims, and `afterClaims` after them.
 */
export class GraceStager extends TableStager {
  readonly takesRejected = true;
  readonly afterClaims: Stager = { runsAlone: false, post: (listen) => this.#remember(listen) };
  protected readonly table = 'graced_return';
  protected readonly columns = `position int, line int, taxpayer_hash bytea, tin_hash bytea,
    tax_type text, period_end date, report text, subject text, own_deadline date`;
  #hasClaims = false;
  #isMatched = false;

  protected rowOf({ item, position }: PlacedItem): Row | undefined {
    if (item.kind !== 'return' || !item.grace) return undefined;
    const { line, taxpayerId, tin, taxType, periodEnd, grace } = item;
    if (!taxType || !periodEnd || !(taxpayerId ?? tin)) return undefined;
    const { books, receivedDate } = this.file;
    this.#hasClaims ||= item.outcome !== 'rejected';
    return {
      position,
      line,
      taxpayer_hash: taxpayerId && bytesCell(books.vault.hash('taxpayer-id', taxpayerId)),
      tin_hash: tin && bytesCell(books.vault.hash('tin', tin)),
      tax_type: taxType,
      period_end: periodEnd,
      report: grace.report,
      subject: grace.subject,
      own_deadline: addDays(receivedDate, grace.days),
    };
  }

  /** Finds each return the earliest rejection that is still open, and backdates its claim. */
  protected async postRows(): Promise<void> {
    const { books, receivedDate } = this.file;
    const { db, agency } = books;
    await keepAs(
      db,
      'grace_match',
      sql`
        SELECT g.*, r.id AS rejection_id, coalesce(r.deadline, g.own_deadline) AS deadline,
          coalesce(r.received_date, ${receivedDate}::date) AS first_date
        FROM graced_return g LEFT JOIN LATERAL (
          SELECT * FROM rejection
          WHERE agency_id = ${agency.id} AND (taxpayer_hash = g.taxpayer_hash OR tin_hash = g.tin_hash)
            AND (period_end, tax_type, report) = (g.period_end, g.tax_type, g.report)
            AND coalesce(subject = g.subject, true) AND corrected_by_id IS NULL
            AND ${receivedDate}::date BETWEEN received_date AND deadline
          ORDER BY received_date, subject NULLS LAST, id LIMIT 1
        ) r ON true`,
    );
    this.#isMatched = true;
    if (!this.#hasClaims) return;
    await db.$executeRaw`
      UPDATE claim c SET submitted_date = m.first_date,
        declared = jsonb_set(declared, '{facts}', coalesce(declared -> 'facts', '[]') ||
          jsonb_build_object('label', 'Filing date kept', 'value', format(
            'First received on %s, and corrected on %s.',
            to_char(m.first_date, 'MM/DD/YYYY'), ${showDate(receivedDate)}::text)))
      FROM grace_match m WHERE m.position = c.position AND m.rejection_id IS NOT NULL`;
  }

  async #remember(listen: RemarkListener): Promise<void> {
    if (!this.#isMatched) return;
    const { books, transmissionId, receivedDate } = this.file;
    const { db, agency } = books;
    // A duplicate leaves nothing to correct.
    const exceptDuplicates = this.#hasClaims
      ? sql`WHERE position NOT IN (SELECT position FROM filing WHERE refusal = 'already-filed')`
      : Prisma.empty;
    await keepAs(
      db,
      'grace_outcome',
      sql`SELECT m.*, p.id AS return_id
          FROM grace_match m LEFT JOIN posted_return p USING (position) ${exceptDuplicates}`,
    );
    await db.$executeRaw`
      UPDATE rejection r SET corrected_by_id = o.return_id
      FROM grace_outcome o WHERE r.id = o.rejection_id AND o.return_id IS NOT NULL`;
    await db.$executeRaw`
      INSERT INTO rejection (agency_id, transmission_id, line, taxpayer_hash, tin_hash, tax_type,
        period_end, report, subject, received_date, deadline)
      SELECT ${agency.id}, ${transmissionId}, line, taxpayer_hash, tin_hash, tax_type,
        period_end, report, subject, ${receivedDate}::date, deadline
      FROM grace_outcome WHERE return_id IS NULL AND rejection_id IS NULL ORDER BY position`;
    for await (const rows of inBatches<Outcome>(db, outcomes)) listen(rows.map(remarkOf));
  }
}

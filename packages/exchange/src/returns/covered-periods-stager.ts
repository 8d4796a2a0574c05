import type { PlacedItem } from '../intake/stager.js';
import { TableStager, type Row } from '../intake/table-stager.js';

/**
 * A return may cover earlier periods than its own, as a quarter's does for a filer who deposits
 * monthly. This carries their credit to the tax that it was paid for.
 */
export class CoveredPeriodsStager extends TableStager {
  protected readonly table = 'covering_return';
  protected readonly columns = 'position int, covers_from date';

  protected rowOf({ item, position }: PlacedItem): Row | undefined {
    if (item.kind !== 'return' || !item.coversFrom) return undefined;
    return { position, covers_from: item.coversFrom };
  }

  /** As when a clerk carries it, the credit is dated when the last of its money was paid. */
  protected async postRows(): Promise<void> {
    const { db, agency, actionId, now } = this.file.books;
    await db.$executeRaw`
      WITH carried AS (
        SELECT DISTINCT ON (earlier.id) earlier.id AS from_id, own.id AS to_id,
          earlier.total_resources - earlier.total_liabilities AS amount
        FROM covering_return c JOIN posted_return posted USING (position),
          LATERAL (SELECT period_id FROM tax_return WHERE id = posted.id OFFSET 0) r,
          LATERAL (SELECT * FROM period WHERE id = r.period_id OFFSET 0) own,
          LATERAL (
            SELECT * FROM period WHERE account_id = own.account_id
              AND end_date >= c.covers_from AND end_date < own.start_date OFFSET 0
          ) earlier
        WHERE earlier.filing_status = 'NOT_FILED'
          AND earlier.total_resources > earlier.total_liabilities
        ORDER BY earlier.id, own.id
      )
      INSERT INTO entry (agency_id, period_id, type, side, amount, submitted_date, processed_at,
        action_id)
      SELECT ${agency.id}, half.period_id, half.type, 'RESOURCE', half.amount, paid.day, ${now},
        ${actionId}
      FROM carried, LATERAL (
        SELECT max(submitted_date) FROM entry e
        WHERE period_id = from_id AND side = 'RESOURCE' AND adjusts_id IS NULL
          AND e.amount + (SELECT coalesce(sum(amount), 0) FROM entry WHERE adjusts_id = e.id) > 0
      ) paid (day), LATERAL (VALUES
        (from_id, 'CREDIT_OUT'::entry_type, -carried.amount), (to_id, 'CREDIT_IN', carried.amount)
      ) half (period_id, type, amount)
      WHERE paid.day IS NOT NULL
      ORDER BY from_id, half.amount`;
  }
}

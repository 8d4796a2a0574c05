import { Prisma } from '@fisc/db';
import { inBatches, insertRows, type Books } from '@fisc/ledger';
import { stateAdministrator } from '@fisc/programs';
import { sharePeriod, type Movement, type OwingLine, type Share } from './share-period.js';

const { sql } = Prisma;

type OfPeriod<Row> = Row & { readonly periodId: bigint };

async function byPeriod<Row>(
  { db }: Books,
  periodIds: bigint[],
  ofOne: Prisma.Sql,
): Promise<Map<bigint, Row[]>> {
  const rows = await db.$queryRaw<OfPeriod<Row>[]>`
    SELECT wanted.id AS "periodId", found.*
    FROM unnest(${periodIds}::bigint[]) wanted (id), LATERAL (${ofOne} OFFSET 0) found
    ORDER BY found.id`;
  const groups = new Map<bigint, Row[]>(periodIds.map((id) => [id, []]));
  for (const row of rows) groups.get(row.periodId)?.push(row);
  return groups;
}

const linesOfPeriod = sql`
  SELECT l.id, l.return_id AS "returnId", coalesce(l.total_due - l.credit, 0) AS owed,
    coalesce(l.administrator <> ${stateAdministrator}, false) AS "isForLocality",
    l.payment_method AS "paymentMethod"
  FROM tax_return r JOIN locality_line l ON l.return_id = r.id WHERE r.period_id = wanted.id`;

const sharesOfPeriod = sql`
  SELECT s.id, s.line_id AS "lineId", s.payment_id AS "paymentId", s.amount
  FROM tax_return r JOIN locality_line l ON l.return_id = r.id JOIN locality_share s ON s.line_id = l.id
  WHERE r.period_id = wanted.id`;

function movementsOfPeriod(lastShared: bigint): Prisma.Sql {
  return sql`
    SELECT e.id, e.return_id AS "returnId", e.payment_id AS "paymentId", e.id > ${lastShared} AS "isNew",
      CASE e.side WHEN 'RESOURCE' THEN e.amount ELSE 0 END AS amount,
      (SELECT method FROM payment p JOIN remittance m ON m.id = p.remittance_id WHERE p.id = e.payment_id)
    FROM entry e
    WHERE e.period_id = wanted.id AND (e.type = 'ORIGINAL_RETURN' OR e.side = 'RESOURCE'
      AND coalesce((SELECT type FROM entry WHERE id = e.adjusts_id), e.type) <> 'CREDIT_IN')`;
}

async function sharePeriods(books: Books, ids: bigint[], lastShared: bigint): Promise<void> {
  const lines = await byPeriod<OwingLine>(books, ids, linesOfPeriod);
  const shares = await byPeriod<Share>(books, ids, sharesOfPeriod);
  const movements = await byPeriod<Movement>(books, ids, movementsOfPeriod(lastShared));
  const added = ids.flatMap((id) =>
    sharePeriod({
      lines: lines.get(id) ?? [],
      shares: shares.get(id) ?? [],
      movements: movements.get(id) ?? [],
    }),
  );
  const rows = added.map((share) => ({
    agency_id: books.agency.id,
    line_id: `${share.lineId}`,
    payment_id: `${share.paymentId}`,
    entry_id: `${share.entryId}`,
    amount: `${share.amount}`,
    is_for_locality: share.isForLocality,
  }));
  await insertRows(books.db, 'locality_share', rows);
}

/** Lines are read for this many periods at a time. */
const periodsAtOnce = 200;

/**
 * Shares out all that has been posted since the last exports, and gives the last entry that it saw.
 * The caller holds the register alone, so no entry of the agency with a lower id can still come.
 */
export async function sharePayments(books: Books): Promise<bigint> {
  const { db, agency } = books;
  const { _max } = await db.localityExportRun.aggregate({ _max: { lastEntryId: true } });
  const lastShared = _max.lastEntryId ?? 0n;
  const touched = sql`
    SELECT id FROM (
      SELECT DISTINCT period_id AS id FROM entry WHERE id > ${lastShared} AND agency_id = ${agency.id}
    ) touched
    WHERE EXISTS (
      SELECT FROM tax_return r JOIN locality_line l ON l.return_id = r.id
      WHERE r.period_id = touched.id AND l.total_due IS NOT NULL OFFSET 0
    ) ORDER BY id`;
  for await (const periods of inBatches<{ id: bigint }>(db, touched)) {
    const ids = periods.map(({ id }) => id);
    for (let start = 0; start < ids.length; start += periodsAtOnce)
      await sharePeriods(books, ids.slice(start, start + periodsAtOnce), lastShared);
  }
  const latest = await db.entry.aggregate({
    where: { id: { gt: lastShared } },
    _max: { id: true },
  });
  return latest._max.id ?? lastShared;
}

import { Prisma, toDateColumn, type LocalityExportKind } from '@fisc/db';
import { inBatches, keepAs, showDate, showMoney, sum, type Books } from '@fisc/ledger';
import {
  oneSpotFileName,
  writeOneSpot,
  type OneSpotKind,
  type OneSpotTotals,
} from '@fisc/programs';
import { showCount } from '../../debits/counts.js';
import { storeSealedFile } from '../../outbound/sealed-file.js';
import { isSelfAdministered, localitiesOn } from '../localities.js';
import { records } from './records.js';
import type { ExportSlot } from './timetable.js';

const { sql } = Prisma;

/** What every trailer has room for. A record that would pass it waits for the next file. */
const largestTotal = 99_999_999_999n;

export function oneSpotKindOf(kind: LocalityExportKind): OneSpotKind {
  return kind.toLowerCase() as Lowercase<LocalityExportKind>;
}

/** A query for the `id`, `locality` and `amount` of the lines or shares that wait for a slot. */
function waiting(agencyId: number, { kind, time }: ExportSlot): Prisma.Sql {
  if (kind === 'RETURNS') {
    return sql`
      SELECT l.id, l.locality, l.total_due AS amount
      FROM locality_line l, LATERAL (SELECT processed_at FROM tax_return WHERE id = l.return_id OFFSET 0) r
      WHERE l.agency_id = ${agencyId} AND l.export_id IS NULL AND l.administrator <> 'STATE'
        AND r.processed_at < ${time}`;
  }
  return sql`
    SELECT s.id, l.locality, s.amount
    FROM locality_share s, LATERAL (SELECT locality FROM locality_line WHERE id = s.line_id OFFSET 0) l,
      LATERAL (SELECT processed_at FROM entry WHERE id = s.entry_id OFFSET 0) e
    WHERE s.agency_id = ${agencyId} AND s.export_id IS NULL AND s.is_for_locality
      AND (s.amount > 0) = ${kind === 'PAYMENTS'} AND e.processed_at < ${time}`;
}

/**
 * Makes the work table `exported`, and gives the totals of each file to write: one for each
 * self-administered locality, and for any other that still has records from when it was one.
 */
async function gather(books: Books, slot: ExportSlot): Promise<OneSpotTotals[]> {
  const { db, agency } = books;
  await keepAs(
    db,
    'exported',
    sql`
      SELECT id, locality, amount FROM (
        SELECT *, sum(abs(amount)) OVER (PARTITION BY locality ORDER BY id) AS running
        FROM (${waiting(agency.id, slot)}) waiting
      ) summed WHERE running <= ${largestTotal}`,
  );
  await db.$executeRaw`CREATE INDEX ON exported (locality)`;
  const codes = (await localitiesOn(books, slot.day))
    .filter(isSelfAdministered)
    .map(({ code }) => code);
  return db.$queryRaw<OneSpotTotals[]>`
    SELECT locality, count(id)::int AS count, coalesce(sum(amount), 0)::bigint AS total
    FROM exported FULL JOIN unnest(${codes}::text[]) listed (locality) USING (locality)
    GROUP BY locality ORDER BY locality`;
}

async function* textOf(
  { db, agency }: Books,
  kind: LocalityExportKind,
  totals: OneSpotTotals,
): AsyncGenerator<string> {
  const { rows, line } = records[kind];
  if (totals.count > 0) {
    for await (const batch of inBatches<never>(db, rows(totals.locality, agency.timeZone)))
      yield batch.map(line).join('');
  }
  yield writeOneSpot.trailer(oneSpotKindOf(kind), totals);
}

/** Writes one day's file of one kind for every locality, and says so in a sentence. */
export async function writeExports(
  books: Books,
  slot: ExportSlot,
  lastEntryId: bigint,
): Promise<string> {
  const { db, agency } = books;
  const { kind, day } = slot;
  const run = { agencyId: agency.id, kind, day: toDateColumn(day) };
  await db.localityExportRun.create({ data: { ...run, lastEntryId } });
  const files = await gather(books, slot);
  for (const totals of files) {
    const { locality, count, total } = totals;
    const fileName = oneSpotFileName(oneSpotKindOf(kind), locality, day);
    const file = await storeSealedFile(books, fileName, textOf(books, kind, totals));
    await db.localityExport.create({
      data: { ...run, locality, recordCount: count, amount: total, fileId: file.id },
    });
  }
  await db.$executeRaw`
    UPDATE ${Prisma.raw(kind === 'RETURNS' ? 'locality_line' : 'locality_share')} written SET export_id = x.id
    FROM exported JOIN locality_export x USING (locality)
    WHERE written.id = exported.id AND x.agency_id = ${agency.id}
      AND x.kind = ${kind}::locality_export_kind AND x.day = ${day}::date`;
  const count = files.reduce((all, file) => all + file.count, 0);
  const total = sum(files.map((file) => file.total));
  return `Writes ${showCount(files.length, 'file')} of ${oneSpotKindOf(kind)} for ${showDate(day)}, with ${showCount(count, 'record')} of ${showMoney(total)}.`;
}

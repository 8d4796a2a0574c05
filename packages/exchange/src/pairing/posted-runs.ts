import type { Books } from '@fisc/ledger';
import type { SerialRun } from '@fisc/programs';

export function postedRuns(
  { db, agency }: Books,
  program: string,
  series: string,
): Promise<SerialRun[]> {
  return db.$queryRaw<SerialRun[]>`
    SELECT key, (figures ->> 'first')::float8 AS first, (figures ->> 'last')::float8 AS last
    FROM paired_file
    WHERE agency_id = ${agency.id} AND program = ${program} AND status = 'MATCHED'
      AND figures ->> 'series' = ${series}
    ORDER BY first`;
}

import type { Ledger } from '@fisc/ledger';

/** An error rate is of the files of so many days. */
export const errorRecordDays = 90;

const commonestCount = 5;

export interface CommonError {
  readonly code: string;
  readonly program: string | null;
  /** Of its latest finding. */
  readonly message: string;
  readonly fileCount: number;
  readonly findingCount: number;
}

/** How a partner's recent files have fared, tests among them. */
export interface ErrorRecord {
  readonly fileCount: number;
  /** Those rejected, or accepted with errors. */
  readonly faultyCount: number;
  /** By the number of files that had each, so that one large file does not drown the rest. */
  readonly commonest: readonly CommonError[];
}

interface Owned {
  readonly partnerId: bigint;
  readonly program: string | null;
}

/** Gives a way to get the record of each of these partners: in one program, or in all. */
export async function errorRecordsOf(
  { db, agency, clock }: Ledger,
  partnerIds: readonly bigint[],
): Promise<(partnerId: bigint, program?: string) => ErrorRecord> {
  const since = new Date(clock().getTime() - errorRecordDays * 24 * 60 * 60 * 1000);
  const files = await db.transmission.groupBy({
    by: ['partnerId', 'program', 'verdict'],
    where: { partnerId: { in: [...partnerIds] }, receivedAt: { gte: since }, status: 'PROCESSED' },
    _count: true,
  });
  const errors = await db.$queryRaw<(CommonError & Owned)[]>`
    SELECT counted.*, (SELECT message FROM finding WHERE id = latest) AS message
    FROM (
      SELECT t.partner_id AS "partnerId", t.program, f.code, max(f.id) AS latest,
        count(DISTINCT t.id)::int AS "fileCount", count(*)::int AS "findingCount"
      FROM transmission t JOIN finding f ON f.transmission_id = t.id AND f.severity = 'ERROR'
      WHERE t.agency_id = ${agency.id} AND t.partner_id = ANY (${partnerIds}::bigint[])
        AND t.received_at >= ${since}
      GROUP BY t.partner_id, t.program, f.code
    ) counted
    ORDER BY "fileCount" DESC, "findingCount" DESC, code`;

  return (partnerId, program) => {
    const isOwn = (row: { partnerId: bigint | null; program: string | null }): boolean =>
      row.partnerId === partnerId && (!program || row.program === program);
    const total = (groups: typeof files): number =>
      groups.filter(isOwn).reduce((count, { _count }) => count + _count, 0);
    return {
      fileCount: total(files),
      faultyCount: total(files.filter(({ verdict }) => verdict !== 'ACCEPTED')),
      commonest: errors.filter(isOwn).slice(0, commonestCount),
    };
  };
}

import { toDateColumn, type IsoDate, type Prisma } from '@fisc/db';
import type { KeyHolder } from './keys.js';

// All that a locality's key can reach. Each query is held to the key's own locality.

const withFirstPull = { file: true, pulls: { orderBy: { id: 'asc' }, take: 1 } } as const;

export type OfferedExport = Prisma.LocalityExportGetPayload<{ include: typeof withFirstPull }>;

export interface ExportSearch {
  readonly from?: IsoDate;
  readonly to?: IsoDate;
  readonly isPulled?: boolean;
}

/** Three for each weekday of more than a year. */
export const exportsListed = 999;

/** The newest first. */
export function exportsFor(
  { ledger, key }: KeyHolder,
  { from, to, isPulled }: ExportSearch,
): Promise<OfferedExport[]> {
  return ledger.db.localityExport.findMany({
    where: {
      locality: key.locality,
      day: { ...(from && { gte: toDateColumn(from) }), ...(to && { lte: toDateColumn(to) }) },
      ...(isPulled !== undefined && { pulls: isPulled ? { some: {} } : { none: {} } }),
    },
    include: withFirstPull,
    orderBy: [{ day: 'desc' }, { kind: 'asc' }],
    take: exportsListed,
  });
}

export function exportNamed(
  { ledger, key }: KeyHolder,
  fileName: string,
): Promise<OfferedExport | null> {
  return ledger.db.localityExport.findFirst({
    where: { locality: key.locality, file: { fileName } },
    include: withFirstPull,
  });
}

export async function recordPull({ ledger, key }: KeyHolder, exportId: bigint): Promise<void> {
  await ledger.db.localityPull.create({
    data: { agencyId: key.agencyId, exportId, keyId: key.id, pulledAt: ledger.clock() },
  });
}

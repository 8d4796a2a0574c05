import type { Books } from '@fisc/ledger';

/** The next number of a series, from 1. The series is held until the transaction ends, so none is skipped. */
export async function nextNumber({ db, agency, vault }: Books, series: string): Promise<number> {
  const [row] = await db.$queryRaw<[{ number: number }]>`
    INSERT INTO number_series AS s (agency_id, name_hash, last_number)
    VALUES (${agency.id}, ${vault.hash('series', series)}, 1)
    ON CONFLICT (agency_id, name_hash) DO UPDATE SET last_number = s.last_number + 1
    RETURNING last_number AS number`;
  return row.number;
}

import type { Prisma } from '@fisc/db';
import type { Books } from '../ledger.js';
import { keepAs } from '../posting/sets.js';

/**
 * @param changes A query for `account_id`, `frequency`, and `until`: the last day under the old
 * frequency, or null if the new one has always held. No period of the account ends after it.
 */
export async function changeFrequencies({ db, agency }: Books, changes: Prisma.Sql): Promise<void> {
  if ((await keepAs(db, 'frequency_change', changes)) === 0) return;
  await db.$executeRaw`
    INSERT INTO past_frequency (agency_id, account_id, until, frequency)
    SELECT ${agency.id}, a.id, c.until, coalesce((
      SELECT frequency FROM past_frequency p
      WHERE p.account_id = a.id AND p.until >= c.until ORDER BY p.until LIMIT 1
    ), a.filing_frequency)
    FROM frequency_change c JOIN account a ON a.id = c.account_id
    WHERE c.until IS NOT NULL
    ON CONFLICT DO NOTHING`;
  // A change that was set for a later date gives way.
  await db.$executeRaw`
    DELETE FROM past_frequency p USING frequency_change c
    WHERE p.account_id = c.account_id AND (c.until IS NULL OR p.until > c.until)`;
  await db.$executeRaw`
    UPDATE account a SET filing_frequency = c.frequency
    FROM frequency_change c WHERE a.id = c.account_id`;
}

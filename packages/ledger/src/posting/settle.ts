import { Prisma } from '@fisc/db';
import type { Books } from '../ledger.js';
import { reassess } from '../penalties/reassess.js';
import { applyCredits } from './apply.js';
import { inBatches } from './sets.js';

/**
 * Follows an action's entries through: penalty and interest are computed again where they stand
 * assessed, and credits are applied. It ends every action, so that none can forget it.
 */
export async function settle(books: Books): Promise<void> {
  // A period that holds payments alone has nothing for them to pay.
  const touched = Prisma.sql`
    SELECT id FROM (
      SELECT DISTINCT period_id AS id
      FROM (SELECT period_id FROM entry WHERE action_id = ${books.actionId} OFFSET 0) added
      ORDER BY 1 OFFSET 0
    ) touched
    WHERE (
      SELECT true FROM entry
      WHERE period_id = touched.id AND type <> 'PAYMENT' LIMIT 1
    ) OR (SELECT assessed_through IS NOT NULL FROM period WHERE id = touched.id)`;
  for await (const periods of inBatches<{ id: bigint }>(books.db, touched)) {
    const ids = periods.map(({ id }) => id);
    await reassess(books, ids);
    await applyCredits(books, ids);
  }
}

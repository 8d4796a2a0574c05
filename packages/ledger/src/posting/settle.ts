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
  const touched = Prisma.sql`
    SELECT DISTINCT period_id AS id FROM entry WHERE action_id = ${books.actionId} ORDER BY 1`;
  for await (const periods of inBatches<{ id: bigint }>(books.db, touched)) {
    const ids = periods.map(({ id }) => id);
    await reassess(books, ids);
    await applyCredits(books, ids);
  }
}

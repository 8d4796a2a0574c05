import { Prisma, type Remittance } from '@fisc/db';
import { z } from 'zod';
import { command } from '../actions/command.js';
import * as input from '../actions/inputs.js';
import { lockAccounts, lockRemittances } from '../actions/locks.js';
import { found, Refusal } from '../actions/refusal.js';
import type { Books } from '../ledger.js';
import { showMoney } from '../money/cents.js';
import { assertWhole } from '../posting/post.js';

/**
 * Takes back all of some remittances, wherever their money now is.
 *
 * @param ids A query for remittances that are active and locked.
 */
export async function reverseRemittances(books: Books, ids: Prisma.Sql): Promise<void> {
  const { db, agency, actionId, now, today } = books;
  await lockAccounts(
    books,
    Prisma.sql`SELECT account_id FROM payment JOIN period ON period.id = period_id
               WHERE remittance_id IN (${ids}) AND status = 'POSTED'`,
  );
  await db.$executeRaw`
    WITH reversed AS (
      UPDATE payment SET status = 'REVERSED'
      WHERE remittance_id IN (${ids}) AND status = 'POSTED' RETURNING id
    )
    INSERT INTO entry (agency_id, period_id, type, side, amount, submitted_date, processed_at,
      action_id, payment_id, adjusts_id)
    SELECT ${agency.id}, period_id, 'REVERSAL', side, -amount, ${today}::date, ${now}, ${actionId},
      payment_id, e.id
    FROM reversed JOIN entry e ON e.payment_id = reversed.id ORDER BY e.id`;
  await db.$executeRaw`
    UPDATE suspense_item SET status = 'REVERSED', resolution_id = ${actionId}
    WHERE remittance_id IN (${ids}) AND status IN ('OPEN', 'MARKED_FOR_RETURN')`;
  await db.$executeRaw`
    UPDATE remittance SET status = 'REVERSED', reversal_id = ${actionId} WHERE id IN (${ids})`;
  await assertWhole(books, ids);
}

/** A locked remittance of money received, which can still be reversed. */
export async function reversible({ db }: Books, id: bigint): Promise<Remittance> {
  const remittance = found(
    await db.remittance.findFirst({ where: { id } }),
    'remittance',
    'remittanceId',
  );
  if (remittance.status !== 'ACTIVE') {
    throw new Refusal('ALREADY_DONE', 'The remittance is already reversed.', 'remittanceId');
  }
  if (remittance.amount < 0n) {
    const message = 'This is a debit. Match it, in suspense, to the credit that it takes back.';
    throw new Refusal('NOT_ALLOWED', message, 'remittanceId');
  }
  if (await db.suspenseItem.findFirst({ where: { remittanceId: id, status: 'RETURNED' } })) {
    throw new Refusal('ALREADY_DONE', 'This money has already gone back.', 'remittanceId');
  }
  return remittance;
}

/** For a dishonored check, or one that was keyed by mistake. */
export const reverseRemittance = command({
  kind: 'reverseRemittance',
  input: z.object({ remittanceId: input.id }),
  async run(books, { remittanceId }) {
    await lockRemittances(books, [remittanceId]);
    const { dln, amount } = await reversible(books, remittanceId);
    await reverseRemittances(books, Prisma.sql`SELECT ${remittanceId}::bigint`);
    return { remittanceId, summary: [`Reverses all ${showMoney(amount)} of remittance ${dln}.`] };
  },
});

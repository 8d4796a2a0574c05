import { Prisma } from '@fisc/db';
import { soleAccountNumbered, taxpayerIdHash } from '../accounts/account-number.js';
import type { Books } from '../ledger.js';
import { createClaimTable, stageClaims } from '../posting/claims.js';
import { postStagedClaims } from '../posting/post.js';
import { inBatches, keepAs } from '../posting/sets.js';
import { claimOf, withOrigin } from './item-claim.js';

/**
 * Posts the suspense items that were waiting for an account which is now open under their number
 * or TIN, and gives their count. The caller holds the register alone, so no clerk can be resolving one.
 *
 * @param numbers A query for `account_id` and `number_hash`.
 */
export async function rematch(books: Books, numbers: Prisma.Sql): Promise<number> {
  const { db, agency, vault, actionId } = books;
  const count = await keepAs(
    db,
    'rematched',
    Prisma.sql`
      SELECT DISTINCT ON (s.id) s.id, a.id AS account_id
      FROM (${numbers}) n
      JOIN account a ON a.id = n.account_id AND a.status = 'OPEN', LATERAL (
        SELECT *, 1 AS rank FROM suspense_item
        WHERE agency_id = ${agency.id} AND taxpayer_id_hash = n.number_hash
          AND ${soleAccountNumbered(agency.id, 'a.tax_type_id', 'a.number')} IS NOT NULL
        UNION ALL
        SELECT *, 2 FROM suspense_item
        WHERE agency_id = ${agency.id}
          AND tin_hash = (SELECT tin_hash FROM customer WHERE id = a.customer_id)
          AND 1 = (
            SELECT count(*) FROM account
            WHERE customer_id = a.customer_id AND tax_type_id = a.tax_type_id AND status = 'OPEN')
        OFFSET 0
      ) s
      WHERE s.status = 'OPEN' AND s.reason IN ('UNKNOWN_ACCOUNT', 'CLOSED_ACCOUNT')
        AND s.tax_type_id = a.tax_type_id
        AND (s.tin_hash IS NULL OR s.tin_hash = (SELECT tin_hash FROM customer WHERE id = a.customer_id))
      ORDER BY s.id, rank`,
  );
  if (count === 0) return 0;

  await createClaimTable(db);
  let position = 0;
  const matches = Prisma.sql`SELECT id, account_id AS "accountId" FROM rematched ORDER BY id`;
  for await (const rows of inBatches<{ id: bigint; accountId: bigint }>(db, matches)) {
    const accountIds = new Map(rows.map(({ id, accountId }) => [id, accountId]));
    const where = { id: { in: [...accountIds.keys()] } };
    await db.suspenseItem.updateMany({ where, data: { status: 'POSTED', resolutionId: actionId } });
    const items = await db.suspenseItem.findMany({
      where,
      include: withOrigin,
      orderBy: { id: 'asc' },
    });
    const claims = items.map((item) => ({
      ...claimOf(vault, item),
      position: position++,
      accountId: accountIds.get(item.id),
    }));
    await stageClaims(db, claims);
  }
  // Remarks would be about lines of earlier files. Money that still cannot post is suspended anew.
  await postStagedClaims(books, () => undefined);
  return count;
}

/** As `rematch`, for some numbers of one account. */
export function rematchNumbers(
  books: Books,
  accountId: bigint,
  numbers: readonly string[],
): Promise<number> {
  const hashes = numbers.map((number) => taxpayerIdHash(books.vault, number).toString('hex'));
  return rematch(
    books,
    Prisma.sql`SELECT ${accountId}::bigint AS account_id, decode(hash, 'hex') AS number_hash
               FROM unnest(${hashes}::text[]) AS hash`,
  );
}

export function showRematched(count: number): string[] {
  if (count === 0) return [];
  return [
    `Posts ${count} suspense ${count === 1 ? 'item' : 'items'} that waited for this account.`,
  ];
}

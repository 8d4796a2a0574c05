import { Prisma } from '@fisc/db';
import * as ledger from '@fisc/ledger';
import type { Books } from '@fisc/ledger';
import { nameColumns } from '../intake/names.js';
import type { FileInHand } from '../intake/stager.js';
import { claimOf } from './claim.js';
import { inRounds, judged, withCreditMemos } from './judge.js';
import { failureOf, verdicts, type Verdict } from './verdict.js';

const { sql } = Prisma;

/** Of the work table `adjustment`. The last three are filled for one that has waited in suspense. */
export const adjustmentColumns = `position int, line int, last_line int, kind bank_adjustment_kind,
  dln text, reference text, amount bigint, method payment_method, posted_on date, fault text,
  tax_type_code text, ${nameColumns}, waited_id bigint, own_remittance_id bigint, waited_since date`;

const appliedDebits = sql`(SELECT * FROM judged WHERE objection IS NULL AND kind <> 'CREDIT_MEMO')`;

type VerdictListener = (verdicts: readonly Verdict[]) => void;

/** Posts each adjustment's own money, and records what it adjusts. */
async function postMoney(
  file: FileInHand,
  hear: VerdictListener,
  listen: ledger.RemarkListener,
): Promise<void> {
  const { books } = file;
  const { db, agency } = books;
  await ledger.createClaimTable(db);
  await ledger.createWorkTable(db, 'adjustment_failure', 'position int, failure text');
  for await (const rows of ledger.inBatches<Verdict>(db, verdicts)) {
    const fresh = rows.filter(({ objection }) => objection !== 'repeat');
    const claims = fresh.map((verdict) => claimOf(file, verdict));
    const failures = fresh.map((each) => ({ position: each.position, failure: failureOf(each) }));
    await ledger.stageClaims(db, claims);
    await ledger.insertRows(db, 'adjustment_failure', failures);
    hear(rows);
  }
  await ledger.postStagedClaims(books, listen);
  await db.$executeRaw`
    INSERT INTO bank_adjustment (agency_id, kind, dln, reference, amount, remittance_id,
      original_id, failure, awaits_original)
    SELECT ${agency.id}, j.kind, j.dln, j.reference, j.amount, m.remittance_id, j.original_id,
      f.failure, j.objection IS NOT DISTINCT FROM 'unknown-dln'
    FROM judged j JOIN matched m USING (position) JOIN adjustment_failure f USING (position)
    ORDER BY position
    ON CONFLICT (remittance_id) DO UPDATE SET original_id = excluded.original_id,
      failure = excluded.failure, awaits_original = excluded.awaits_original`;
}

/** Each debit cancels out with as much of its original. */
async function takeBack(books: Books): Promise<void> {
  await ledger.reduceRemittances(
    books,
    sql`SELECT original_id AS id, amount FROM ${appliedDebits} d WHERE NOT takes_all`,
  );
  await ledger.keepAs(
    books.db,
    'cancelled',
    sql`
      SELECT m.remittance_id AS id FROM ${appliedDebits} d JOIN matched m USING (position)
      UNION ALL
      SELECT r.id FROM ${appliedDebits} d, LATERAL ${withCreditMemos(sql`d.original_id`)} m
      JOIN remittance r ON r.id = m.id WHERE takes_all AND r.status = 'ACTIVE'`,
  );
  await ledger.reverseRemittances(books, sql`SELECT id FROM cancelled`);
}

/**
 * Applies the work table `adjustment`. What cannot be applied goes to suspense.
 *
 * @param listen Hears what the ledger says of the adjustments' own money.
 */
export async function applyAdjustments(
  file: FileInHand,
  hear: VerdictListener,
  listen: ledger.RemarkListener,
): Promise<void> {
  const { books } = file;
  await ledger.keepAs(books.db, 'adjustment_round', inRounds);
  await ledger.lockRemittances(
    books,
    sql`SELECT m.id FROM adjustment a
        JOIN remittance r ON r.agency_id = ${books.agency.id} AND r.dln = a.dln,
        LATERAL ${withCreditMemos(sql`r.id`)} m`,
  );
  let round = 0;
  while ((await ledger.keepAs(books.db, 'judged', judged(books.agency.id, ++round))) > 0) {
    await postMoney(file, hear, listen);
    await takeBack(books);
  }
}

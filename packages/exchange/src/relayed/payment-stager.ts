import { Prisma } from '@fisc/db';
import { inBatches, keepAs, withAccounts, type Remark, type RemarkListener } from '@fisc/ledger';
import { postDebits } from '../debits/cycle/post-debits.js';
import type { PlacedItem, Stager } from '../intake/stager.js';
import { TableStager, type Row } from '../intake/table-stager.js';
import { relayedCells, relayedColumns } from './columns.js';

const { sql } = Prisma;

/**
 * Each payment with its `verdict`:
 * - `repeat`: the bank has reported it before, and it stands or has the same trace number.
 * - `own`, `unsent`: it is a debit that Fisc has released, or has only scheduled.
 * - `unlike`: it has such a debit's confirmation number, but not its amount or its account.
 * - `new`: it is any other, or one that the bank has collected again after a return.
 */
function judged(agencyId: number): Prisma.Sql {
  return sql`
    SELECT r.*, d.id AS debit_id, earlier.dln AS earlier_dln, CASE
      WHEN d.amount <> r.amount OR d.account_id <> r.account_id THEN 'unlike'
      WHEN earlier.stands OR r.confirmation_number IS NOT NULL AND row_number() OVER alike > 1
        THEN 'repeat'
      WHEN earlier.dln IS NOT NULL OR d.id IS NULL OR d.status = 'CANCELLED' THEN 'new'
      WHEN d.status = 'SCHEDULED' THEN 'unsent'
      ELSE 'own'
    END AS verdict
    FROM (${withAccounts(agencyId, 'relayed')}) r
    LEFT JOIN LATERAL (
      SELECT * FROM debit
      WHERE agency_id = ${agencyId} AND confirmation_number = r.confirmation_number OFFSET 0
    ) d ON true
    LEFT JOIN LATERAL (
      SELECT m.dln,
        m.status = 'ACTIVE' AND NOT is_repeat OR p.trace_number IS NOT DISTINCT FROM r.trace_number AS stands
      FROM relayed_payment p JOIN remittance m ON m.id = p.remittance_id
      WHERE p.agency_id = ${agencyId} AND p.confirmation_number = r.confirmation_number
        AND m.amount = r.amount
        AND (m.id = d.remittance_id OR p.taxpayer_id_hash IS NOT DISTINCT FROM r.taxpayer_id_hash)
      ORDER BY stands DESC, m.id LIMIT 1
    ) earlier ON true
    WINDOW alike AS (
      PARTITION BY r.confirmation_number, r.amount, coalesce(d.account_id <> r.account_id, false),
        CASE WHEN d.id IS NULL THEN r.taxpayer_id_hash END
      ORDER BY r.position)`;
}

const doubt = sql`CASE verdict
  WHEN 'repeat' THEN 'The bank has already reported a payment with this confirmation number and amount'
    || coalesce(', which has DLN ' || earlier_dln, '') || '. Ask whether it was collected twice.'
  ELSE 'One of the agency''s debits has this confirmation number, but another amount or account. Ask the bank about it.'
END`;

const remarks = sql`
  SELECT position, line, 'suspense' AS outcome, 'error' AS severity,
    CASE verdict WHEN 'repeat' THEN 'posting.repeat' ELSE 'posting.unlike-debit' END AS code,
    ${doubt} || ' The money is in suspense.' AS message
  FROM relayed_verdict WHERE verdict IN ('repeat', 'unlike')
  UNION ALL
  SELECT position, line, 'rejected', 'warning', 'posting.own-debit',
    'This is one of the agency''s own debits, which posts as it was scheduled. Nothing is in suspense.'
  FROM relayed_verdict WHERE verdict = 'own' AND is_faulty
  UNION ALL
  SELECT position, line, 'accepted', 'warning', 'posting.unsent-debit',
    'The bank has collected a debit that was still scheduled. It is canceled, so that it is not collected again.'
  FROM relayed_verdict WHERE verdict = 'unsent'`;

/**
 * A bank's posting file reports all of a day's money, the agency's own debits too. Before the claims
 * post, this takes those debits out of them, and holds back what has been reported before.
 */
export class RelayedPaymentStager extends TableStager {
  protected override readonly isExclusive = true;
  protected readonly table = 'relayed';
  protected readonly columns = `is_faulty boolean, ${relayedColumns}`;
  #isJudged = false;

  /** Must follow the claims at once, while their work table `matched` stands. */
  readonly afterClaims: Stager = {
    runsAlone: false,
    post: async () => {
      if (this.#isJudged) await this.#record();
    },
  };

  protected rowOf({ item, position }: PlacedItem): Row | undefined {
    if (item.kind !== 'payment' || !item.relayed) return undefined;
    return {
      position,
      line: item.line,
      amount: item.amount?.toString(),
      trace_number: item.traceNumber,
      is_faulty: item.fault !== null,
      ...relayedCells(this.file.books.vault, item.relayed),
    };
  }

  protected async postRows(listen: RemarkListener): Promise<void> {
    const { db, agency, actionId } = this.file.books;
    await keepAs(db, 'relayed_verdict', judged(agency.id));
    this.#isJudged = true;
    await db.$executeRaw`
      DELETE FROM claim c USING relayed_verdict v WHERE c.position = v.position AND verdict = 'own'`;
    await db.$executeRaw`
      UPDATE claim c SET known_fault = 'CONFLICTING_DETAILS', fault_detail = ${doubt}
      FROM relayed_verdict v WHERE c.position = v.position AND verdict IN ('repeat', 'unlike')`;
    await db.$executeRaw`
      UPDATE debit SET status = 'CANCELLED', cancellation_id = ${actionId}
      WHERE id IN (SELECT debit_id FROM relayed_verdict WHERE verdict = 'unsent')`;
    for await (const batch of inBatches<Remark>(db, remarks)) listen(batch);
  }

  async #record(): Promise<void> {
    const { books } = this.file;
    const record = (remittances: Prisma.Sql): Promise<number> => books.db.$executeRaw`
      INSERT INTO relayed_payment (remittance_id, agency_id, trace_number, confirmation_number,
        taxpayer_id_hash, is_repeat)
      SELECT posted.remittance_id, ${books.agency.id}, v.trace_number, v.confirmation_number,
        v.taxpayer_id_hash, verdict = 'repeat'
      FROM relayed_verdict v JOIN ${remittances}`;
    await record(sql`matched posted USING (position)`);
    const own = sql`debit posted ON posted.id = v.debit_id AND verdict = 'own'`;
    await postDebits(
      books,
      sql`SELECT v.debit_id FROM relayed_verdict v JOIN ${own} WHERE posted.status = 'RELEASED'`,
    );
    await record(own);
  }
}

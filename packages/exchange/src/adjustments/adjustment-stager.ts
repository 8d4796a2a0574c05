import { Prisma } from '@fisc/db';
import * as ledger from '@fisc/ledger';
import type { RemarkListener } from '@fisc/ledger';
import { constantOf } from '../intake/constant.js';
import { nameCells, nameColumns } from '../intake/names.js';
import type { PlacedItem } from '../intake/stager.js';
import { TableStager, type Row } from '../intake/table-stager.js';
import { claimOf } from './claim.js';
import { inRounds, judged, withCreditMemos } from './judge.js';
import { failureOf, remarksOn, verdicts, type Verdict } from './verdict.js';

const { sql } = Prisma;

const appliedDebits = sql`(SELECT * FROM judged WHERE objection IS NULL AND kind <> 'CREDIT_MEMO')`;

/** The bank's own text, which is shown to staff. PostgreSQL's cannot hold all that a file may. */
const storable = (text: string): string => text.replace(/[\p{Cc}\p{Cs}]/gu, '?');

/** Dishonored checks, and debit and credit memos: each corrects the remittance with its DLN. */
export class AdjustmentStager extends TableStager {
  protected override readonly isExclusive = true;
  protected readonly table = 'adjustment';
  protected readonly columns = `position int, line int, last_line int, kind bank_adjustment_kind,
    dln text, reference text, amount bigint, method payment_method, posted_on date, fault text,
    tax_type_code text, ${nameColumns}`;

  protected rowOf({ item, position }: PlacedItem): Row | undefined {
    if ((item.kind !== 'payment' && item.kind !== 'reversal') || !item.adjusts) return undefined;
    const { kind, dln, reference } = item.adjusts;
    if (!item.amount || item.amount < 0n || (kind === 'credit-memo') !== (item.kind === 'payment'))
      throw new Error(`The adjustment on line ${item.line} does not say what money moved.`);
    return {
      position,
      line: item.line,
      last_line: item.lastLine,
      kind: constantOf(kind),
      dln: storable(dln),
      reference: reference ? storable(reference) : null,
      amount: item.amount.toString(),
      method: constantOf(item.method),
      posted_on: item.submittedDate,
      fault: item.fault?.detail,
      tax_type_code: item.taxTypeCode,
      ...nameCells(this.file.books.vault, item),
    };
  }

  protected async postRows(listen: RemarkListener): Promise<void> {
    const { books } = this.file;
    await ledger.keepAs(books.db, 'adjustment_round', inRounds);
    await ledger.lockRemittances(
      books,
      sql`SELECT m.id FROM adjustment a
          JOIN remittance r ON r.agency_id = ${books.agency.id} AND r.dln = a.dln,
          LATERAL ${withCreditMemos(sql`r.id`)} m`,
    );
    let round = 0;
    while ((await ledger.keepAs(books.db, 'judged', judged(books.agency.id, ++round))) > 0) {
      await this.#postMoney(listen);
      await this.#takeBack();
    }
  }

  /** Posts each adjustment's own remittance, and records what it adjusts. */
  async #postMoney(listen: RemarkListener): Promise<void> {
    const { books } = this.file;
    const { db, agency } = books;
    await ledger.createClaimTable(db);
    await ledger.createWorkTable(db, 'adjustment_failure', 'position int, failure text');
    for await (const rows of ledger.inBatches<Verdict>(db, verdicts)) {
      const fresh = rows.filter(({ objection }) => objection !== 'repeat');
      const claims = fresh.map((verdict) => claimOf(this.file, verdict));
      const failures = fresh.map((each) => ({ position: each.position, failure: failureOf(each) }));
      await ledger.stageClaims(db, claims);
      await ledger.insertRows(db, 'adjustment_failure', failures);
      listen(rows.flatMap(remarksOn));
    }
    await ledger.postStagedClaims(books, listen);
    await db.$executeRaw`
      INSERT INTO bank_adjustment (agency_id, kind, dln, reference, amount, remittance_id,
        original_id, failure)
      SELECT ${agency.id}, j.kind, j.dln, j.reference, j.amount, m.remittance_id, j.original_id,
        f.failure
      FROM judged j JOIN matched m USING (position) JOIN adjustment_failure f USING (position)
      ORDER BY position`;
  }

  /** Each debit cancels out with as much of its original. */
  async #takeBack(): Promise<void> {
    const { books } = this.file;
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
}

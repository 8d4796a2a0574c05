import { Prisma, type IsoDate } from '@fisc/db';
import * as ledger from '@fisc/ledger';
import type { Remark, RemarkListener } from '@fisc/ledger';
import { nameCells, nameColumns } from '../intake/names.js';
import type { PlacedItem } from '../intake/stager.js';
import { TableStager, type Row } from '../intake/table-stager.js';

const { sql } = Prisma;

/** A credit can be reversed for so many banking days after it settles. */
const reversalDays = 5;

function earliestOriginal(settles: IsoDate): IsoDate {
  let day = ledger.rollForward(settles, ledger.isBankingDay);
  for (let counted = 0; counted < reversalDays;) {
    day = ledger.addDays(day, -1);
    if (ledger.isBankingDay(day)) counted++;
  }
  return day;
}

/**
 * Each reversal with the credits that it could take back: those of its originator and its whole
 * amount, in time, and for whatever account, tax type code and period it names. A credit's `purpose`
 * is what its own entry said, wherever staff have moved the money since.
 */
function candidates(agencyId: number, transmissionId: bigint): Prisma.Sql {
  return sql`
    SELECT v.position, debit.id AS debit_id, credit.id AS credit_id,
      concat_ws(' ', debit.originator_hash, debit.amount, said.purpose) AS purpose
    FROM (${ledger.withAccounts(agencyId, 'reversal')}) v
    JOIN remittance debit ON debit.transmission_id = ${transmissionId} AND debit.line = v.line
    JOIN remittance credit ON credit.agency_id = ${agencyId}
      AND credit.originator_hash = debit.originator_hash AND credit.amount = -debit.amount
      AND credit.deposit_date BETWEEN v.earliest AND debit.deposit_date, LATERAL (
      SELECT * FROM (
        SELECT 1 AS rank, s.id, s.taxpayer_id_hash = v.taxpayer_id_hash AS is_theirs, tax_type_code,
          s.period_end = v.period_end AS is_its_period,
          concat_ws(' ', s.taxpayer_id_hash, s.period_end, tax_type_code, credit.payer_name) AS purpose
        FROM suspense_item s WHERE remittance_id = credit.id
        UNION ALL
        SELECT 2, p.id, account_id IS NOT DISTINCT FROM v.account_id, tax_type_code,
          v.period_end BETWEEN start_date AND end_date, concat_ws(' ', period_id, tax_type_code)
        FROM payment p JOIN period ON period.id = period_id WHERE remittance_id = credit.id
      ) parts ORDER BY rank, id LIMIT 1
    ) said
    WHERE v.is_marked AND credit.status = 'ACTIVE'
      AND (v.taxpayer_id IS NULL OR is_theirs IS NOT FALSE) AND is_its_period IS NOT FALSE
      AND (v.tax_type_code = said.tax_type_code) IS NOT FALSE
      AND NOT EXISTS (SELECT FROM suspense_item WHERE remittance_id = credit.id AND status = 'RETURNED')`;
}

/**
 * Credits that differ in purpose leave a reversal in doubt. Those that do not are copies of one
 * payment, and each reversal takes one of them, the latest first.
 */
const pairs = sql`
  SELECT DISTINCT ON (credit_id) position, debit_id, credit_id
  FROM (
    SELECT *, dense_rank() OVER (PARTITION BY purpose ORDER BY position) AS reversal_rank,
      row_number() OVER (PARTITION BY position ORDER BY credit_id DESC) AS credit_rank
    FROM (
      SELECT *, min(purpose) OVER own = max(purpose) OVER own AS is_clear
      FROM candidate WINDOW own AS (PARTITION BY position)
    ) c WHERE is_clear
  ) ranked
  WHERE reversal_rank = credit_rank ORDER BY credit_id, position`;

const unmatched = sql`
  SELECT position, line, 'suspense' AS outcome, 'error' AS severity, 'reversal.unmatched' AS code,
    CASE
      WHEN NOT is_marked THEN 'This debit is not described as REVERSAL, and tax is paid by credit.'
      WHEN position IN (SELECT position FROM candidate)
        THEN 'It cannot be told which credit this reversal takes back.'
      ELSE format(
        'No credit of this company, amount and taxpayer settled in the %s banking days before this reversal.',
        ${reversalDays}::int)
    END AS message, 'The debit is in suspense, for staff to match.' AS consequence
  FROM reversal WHERE NOT EXISTS (SELECT FROM reversed WHERE reversed.position = reversal.position)
  ORDER BY position`;

/** The file has posted each debit to suspense. One that finds its original cancels out with it. */
export class ReversalStager extends TableStager {
  protected override readonly isExclusive = true;
  protected readonly table = 'reversal';
  protected readonly columns = `position int, line int, is_marked boolean, earliest date,
    taxpayer_id_hash bytea, tax_type_code text, period_end date, ${nameColumns}`;
  readonly #earliest = new Map<IsoDate, IsoDate>();

  protected rowOf({ item, position }: PlacedItem): Row | undefined {
    if (item.kind !== 'reversal' || item.bankReturn || item.fault || item.amount === 0n)
      return undefined;
    if (item.adjusts) return undefined;
    const { vault } = this.file.books;
    const earliest = this.#earliest.get(item.submittedDate) ?? earliestOriginal(item.submittedDate);
    this.#earliest.set(item.submittedDate, earliest);
    return {
      position,
      line: item.line,
      is_marked: item.isMarkedReversal ?? false,
      earliest,
      taxpayer_id_hash:
        item.taxpayerId && ledger.bytesCell(ledger.taxpayerIdHash(vault, item.taxpayerId)),
      tax_type_code: item.taxTypeCode,
      period_end: item.periodEnd,
      ...nameCells(vault, item),
    };
  }

  protected async postRows(listen: RemarkListener): Promise<void> {
    const { books, transmissionId } = this.file;
    await ledger.keepAs(books.db, 'candidate', candidates(books.agency.id, transmissionId));
    await ledger.keepAs(books.db, 'reversed', pairs);
    await ledger.reverseRemittances(
      books,
      sql`SELECT unnest(ARRAY[debit_id, credit_id]) FROM reversed`,
    );
    for await (const remarks of ledger.inBatches<Remark>(books.db, unmatched)) listen(remarks);
  }
}

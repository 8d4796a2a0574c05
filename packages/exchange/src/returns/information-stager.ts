import { Prisma, type IsoDate } from '@fisc/db';
import { inBatches, keepAs, lockAccounts, maskIfTin, showDate } from '@fisc/ledger';
import { storeReturn, withAccounts, type Remark, type RemarkListener } from '@fisc/ledger';
import { nameCells, nameColumns } from '../intake/names.js';
import type { PlacedItem } from '../intake/stager.js';
import { TableStager, type Row } from '../intake/table-stager.js';
import { informationReturnNumber, storeComparisons } from './information-return.js';

const { sql } = Prisma;

interface Judged {
  readonly id: bigint;
  readonly position: number;
  readonly line: number;
  readonly form: string;
  readonly taxType: string;
  readonly taxpayerId: string | null;
  readonly periodEnd: IsoDate;
  readonly refusal: keyof typeof refusals | null;
}

const refusals = {
  'ledger.unknown-account': ({ taxType, taxpayerId }: Judged): string =>
    `Unknown account: no ${taxType} account has the number ${maskIfTin(taxpayerId ?? '')}.`,
  'ledger.closed-account': (): string => 'The account is closed.',
  'return.already-filed': ({ form, periodEnd }: Judged): string =>
    `A ${form} is already filed for the period ending ${showDate(periodEnd)}. To change it, send an amendment.`,
  'return.no-original': ({ form, periodEnd }: Judged): string =>
    `No ${form} is filed for the period ending ${showDate(periodEnd)}, so there is none to amend. Send the original first.`,
};

function remarksOn(judged: Judged): Remark[] {
  const { position, line, refusal: code } = judged;
  if (code === null) return [];
  const message = refusals[code](judged);
  return [{ position, line, outcome: 'rejected', severity: 'error', code, message }];
}

/** An original that comes earlier in the same file counts as filed. */
const judgement = sql`
  WITH placed AS (
    SELECT p.*, a.status, NOT p.is_repeatable AND (
      EXISTS (
        SELECT FROM information_return r
        WHERE (r.account_id, r.period_end, r.form) = (p.account_id, p.period_end, p.form) OFFSET 0
      ) OR coalesce(p.position > min(p.position) FILTER (WHERE p.filing IN ('original', 'latest'))
        OVER (PARTITION BY p.account_id, p.period_end, p.form), false)
    ) AS is_filed
    FROM placed_information p
    LEFT JOIN LATERAL (SELECT status FROM account WHERE id = p.account_id OFFSET 0) a ON true
    ORDER BY p.position
  )
  SELECT *, nextval('information_return_id_seq') AS id,
    CASE
      WHEN NOT is_filed THEN 'ORIGINAL' WHEN filing = 'adds' THEN 'ADDITION' ELSE 'REPLACEMENT'
    END::return_kind AS kind,
    CASE
      WHEN account_id IS NULL OR tin_differs THEN 'ledger.unknown-account'
      WHEN status = 'CLOSED' THEN 'ledger.closed-account'
      WHEN filing = 'original' AND is_filed THEN 'return.already-filed'
      WHEN filing IN ('replaces', 'adds') AND NOT is_filed THEN 'return.no-original'
    END AS refusal
  FROM placed`;

/** Keeps the returns that post nothing, under the same rule of one original as those that do. */
export class InformationStager extends TableStager {
  protected readonly table = 'staged_information';
  protected readonly columns = `position int, line int, last_line int, ${nameColumns},
    period_end date, submitted_date date, form text, filing text, is_repeatable boolean,
    amount bigint, declared jsonb, comparisons jsonb, agrees boolean`;

  protected rowOf({ item, position }: PlacedItem): Row | undefined {
    if (item.kind !== 'return' || !item.information || !item.return) return undefined;
    const { amount, isRepeatable = false, comparisons = [] } = item.information;
    return {
      position,
      line: item.line,
      last_line: item.lastLine,
      ...nameCells(this.file.books.vault, item),
      period_end: item.periodEnd,
      submitted_date: item.submittedDate ?? this.file.receivedDate,
      form: item.return.form,
      filing: item.return.filing,
      is_repeatable: isRepeatable,
      amount: `${amount}`,
      declared: storeReturn(item.return),
      comparisons: storeComparisons(comparisons),
      agrees: comparisons.length > 0 ? comparisons.every(({ agrees }) => agrees) : null,
    };
  }

  protected async postRows(listen: RemarkListener): Promise<void> {
    const { books, transmissionId } = this.file;
    const { db, agency, now } = books;
    await keepAs(db, 'placed_information', withAccounts(agency.id, this.table));
    // Of two originals that are sent at once, the second waits here, and then finds the first.
    await lockAccounts(books, sql`SELECT account_id FROM placed_information`);
    await keepAs(db, 'judged_information', judgement);
    await db.$executeRaw`
      INSERT INTO information_return (id, agency_id, account_id, form, period_end, kind, amount,
        lines, facts, comparisons, agrees, submitted_date, processed_at, transmission_id, line,
        last_line)
      SELECT id, ${agency.id}, account_id, form, period_end, kind, amount, declared -> 'lines',
        declared -> 'facts', comparisons, agrees, submitted_date, ${now}, ${transmissionId}, line,
        last_line
      FROM judged_information WHERE refusal IS NULL ORDER BY id`;
    const judged = sql`
      SELECT id, position, line, form, tax_type AS "taxType", taxpayer_id AS "taxpayerId",
        period_end::text AS "periodEnd", refusal
      FROM judged_information ORDER BY position`;
    for await (const rows of inBatches<Judged>(db, judged)) {
      listen(rows.flatMap(remarksOn));
      for (const { id, position, refusal } of rows)
        if (refusal === null) this.file.confirm(position, informationReturnNumber(id));
    }
  }
}

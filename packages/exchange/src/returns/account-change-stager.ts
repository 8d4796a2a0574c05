import { Prisma } from '@fisc/db';
import { inBatches, keepAs, showDate, type Remark, type RemarkListener } from '@fisc/ledger';
import type { PlacedItem } from '../intake/stager.js';
import { TableStager, type Row } from '../intake/table-stager.js';

const { sql } = Prisma;

const changes = sql`
  SELECT c.*, own.account_id, own.end_date, EXISTS (
      SELECT FROM period later WHERE later.account_id = own.account_id
        AND later.end_date > own.end_date AND later.filing_status <> 'NOT_FILED' OFFSET 0
    ) AS has_later_return
  FROM account_change c JOIN posted_return posted USING (position),
    LATERAL (SELECT period_id FROM tax_return WHERE id = posted.id OFFSET 0) r,
    LATERAL (SELECT * FROM period WHERE id = r.period_id OFFSET 0) own`;

/** An account takes the last address that the file gives it, if that is not its own already. */
const moves = sql`
  SELECT *, nextval('action_id_seq') AS action_id,
    format('Changes the address to %s, %s, %s %s.', street, city, state, zip) AS summary
  FROM (
    SELECT DISTINCT ON (account_id) * FROM asked_change WHERE street IS NOT NULL
    ORDER BY account_id, position DESC
  ) c
  WHERE (
    SELECT (street, city, state, zip) = (c.street, c.city, c.state, c.zip) FROM address
    WHERE account_id = c.account_id ORDER BY id DESC LIMIT 1
  ) IS NOT TRUE`;

const closures = sql`
  SELECT *, nextval('action_id_seq') AS action_id,
    format('Closes the account, whose license is canceled as of %s.', ends_on) AS summary
  FROM (
    SELECT DISTINCT ON (account_id) * FROM asked_change
    WHERE ends_on IS NOT NULL AND NOT has_later_return ORDER BY account_id, position DESC
  ) c`;

const cancellations = sql`
  SELECT position, line, ends_on AS "endsOn", has_later_return AS "hasLaterReturn"
  FROM asked_change WHERE ends_on IS NOT NULL ORDER BY position`;

interface Cancellation {
  readonly position: number;
  readonly line: number;
  readonly endsOn: string;
  readonly hasLaterReturn: boolean;
}

function remarkOf({ position, line, endsOn, hasLaterReturn }: Cancellation): Remark {
  const notice = { position, line, outcome: 'accepted', severity: 'warning' } as const;
  if (hasLaterReturn) {
    const message =
      'A later period is filed, so the license is not canceled. Send the cancellation with a correction of the last return.';
    return { ...notice, code: 'account.kept-open', message };
  }
  const message = `The license is canceled as of ${endsOn}, and the account is closed. It takes no more returns.`;
  return { ...notice, code: 'account.closed', message };
}

/**
 * Changes the address of an account, or closes it, as a return that has posted asks. It posts last,
 * since a closed account would refuse the return's own debit.
 */
export class AccountChangeStager extends TableStager {
  protected readonly table = 'account_change';
  protected readonly columns =
    'position int, line int, street text, city text, state text, zip text, ends_on text';

  protected rowOf({ item, position }: PlacedItem): Row | undefined {
    if (item.kind !== 'return' || !item.accountChange) return undefined;
    const { address, endsOn } = item.accountChange;
    return { position, line: item.line, ...address, ends_on: endsOn && showDate(endsOn) };
  }

  /** Posting the returns has locked their accounts. */
  protected async postRows(listen: RemarkListener): Promise<void> {
    const { db, agency } = this.file.books;
    await keepAs(db, 'asked_change', changes);
    await this.#record('changeAddress', 'moved_account', moves);
    await db.$executeRaw`
      INSERT INTO address (agency_id, account_id, street, city, state, zip, action_id)
      SELECT ${agency.id}, account_id, street, city, state, zip, action_id FROM moved_account`;
    await this.#record('closeAccount', 'ended_account', closures);
    await db.$executeRaw`
      UPDATE account SET status = 'CLOSED'
      WHERE agency_id = ${agency.id} AND id = ANY (ARRAY(SELECT account_id FROM ended_account))`;
    for await (const rows of inBatches<Cancellation>(db, cancellations)) listen(rows.map(remarkOf));
  }

  /** Each change is an action of its own, so that the account's history shows it as a clerk's would. */
  async #record(kind: string, table: string, query: Prisma.Sql): Promise<void> {
    const { db, actionId } = this.file.books;
    await keepAs(db, table, query);
    await db.$executeRaw`
      INSERT INTO action (id, agency_id, kind, author_id, author_name, reason, performed_at,
        account_id, outcome)
      SELECT c.action_id, posting.agency_id, ${kind}, author_id, author_name,
        format('%s, in the return for the period ending %s', reason, to_char(end_date, 'MM/DD/YYYY')),
        performed_at, c.account_id,
        jsonb_build_object('summary', jsonb_build_array(summary), 'accountId', c.account_id::text)
      FROM ${Prisma.raw(table)} c, action posting WHERE posting.id = ${actionId}`;
  }
}

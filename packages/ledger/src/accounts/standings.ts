import { fromDateColumn, Prisma } from '@fisc/db';
import type { FilingCode, FilingCodeKind, FilingFrequency, IsoDate } from '@fisc/db';
import { addMonths, withDay } from '../calendar/dates.js';
import { dueDateOf } from '../calendar/due-date.js';
import type { Books } from '../ledger.js';
import { periodHolding } from '../periods/open-periods.js';
import type { Claim } from '../posting/claims.js';
import { withAccounts } from '../posting/match.js';
import { bytesCell, createWorkTable, insertRows, measure } from '../posting/sets.js';
import { filingCodeHash } from './filing-codes.js';

const { sql } = Prisma;

export interface AccountEnquiry extends Pick<Claim, 'taxType' | 'taxpayerId' | 'tinHash'> {
  readonly periodEnd: IsoDate;
  /** The totals are of the periods that end from this day on. Absent: of the one period. */
  readonly since?: IsoDate;
  readonly codes: readonly { readonly kind: FilingCodeKind; readonly value: string }[];
}

export interface AccountStanding {
  readonly name: string;
  readonly isOpen: boolean;
  readonly isEnrolledForDebit: boolean;
  readonly frequency: FilingFrequency;
  readonly dueDate: IsoDate;
  readonly isFiled: boolean;
  readonly taxFiled: bigint;
  readonly paid: bigint;
  readonly codes: readonly ('matches' | 'differs' | 'unregistered')[];
}

interface Found extends Omit<AccountStanding, 'dueDate' | 'codes'> {
  readonly position: number;
  readonly accountId: bigint;
  readonly taxType: string;
  /** Null if the period is not yet open. */
  readonly dueDate: IsoDate | null;
}

function foundAccounts(agencyId: number): Prisma.Sql {
  return sql`
    SELECT q.position, a.id AS "accountId", q.tax_type AS "taxType", a.name,
      a.status = 'OPEN' AS "isOpen",
      EXISTS (
        SELECT FROM enrolment WHERE account_id = a.id AND status NOT IN ('ENDED', 'STOPPED') OFFSET 0
      ) AS "isEnrolledForDebit",
      coalesce((
        SELECT frequency FROM past_frequency
        WHERE account_id = a.id AND until >= q.period_end ORDER BY until LIMIT 1
      ), a.filing_frequency) AS frequency,
      coalesce(p.extended_due_date, p.due_date)::text AS "dueDate",
      coalesce(p.filing_status <> 'NOT_FILED', false) AS "isFiled",
      coalesce(total.filed, 0)::bigint AS "taxFiled", coalesce(total.paid, 0)::bigint AS paid
    FROM (${withAccounts(agencyId, 'enquiry')}) q
    JOIN LATERAL (SELECT * FROM account WHERE id = q.account_id OFFSET 0) a ON true
    LEFT JOIN LATERAL ${periodHolding(sql`a.id`, sql`q.period_end`)} p ON true,
    LATERAL (
      SELECT sum(e.amount) FILTER (WHERE e.return_id IS NOT NULL) AS filed,
        sum(e.amount) FILTER (WHERE e.payment_id IS NOT NULL AND e.side = 'RESOURCE') AS paid
      FROM period spanned, LATERAL (SELECT * FROM entry WHERE period_id = spanned.id OFFSET 0) e
      WHERE spanned.account_id = a.id AND spanned.end_date
        BETWEEN coalesce(q.since, q.period_end) AND coalesce(p.end_date, q.period_end)
    ) total`;
}

/** The end of the period that would be opened for a day. */
function periodEndOf(frequency: FilingFrequency, day: IsoDate): IsoDate {
  if (frequency === 'THIRTEEN_PERIOD' || frequency === 'ONE_TIME') return day;
  const months = frequency === 'ANNUAL' ? 12 : frequency.endsWith('QUARTERLY') ? 3 : 1;
  const lastMonth = frequency === 'OFFSET_QUARTERLY' ? 14 : 12;
  return withDay(addMonths(day, (lastMonth - Number(day.slice(5, 7))) % months), 31);
}

/** A certificate is for the period filed. Any other code must be in force when it is used. */
function isInForce(code: FilingCode, { periodEnd }: AccountEnquiry, today: IsoDate): boolean {
  const day = code.kind === 'CREDIT_CERTIFICATE' ? periodEnd : today;
  return (
    (fromDateColumn(code.validFrom) ?? day) <= day &&
    day <= (fromDateColumn(code.validUntil) ?? day)
  );
}

async function codesByAccount(
  { db }: Books,
  accountIds: bigint[],
): Promise<Map<bigint, FilingCode[]>> {
  const byAccount = new Map<bigint, FilingCode[]>();
  for (const code of await db.filingCode.findMany({ where: { accountId: { in: accountIds } } }))
    byAccount.set(code.accountId, [...(byAccount.get(code.accountId) ?? []), code]);
  return byAccount;
}

async function find({ db, agency }: Books, enquiries: readonly AccountEnquiry[]): Promise<Found[]> {
  await createWorkTable(
    db,
    'enquiry',
    `position int, chosen_account_id bigint, tax_type text, taxpayer_id text, tin_hash bytea,
     tin_must_agree boolean, period_end date, since date`,
  );
  const rows = enquiries.map((enquiry, position) => ({
    position,
    tax_type: enquiry.taxType,
    taxpayer_id: enquiry.taxpayerId,
    tin_hash: enquiry.tinHash && bytesCell(enquiry.tinHash),
    period_end: enquiry.periodEnd,
    since: enquiry.since,
  }));
  await insertRows(db, 'enquiry', rows);
  await measure(db, 'enquiry');
  return db.$queryRaw<Found[]>(foundAccounts(agency.id));
}

/** What is known of some accounts, with null for one that is unknown. It locks and opens nothing. */
export async function standingsOf(
  books: Books,
  enquiries: readonly AccountEnquiry[],
): Promise<(AccountStanding | null)[]> {
  if (enquiries.length === 0) return [];
  const { settings, vault, today } = books;
  const found = new Map((await find(books, enquiries)).map((row) => [row.position, row]));
  const held = await codesByAccount(
    books,
    [...found.values()].map(({ accountId }) => accountId),
  );
  const dueDates = new Map<string, IsoDate>();
  const usualDueDate = ({ taxType, frequency }: Found, day: IsoDate): IsoDate => {
    const key = `${taxType} ${frequency} ${day}`;
    const dueDate =
      dueDates.get(key) ??
      dueDateOf(settings, { taxType, frequency, endDate: periodEndOf(frequency, day) });
    dueDates.set(key, dueDate);
    return dueDate;
  };
  return enquiries.map((enquiry, position) => {
    const row = found.get(position);
    if (!row) return null;
    const inForce = (held.get(row.accountId) ?? []).filter((code) =>
      isInForce(code, enquiry, today),
    );
    const codes = enquiry.codes.map(({ kind, value }) => {
      const ofKind = inForce.filter((code) => code.kind === kind);
      if (ofKind.length === 0) return 'unregistered';
      const hash = filingCodeHash(vault, row.accountId, value);
      return ofKind.some((code) => hash.equals(code.hash)) ? 'matches' : 'differs';
    });
    return { ...row, dueDate: row.dueDate ?? usualDueDate(row, enquiry.periodEnd), codes };
  });
}

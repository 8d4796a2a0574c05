import { Prisma, type IsoDate } from '@fisc/db';
import { addDays, inBatches, maskIfTin, showDate, showMoney } from '@fisc/ledger';
import type { Books, RefusalCode } from '@fisc/ledger';
import { largestDebit } from './judge.js';

interface Row {
  readonly position: number;
  readonly line: number | null;
  readonly rule: keyof typeof rules;
  readonly taxType: string | null;
  readonly taxpayerId: string | null;
  readonly requestedDate: IsoDate;
  readonly settlementDate: IsoDate;
  readonly daysAhead: number;
  readonly twinNumber: string | null;
  readonly firstLine: number | null;
}

interface Rule {
  readonly code: RefusalCode;
  readonly field: string | null;
  explain(row: Row, today: IsoDate): string;
}

const rules = {
  'return-rejected': {
    code: 'NOT_ALLOWED',
    field: null,
    explain: () => 'The return that this debit would pay is rejected.',
  },
  'unknown-account': {
    code: 'NOT_FOUND',
    field: 'accountId',
    explain: ({ taxType, taxpayerId }) =>
      `Unknown account: no ${taxType ?? 'tax'} account has the number ${maskIfTin(taxpayerId ?? '')}.`,
  },
  'closed-account': {
    code: 'NOT_ALLOWED',
    field: 'accountId',
    explain: () => 'The account is closed.',
  },
  'bank-account': {
    code: 'INVALID_INPUT',
    field: null,
    explain: () => 'The routing number or the bank account number is not valid.',
  },
  'not-enrolled': {
    code: 'NOT_ALLOWED',
    field: 'accountId',
    explain: () => 'The account is not enrolled for ACH debit.',
  },
  'enrolment-stopped': {
    code: 'NOT_ALLOWED',
    field: 'accountId',
    explain: () => "The taxpayer's bank refused the enrolled bank account. Give one that it takes.",
  },
  amount: {
    code: 'INVALID_INPUT',
    field: 'amount',
    explain: () => `A debit is from $0.01 to ${showMoney(largestDebit)}.`,
  },
  'too-far-ahead': {
    code: 'NOT_ALLOWED',
    field: 'settlementDate',
    explain: ({ daysAhead }, today) =>
      `A debit can be scheduled up to ${daysAhead} days ahead, which is ${showDate(addDays(today, daysAhead))}.`,
  },
  duplicate: {
    code: 'ALREADY_EXISTS',
    field: null,
    explain: ({ twinNumber, firstLine }) =>
      twinNumber
        ? `The very same debit has already been asked for, with confirmation number ${twinNumber}.`
        : `The very same debit is asked for on line ${firstLine}.`,
  },
  'prenote-wait': {
    code: 'NOT_ALLOWED',
    field: 'settlementDate',
    explain: ({ settlementDate }) =>
      `The bank needs time to answer the prenote. The earliest date is ${showDate(settlementDate)}.`,
  },
  'cut-off': {
    code: 'NOT_ALLOWED',
    field: 'settlementDate',
    explain: ({ requestedDate, settlementDate }) =>
      `It is too late to schedule a debit for ${showDate(requestedDate)}. The earliest date is ${showDate(settlementDate)}.`,
  },
} satisfies Record<string, Rule>;

/** Why a request cannot be scheduled as it stands. */
export interface Objection extends Pick<Row, 'position' | 'line' | 'rule'>, Omit<Rule, 'explain'> {
  readonly message: string;
  /** Nothing is wrong but that its day is too soon. */
  readonly canBePutOff: boolean;
}

const objected = Prisma.sql`
  SELECT position, line, tax_type AS "taxType", taxpayer_id AS "taxpayerId",
    requested_date::text AS "requestedDate", settlement_date::text AS "settlementDate",
    days_ahead AS "daysAhead", twin_number AS "twinNumber", first_line AS "firstLine",
    coalesce(fault, CASE settlement_date WHEN usable_from THEN 'prenote-wait' ELSE 'cut-off' END) AS rule
  FROM judged_request WHERE fault IS NOT NULL OR settlement_date > requested_date ORDER BY position`;

export async function* objections({ db, today }: Books): AsyncGenerator<Objection[]> {
  for await (const rows of inBatches<Row>(db, objected)) {
    yield rows.map((row) => {
      const { position, line, rule } = row;
      const { code, field, explain }: Rule = rules[rule];
      const canBePutOff = rule === 'cut-off' || rule === 'prenote-wait';
      return { position, line, rule, code, field, canBePutOff, message: explain(row, today) };
    });
  }
}

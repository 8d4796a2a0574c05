import { fromDateColumn, type IsoDate, type SuspenseItem } from '@fisc/db';
import { tinHashOf } from '../accounts/tin.js';
import { showDate } from '../calendar/dates.js';
import type { Ledger } from '../ledger.js';
import { revealTaxpayerId } from './item-claim.js';
import { nearMisses } from './near-misses.js';

/** Each kind of evidence, with its weight. Only the order of the sums matters. */
// prettier-ignore
export const clues = {
  SAME_NUMBER:            { weight: 70, text: 'The account number is the same' },
  TIN_FOR_NUMBER:         { weight: 80, text: 'The FEIN or SSN was given in place of the account number' },
  TWO_SWAPPED:            { weight: 42, text: 'Two digits of the account number are swapped' },
  ONE_DIGIT_OFF:          { weight: 38, text: 'The account number is one digit off' },
  DIGIT_MISSING_OR_EXTRA: { weight: 34, text: 'The account number has a digit more or less' },
  SIMILAR_NAME:           { weight: 60, text: 'The name is similar' },
  SAME_AMOUNT_DUE:        { weight: 30, text: 'The same amount is due' },
} as const;

export type Clue = keyof typeof clues;

export interface Suggestion {
  readonly accountId: bigint;
  /** The item's own period, or else the one that owes its amount. */
  readonly periodEnd: IsoDate | null;
  readonly score: number;
  /** The weightiest first. */
  readonly reasons: readonly { readonly code: Clue; readonly text: string }[];
}

const suggestionLimit = 5;
const candidatesPerClue = 25;
const leastSimilarity = 0.4;
const otherTaxTypeFactor = 0.5;
const closedFactor = 0.8;

interface Candidate {
  readonly accountId: bigint;
  readonly numbers: string[];
  readonly taxTypeId: number;
  readonly isClosed: boolean;
  readonly holdsTin: boolean;
  readonly similarity: number;
  readonly owingPeriodEnd: IsoDate | null;
}

/** Each clue finds a few accounts through an index. Then every one is measured against them all. */
function findCandidates(
  { db, agency }: Ledger,
  item: SuspenseItem,
  known: { numbers: string[]; tinHash: Uint8Array | null; name: string },
): Promise<Candidate[]> {
  const { numbers, tinHash, name } = known;
  return db.$queryRaw`
    WITH holder AS (SELECT id FROM customer WHERE agency_id = ${agency.id} AND tin_hash = ${tinHash}),
    held AS (
      SELECT id FROM account WHERE customer_id = (SELECT id FROM holder)
      UNION SELECT account_id FROM joint_holder WHERE customer_id = (SELECT id FROM holder)
    ), candidate AS (
      SELECT id FROM held
      UNION SELECT id FROM account WHERE agency_id = ${agency.id} AND number = ANY (${numbers}::text[])
      UNION SELECT account_id FROM account_identifier
        WHERE agency_id = ${agency.id} AND value = ANY (${numbers}::text[])
      UNION (
        SELECT id FROM account WHERE agency_id = ${agency.id} AND name % ${name}
        ORDER BY similarity(name, ${name}) DESC, id LIMIT ${candidatesPerClue}
      )
      UNION (
        SELECT account_id FROM period
        WHERE total_liabilities - total_resources = ${item.amount} AND id IN (
          SELECT period_id FROM tax_return WHERE agency_id = ${agency.id} AND tax_due = ${item.amount}
          UNION SELECT period_id FROM bill WHERE agency_id = ${agency.id} AND amount = ${item.amount}
        ) ORDER BY id DESC LIMIT ${candidatesPerClue}
      )
    )
    SELECT a.id AS "accountId", a.tax_type_id AS "taxTypeId", a.status = 'CLOSED' AS "isClosed",
      a.number || ARRAY(SELECT value FROM account_identifier WHERE account_id = a.id) AS numbers,
      a.id IN (SELECT id FROM held) AS "holdsTin",
      -- ACH cuts a name short, so the start of the account's name is compared as well.
      greatest(similarity(a.name, ${name}), similarity(left(a.name, 22), ${name})) AS similarity,
      (SELECT min(end_date)::text FROM period
       WHERE account_id = a.id AND total_liabilities - total_resources = ${item.amount}
      ) AS "owingPeriodEnd"
    FROM candidate JOIN account a USING (id)`;
}

function weigh(
  item: SuspenseItem,
  candidate: Candidate,
  numberClues: Map<string, Clue>,
): Suggestion {
  const { accountId, owingPeriodEnd, similarity } = candidate;
  const evidence: { code: Clue; text: string; weight: number }[] = [];
  const add = (code: Clue, strength = 1, more = ''): void => {
    evidence.push({ code, text: clues[code].text + more, weight: clues[code].weight * strength });
  };
  const numberClue = candidate.numbers.map((number) => numberClues.get(number)).find(Boolean);
  if (numberClue) add(numberClue);
  if (candidate.holdsTin) add('TIN_FOR_NUMBER');
  if (similarity >= leastSimilarity) add('SIMILAR_NAME', similarity);
  if (owingPeriodEnd)
    add('SAME_AMOUNT_DUE', 1, ` for the period ending ${showDate(owingPeriodEnd)}`);

  let score = evidence.reduce((total, { weight }) => total + weight, 0);
  if (item.taxTypeId !== null && item.taxTypeId !== candidate.taxTypeId)
    score *= otherTaxTypeFactor;
  if (candidate.isClosed) score *= closedFactor;
  return {
    accountId,
    periodEnd: fromDateColumn(item.periodEnd) ?? owingPeriodEnd,
    score: Math.round(score),
    reasons: evidence.sort((a, b) => b.weight - a.weight).map(({ code, text }) => ({ code, text })),
  };
}

/** The accounts that an open item most likely belongs to, the likeliest first. */
export async function suggestionsFor(ledger: Ledger, item: SuspenseItem): Promise<Suggestion[]> {
  if (item.status !== 'OPEN' || item.amount < 0n) return [];
  const typed = revealTaxpayerId(ledger.vault, item) ?? '';
  const numberClues = new Map<string, Clue>(
    typed ? [[typed, 'SAME_NUMBER'], ...nearMisses(typed)] : [],
  );
  const { payerName } = await ledger.db.remittance.findFirstOrThrow({
    where: { id: item.remittanceId },
  });
  const candidates = await findCandidates(ledger, item, {
    numbers: [...numberClues.keys()],
    tinHash: item.tinHash ?? tinHashOf(ledger.vault, typed) ?? null,
    name: payerName ?? '',
  });
  return candidates
    .map((candidate) => weigh(item, candidate, numberClues))
    .filter(({ score }) => score > 0)
    .sort((a, b) => b.score - a.score || Number(a.accountId - b.accountId))
    .slice(0, suggestionLimit);
}

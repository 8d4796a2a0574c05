import { formatMoney } from '@fisc/formats';
import type { IsoDate, Item } from '../items.js';
import type { PairStanding } from '../pairing/pairing.js';
import type { Finding, ReadSummary } from '../program.js';

export type Verdict = 'accepted' | 'accepted_with_errors' | 'rejected';

export interface ReportItem {
  readonly kind: Item['kind'];
  readonly line: number;
  readonly outcome: Item['outcome'];
  readonly taxpayerId: string | null;
  readonly taxType: string | null;
  readonly taxTypeCode: string | null;
  readonly periodEnd: IsoDate | null;
  /** For a return, the tax due that it declares. */
  readonly amount: string | null;
  /** On a registration. Its TIN is never reported. */
  readonly name?: string;
  /** Given at intake to a return or a debit request that is accepted. */
  readonly confirmationNumber?: string | null;
}

export interface SkippedCheck {
  readonly code: string;
  readonly agencyCode: string | null;
  readonly description: string;
}

/** What `fisc check --json` and `fisc import --json` print. */
export interface Report {
  /** Null if no program recognized the file. */
  readonly program: string | null;
  readonly verdict: Verdict;
  readonly totals: ReadSummary['totals'];
  /** Left out of a summary. */
  readonly items?: readonly ReportItem[];
  readonly findings: readonly Finding[];
  /** How many more findings there were, if there were more than `findingLimit`. */
  readonly findingsOmitted?: number;
  /** The file is test data: it is checked in full, and nothing in it posts. */
  readonly isTest?: boolean;
  /** For a file that posts only with its partner. While it waits, the verdict is of it alone. */
  readonly pairing?: PairStanding;
  /** The checks that need the agency's records, where the file was read without them. */
  readonly skippedChecks?: readonly SkippedCheck[];
}

export function verdictOf({ rejected, errors }: { rejected: boolean; errors: number }): Verdict {
  if (rejected) return 'rejected';
  return errors > 0 ? 'accepted_with_errors' : 'accepted';
}

function amountOf(item: Item): bigint | null {
  if (item.kind === 'return')
    return item.return && !item.return.declaresNoTax ? item.return.taxDue : null;
  if (item.kind === 'reversal' && item.isUnstated) return null;
  return 'amount' in item ? item.amount : null;
}

export function toReportItem(item: Item): ReportItem {
  const { kind, line, outcome } = item;
  const destination = 'taxpayerId' in item ? item : undefined;
  const registration = item.kind === 'registration' ? item.registration : null;
  const amount = amountOf(item);
  return {
    kind,
    line,
    outcome,
    taxpayerId: destination?.taxpayerId ?? registration?.accountNumber ?? null,
    taxType: destination?.taxType ?? registration?.taxType ?? null,
    taxTypeCode: destination?.taxTypeCode ?? null,
    periodEnd: destination?.periodEnd ?? null,
    amount: amount === null ? null : formatMoney(amount),
    ...(registration && { name: registration.name }),
  };
}

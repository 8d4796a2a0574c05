import type { Problem } from '../findings/finding.js';
import type { RecordLine } from '../fixed/record-lines.js';
import { printable } from '../text/printable.js';
import { isRoutingNumber } from './codes.js';
import type { Entry } from './entry.js';
import { changeReasons, returnReasons } from './reasons.js';
import { changeAddenda } from './records/change-addenda.js';
import { returnAddenda } from './records/return-addenda.js';

export interface CorrectedAccount {
  readonly routingNumber?: string;
  readonly accountNumber?: string;
  readonly accountType?: 'checking' | 'savings';
}

/** An entry by which a bank answers an earlier one. */
export interface Answer {
  readonly entry: Entry;
  readonly addenda: RecordLine;
  readonly kind: 'return' | 'dishonoured' | 'contested' | 'change' | 'refused-change';
  readonly code: string;
  readonly reason: string;
  readonly originalTrace: string | null;
}

export interface OutgoingAnswer {
  readonly code: string;
  readonly originalTrace: string;
  /** The first eight digits of the routing number that the original was sent to. */
  readonly originalBank: string;
  /** Makes it a change notice. */
  readonly corrected?: CorrectedAccount;
}

/** What each change code corrects: where the account number and transaction code start, from 0. */
// prettier-ignore
const correctionLayouts: Readonly<Record<string, { routing?: 0; account?: number; type?: number }>> = {
  C01: {             account:  0           },
  C02: { routing: 0                        },
  C03: { routing: 0, account: 12           },
  C05: {                          type:  0 },
  C06: {             account:  0, type: 20 },
  C07: { routing: 0, account:  9, type: 26 },
};

function kindOf(code: string, isChange: boolean): Answer['kind'] {
  if (isChange) return /^C6[1-9]/.test(code) ? 'refused-change' : 'change';
  if (/^R(6[1-9]|70)/.test(code)) return 'dishonoured';
  return /^R7[1-7]/.test(code) ? 'contested' : 'return';
}

/** Undefined unless the entry has the addenda of a return or of a change notice. */
export function answerOf(entry: Entry): Answer | undefined {
  for (const addenda of entry.addenda) {
    if (addenda.layout !== returnAddenda && addenda.layout !== changeAddenda) continue;
    // The two layouts start alike.
    const { reason, originalTrace } = returnAddenda.fields;
    const code = printable(reason.raw(addenda)).trim().toUpperCase();
    const isChange = addenda.layout === changeAddenda;
    return {
      entry,
      addenda,
      kind: kindOf(code, isChange),
      code,
      reason: (isChange ? changeReasons : returnReasons)[code] ?? 'A code that is not in the table',
      originalTrace: originalTrace.read(addenda),
    };
  }
  return undefined;
}

export function answerProblem(
  { addenda }: Answer,
  about: 'reason' | 'originalTrace' | 'correctedData',
  message: string,
): Problem {
  const { fields } = addenda.layout === changeAddenda ? changeAddenda : returnAddenda;
  const field = about === 'correctedData' ? changeAddenda.fields.correctedData : fields[about];
  return field.problem(addenda, message);
}

/**
 * Null if the data is not what its code calls for. Banks space the parts in their own ways, so they
 * are taken from the two ends and not by column.
 */
export function correctionOf({ addenda, code }: Answer): CorrectedAccount | null {
  const layout = correctionLayouts[code];
  if (!layout) return {};
  const pattern =
    (layout.routing === undefined ? '' : '(?<routingNumber>\\d{9}) *') +
    (layout.account === undefined ? '' : '(?<accountNumber>[!-~](?:[ -~]{0,15}[!-~])??)') +
    (layout.type === undefined ? '' : '(?:^| +|(?<=[!-~]{17}))(?<type>[23])[1-9]');
  const data = changeAddenda.fields.correctedData.raw(addenda).trim();
  const found = new RegExp(`^${pattern}$`).exec(data)?.groups;
  if (!found) return null;
  const { type, ...numbers } = found;
  if (numbers.routingNumber && !isRoutingNumber(numbers.routingNumber)) return null;
  return type ? { ...numbers, accountType: type === '2' ? 'checking' : 'savings' } : numbers;
}

function writeCorrection(code: string, corrected: CorrectedAccount): string {
  const { routing, account, type } = correctionLayouts[code] ?? {};
  let data = routing === undefined ? '' : (corrected.routingNumber ?? '');
  if (account !== undefined) data = data.padEnd(account) + (corrected.accountNumber ?? '');
  if (type === undefined) return data;
  return data.padEnd(type) + (corrected.accountType === 'savings' ? '37' : '27');
}

export function writeAnswer(answer: OutgoingAnswer, traceNumber: string): string {
  const { code, originalTrace, originalBank, corrected } = answer;
  const values = { reason: code, originalTrace, originalBank, traceNumber };
  if (!corrected) return returnAddenda.write(values);
  return changeAddenda.write({ ...values, correctedData: writeCorrection(code, corrected) });
}

import { listOf, type IsoDate, type RecordLine } from '@fisc/formats';
import type { DebitRequestItem } from '../items.js';
import { checkFields, fieldRules, readPeriod, textOf, yearOf } from './fields.js';
import { debit } from './records/debit.js';
import { rules } from './rules.js';
import type { Submission } from './submission.js';

const { sequence, accountId, period, taxType, initiationDate, amount, license } = debit.fields;

const ownRules = fieldRules(
  [sequence, null],
  [period, rules.period],
  [taxType, rules['tax-type']],
  [initiationDate, rules['debit-date']],
  [amount, rules['debit-amount']],
  [license, rules.license],
);

function readDate(submission: Submission, line: RecordLine, today: IsoDate): IsoDate | null {
  if (initiationDate.check(line)) return null;
  const date = initiationDate.read(line);
  const lastYear = yearOf(today) + 1;
  if (date === null || date < today) {
    const fault = date === null ? 'is blank' : `${initiationDate.raw(line)} has passed`;
    const message = `Initiation date ${fault}, so the debit takes the first day that it can. To choose the day, write one still to come.`;
    submission.flag(rules['stale-debit'], line, initiationDate, message);
  } else if (yearOf(date) > lastYear) {
    const message = `Initiation date ${initiationDate.raw(line)} is too far ahead. Write one up to the end of ${lastYear}.`;
    submission.flag(rules['debit-date'], line, initiationDate, message);
  }
  return date ?? today;
}

/**
 * The request names no return, since the guide lets a debit stand when its return is rejected.
 *
 * @param periodsFiled Of the account's returns so far in the file, as CCYYMM.
 */
export function readDebit(
  submission: Submission,
  line: RecordLine,
  today: IsoDate,
  periodsFiled: readonly string[],
): Omit<DebitRequestItem, 'outcome'> {
  checkFields(submission, line, ownRules);
  const periodEnd = readPeriod(submission, line, period, today);
  if (periodEnd && periodsFiled.length > 0 && !periodsFiled.includes(submission.period)) {
    const message = `The debit is for ${submission.period}, but the account's return is for ${listOf(periodsFiled.slice(-3))}. Correct the period, or send the debit in a file of its own.`;
    submission.flag(rules['debit-period'], line, period, message);
  }
  if (amount.read(line) === 0n) {
    const message = 'Debit amount is zero. Write the amount, or leave the debit out.';
    submission.flag(rules['debit-amount'], line, amount, message);
  }
  return {
    kind: 'debit_request',
    line: line.number,
    lastLine: line.number,
    taxpayerId: textOf(accountId, line) || null,
    taxType: 'tobacco',
    taxTypeCode: taxType.read(line),
    periodEnd,
    amount: amount.read(line),
    settlementDate: readDate(submission, line, today),
    paymentType: 'return',
  };
}

import { quote, type IsoDate, type RecordLine } from '@fisc/formats';
import type { ScheduleLine } from '../return-parts.js';
import { checkFields, fieldRules, textOf, yearOf } from './fields.js';
import { customerFields, deductionFields, scheduleFields } from './records/schedules.js';
import type { Schedule } from './records/schedules.js';
import { rules } from './rules.js';
import type { Submission } from './submission.js';

const { sequence, invoiceNumber, invoiceDate, price } = scheduleFields;
const { name, street, city, state, zip, fein } = customerFields;

const ownRules = fieldRules(
  [sequence, null],
  [invoiceDate, null],
  [name, rules.address],
  [street, rules.address],
  [city, rules.address],
  [state, rules.address],
  [zip, rules.address],
  [fein, rules.fein],
  [deductionFields.reason, rules['deduction-reason']],
);

function checkInvoiceNumber(submission: Submission, line: RecordLine): void {
  const number = textOf(invoiceNumber, line);
  if (number === '') {
    const message = 'Invoice number is blank. Write it if it is known.';
    submission.flag(rules['invoice-number'], line, invoiceNumber, message);
  } else if (/[^A-Z\d]/i.test(number)) {
    const message = `Invoice number ${quote(number)} has more than letters and digits. Leave the rest out.`;
    submission.flag(rules['invoice-form'], line, invoiceNumber, message);
  }
}

/** A date out of range rejects the return. One in range that is no day, as 0230, is advisory. */
function checkInvoiceDate(submission: Submission, line: RecordLine, today: IsoDate): void {
  const raw = invoiceDate.raw(line);
  const year = Number(/^(?:0[1-9]|1[0-2])(?:0[1-9]|[12]\d|3[01])(\d{4})$/.exec(raw)?.[1]);
  if (invoiceDate.isBlank(line) || (year > 1999 && year <= yearOf(today))) {
    const problem = invoiceDate.check(line);
    if (problem) submission.flag(rules['invoice-date'], line, invoiceDate, problem.message);
    return;
  }
  const message = `Invoice date ${quote(raw)} is not valid. Write MMDDCCYY, in a year from 2000 to ${yearOf(today)}.`;
  submission.flag(rules['invoice-date-range'], line, invoiceDate, message);
}

/** All that one record can be checked for without its return. */
export function checkScheduleLine(submission: Submission, line: RecordLine, today: IsoDate): void {
  checkFields(submission, line, ownRules);
  checkInvoiceNumber(submission, line);
  checkInvoiceDate(submission, line, today);
}

function customerDetails(line: RecordLine): [string, string][] {
  const number = fein.read(line);
  const details: [string, string][] = [
    ['Address', textOf(street, line)],
    ['City', textOf(city, line)],
    ['State', textOf(state, line).toUpperCase()],
    ['ZIP code', textOf(zip, line).replace(/^\d{5}(?=\d)/, '$&-')],
    ['FEIN', number === null ? '' : `•••••${number.slice(5)}`],
  ];
  return details.filter(([, value]) => value !== '');
}

export function scheduleLineOf(schedule: Schedule, line: RecordLine): ScheduleLine {
  const isDeduction = schedule.name === 'TP-13';
  return {
    line: line.number,
    schedule: schedule.name,
    description: textOf(isDeduction ? deductionFields.reason : name, line),
    reference: textOf(invoiceNumber, line) || null,
    date: invoiceDate.read(line),
    amount: price.read(line) ?? 0n,
    details: isDeduction ? [] : customerDetails(line),
  };
}

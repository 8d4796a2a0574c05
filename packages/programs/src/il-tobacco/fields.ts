import { printable } from '@fisc/formats';
import type { Field, IsoDate, RecordLine, RuleHeading } from '@fisc/formats';
import { blanks } from './records/field-types.js';
import { rules } from './rules.js';
import type { Submission } from './submission.js';

/** The fields with an error code of their own. Null for one that is checked elsewhere. */
export type FieldRules = ReadonlyMap<Field<unknown>, RuleHeading | null>;

export function fieldRules(...pairs: [Field<unknown>, RuleHeading | null][]): FieldRules {
  return new Map(pairs);
}

/** What is there is never quoted: it may be a FEIN or a signature code that has slipped. */
function checkBlank(submission: Submission, line: RecordLine, field: Field<unknown>): void {
  if (field.isBlank(line)) return;
  const { column, lastColumn } = field;
  const columns = column === lastColumn ? `Column ${column}` : `Columns ${column}–${lastColumn}`;
  const advice = /^[\s\p{C}]*$/u.test(field.raw(line))
    ? 'A tab, a no-break space or another character that does not show is there. Use plain spaces.'
    : 'Clear what is there, or move it to its own field.';
  submission.flag(rules['not-blank'], line, field, `${columns} must be blank. ${advice}`);
}

/** Checks that each field holds its type of data, and that nothing follows the last. */
export function checkFields(submission: Submission, line: RecordLine, own: FieldRules): void {
  if (!line.layout) return;
  const { list, length, name } = line.layout;
  for (const field of list) {
    const rule = own.get(field);
    if (field.type === blanks) checkBlank(submission, line, field);
    else if (rule !== null) {
      const problem = field.check(line);
      if (problem) submission.flag(rule ?? rules.field, line, field, problem.message);
    }
  }
  if (line.text.slice(length).trim() === '') return;
  const message = `A ${name} record ends at column ${length}, and this one runs on. Put each record on a line of its own.`;
  submission.flag(rules['not-blank'], line, null, message);
}

export function yearOf(date: IsoDate): number {
  return Number(date.slice(0, 4));
}

/** The last day of the period, or null if the field names none that may be filed. */
export function readPeriod(
  submission: Submission,
  line: RecordLine,
  field: Field<IsoDate>,
  today: IsoDate,
): IsoDate | null {
  const end = field.read(line);
  const lastYear = yearOf(today) + 1;
  if (end === null || (yearOf(end) >= 1999 && yearOf(end) <= lastYear)) return end;
  const message = `Tax period ${field.raw(line)} is out of range. Write a month from 199901 to ${lastYear}12.`;
  submission.flag(rules.period, line, field, message);
  return null;
}

/** A field's text, fit to be stored. */
export function textOf(field: Field<unknown>, line: RecordLine): string {
  return printable(field.raw(line)).trim();
}

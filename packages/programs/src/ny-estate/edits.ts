import { quote } from '@fisc/formats';
import type { Field, IsoDate, Line, Problem, Rule, RuleHeading } from '@fisc/formats';
import type { FaultReason } from '../items.js';
import { showDate } from '../mainframe/field-types.js';
import { namedBy } from './bank-file/shared.js';
import type { Form } from './forms/form.js';
import { rules } from './rules.js';
import type { EstateSettings } from './settings.js';

/** A form's record, with all that its edits ask about. */
export interface Keyed {
  readonly line: Line;
  readonly form: Form;
  readonly fields: Form['layout']['fields'];
  readonly today: IsoDate;
  readonly createdOn: IsoDate;
  readonly settings: EstateSettings;
  /** The line of an earlier record with the same tracking number. */
  readonly earlierLine: number | undefined;
}

export interface Edit extends Rule<Keyed> {
  /** Why money is in suspense for it. */
  readonly reason?: FaultReason;
}

function edit(heading: RuleHeading, check: Edit['check'], reason?: FaultReason): Edit {
  return { ...heading, check, reason };
}

function periodProblem({ line, form, fields, today }: Keyed): Problem | undefined {
  const { periodEnd } = fields;
  const end = periodEnd.read(line);
  if (end === null) return periodEnd.check(line);
  const first = form.firstDeath ?? '1990-05-26';
  const what = `${periodEnd.name} ${form.isTransferTax ? end.slice(0, 4) : showDate(end)}`;
  if (end < first) {
    const message = `${what} is before ${showDate(first)}, when ${form.layout.name} began. Check it against the paper.`;
    return periodEnd.problem(line, message);
  }
  const isToCome = form.isTransferTax ? end.slice(0, 4) > today.slice(0, 4) : end > today;
  return isToCome
    ? periodEnd.problem(line, `${what} is still to come. Check it against the paper.`)
    : undefined;
}

export function postmarkProblem({ line, form, fields, today }: Keyed): Problem | undefined {
  const date = fields.postmark.read(line);
  const death = form.isTransferTax ? null : fields.periodEnd.read(line);
  const isEarly = date !== null && death !== null && date < death && death <= today;
  if (date === null || (date <= today && !isEarly)) return undefined;
  const fault = isEarly ? 'before the date of death' : 'after today';
  const message = `The postmark ${showDate(date)} is ${fault}, so it is not used. Check the envelope.`;
  return fields.postmark.problem(line, message);
}

function unlisted(
  line: Line,
  fields: readonly (Field<string> | undefined)[],
  list: readonly { readonly code: string }[],
): Problem | undefined {
  for (const field of list.length > 0 ? fields : []) {
    const value = field?.raw(line).trim().toUpperCase();
    if (!value || list.some(({ code }) => code === value)) continue;
    const advice = "Correct it, or add it to the program's settings.";
    return field?.problem(line, `${field.name} ${quote(value)} is not in the list. ${advice}`);
  }
  return undefined;
}

/** The edits that all nine forms share. The first that holds a record gives its money's reason. */
export const edits: readonly Edit[] = [
  edit(
    rules['taxpayer-id'],
    ({ line, fields: { taxpayerId } }) => {
      const named = namedBy(taxpayerId.read(line));
      if (named.tin ?? named.taxpayerId) return undefined;
      const message = 'The bank could read no SSN or EIN. Find the taxpayer by name.';
      return taxpayerId.check(line) ?? taxpayerId.problem(line, message);
    },
    'unidentified',
  ),
  edit(rules.period, periodProblem, 'unreadable-period'),
  edit(rules.ftn, ({ line, fields }) => fields.ftn.check(line)),
  edit(rules['ftn-repeated'], ({ line, fields, earlierLine }) => {
    const message = `Line ${earlierLine} has the same tracking number. Check that the form was not keyed twice.`;
    return earlierLine === undefined ? undefined : fields.ftn.problem(line, message);
  }),
  edit(rules['ftn-year'], ({ line, fields: { ftn }, createdOn }) => {
    const year = ftn.read(line)?.slice(1, 3);
    if (!year || (Number(createdOn.slice(2, 4)) + 100 - Number(year)) % 100 <= 1) return undefined;
    const message = `The tracking number is of the year ${year}, and the file of ${createdOn.slice(0, 4)}. Check the number.`;
    return ftn.problem(line, message);
  }),
  edit(rules.name, ({ line, form, fields: { firstName, lastName } }) => {
    // A trust's name starts in the first of its two fields, and may well have a year in it.
    const isTrust = form.layout.name === 'ET-501';
    if (lastName.isBlank(line) && (!isTrust || firstName.isBlank(line)))
      return lastName.problem(line, `${lastName.name} is blank. Key it from the form.`);
    if (isTrust || !/\d/.test(lastName.raw(line))) return undefined;
    return lastName.problem(line, `${lastName.name} has digits in it. Key the name alone.`);
  }),
  edit(rules['print-date'], ({ line, fields: { printDate }, today }) =>
    (printDate.read(line) ?? today).slice(0, 7) > today.slice(0, 7)
      ? printDate.problem(
          line,
          'The print date is after this month. Key it from the form, as MMYY.',
        )
      : undefined,
  ),
  edit(rules.postmark, postmarkProblem),
  edit(rules['bank-date'], ({ line, fields, today }) => {
    const ahead = [fields.receiptDate, fields.depositDate].find(
      (field) => (field.read(line) ?? today) > today,
    );
    return ahead?.problem(line, `${ahead.name} is after today, so it is not used. Check the date.`);
  }),
  edit(rules.county, ({ line, fields, settings }) =>
    unlisted(line, [fields.county, fields.courtCounty], settings.counties),
  ),
  edit(rules.country, ({ line, fields: { country, attorneyCountry, executorCountry }, settings }) =>
    unlisted(line, [country, attorneyCountry, executorCountry], settings.countries),
  ),
];

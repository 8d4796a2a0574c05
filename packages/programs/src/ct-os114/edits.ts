import { formatMoney, times } from '@fisc/formats';
import type { Field, IsoDate, Line, Problem, Rule, RuleHeading } from '@fisc/formats';
import type { FaultReason } from '../items.js';
import { showDate } from '../mainframe/field-types.js';
import { rowInEffect } from '../settings/declared.js';
import { fields } from './layouts.js';
import { rules } from './rules.js';
import type { Os114Settings } from './settings.js';

/** A return's record, with all that its edits ask about. */
export interface Keyed {
  readonly line: Line;
  readonly remitted: bigint;
  /** Its place in its batch, from 1. */
  readonly place: number;
  readonly keyedOn: IsoDate;
  readonly today: IsoDate;
  readonly settings: Os114Settings;
}

interface Edit extends Rule<Keyed> {
  /** Why money is in suspense for it. */
  readonly reason?: FaultReason;
}

function edit(heading: RuleHeading, check: Edit['check'], reason?: FaultReason): Edit {
  return { ...heading, check, reason };
}

/** A line that is left blank is zero. */
export function cents(field: Field<bigint>, line: Line): bigint {
  return field.read(line) ?? 0n;
}

/** Some systems fill an empty PLN with zeros. */
export function plnOf(line: Line): string | null {
  return /^[ 0]*$/.test(fields.pln.raw(line)) ? null : fields.pln.read(line);
}

function periodProblem({ line }: Keyed): Problem | undefined {
  const { periodEnd, periodAgain, periodBegin } = fields;
  const [end, again, begin] = [
    periodEnd.read(line),
    periodAgain.read(line),
    periodBegin.read(line),
  ];
  if (end === null) return periodEnd.check(line);
  if (again !== null && again !== end) {
    const message = `The period ends on ${showDate(again)} here, and on ${showDate(end)} in column 17. Correct one of them.`;
    return periodAgain.problem(line, message);
  }
  if (begin === null || begin <= end) return undefined;
  return periodBegin.problem(line, 'The period begins after it ends. Correct one of the dates.');
}

/** The fields that an edit of their own reports. */
export const editedFields = [fields.form, fields.id, fields.location, fields.periodEnd];

export const edits: readonly Edit[] = [
  edit(rules.form, ({ line }) => fields.form.check(line), 'unknown-tax-type'),
  edit(
    rules['taxpayer-id'],
    ({ line }) => fields.id.check(line) ?? fields.location.check(line),
    'unidentified',
  ),
  edit(rules.period, periodProblem, 'unreadable-period'),
  edit(rules.received, ({ line, today }) =>
    (fields.receivedOn.read(line) ?? today) > today
      ? fields.receivedOn.problem(line, 'The date received is after today. Check the envelope.')
      : undefined,
  ),
  edit(rules['no-pln'], ({ line, remitted }) =>
    remitted > 0n && !plnOf(line) && !fields.pln.check(line)
      ? fields.pln.problem(line, 'There is money and no PLN. Pass the PLN of the payment.')
      : undefined,
  ),
  edit(rules['idle-pln'], ({ line, remitted }) =>
    remitted === 0n && plnOf(line)
      ? fields.pln.problem(line, 'There is a PLN and no money. Check the remit amount.')
      : undefined,
  ),
  edit(rules.sequence, ({ line, place }) => {
    const sequence = fields.sequence.read(line) ?? place;
    const message = `This is return ${place} of its batch, and is numbered ${sequence}. Check that none is lost or repeated.`;
    return sequence === place ? undefined : fields.sequence.problem(line, message);
  }),
];

/** Filers may round each line to the dollar. */
function unlike(field: Field<bigint>, line: Line, due: bigint, how: string): Problem | undefined {
  const stated = cents(field, line);
  if (stated - due <= 100n && due - stated <= 100n) return undefined;
  const message = `${field.name} is ${formatMoney(stated)}, and ${how} is ${formatMoney(due)}. Check it against the return.`;
  return field.problem(line, message);
}

/** Edits of a return whose lines can all be read. */
export const figureEdits: readonly Edit[] = [
  edit(rules.arithmetic, ({ line }) => {
    const of = (field: Field<bigint>): bigint => cents(field, line);
    const receipts = of(fields.goods) + of(fields.leases) + of(fields.services);
    const taxable = of(fields.total) - of(fields.deductions);
    const owed = of(fields.netDue) + of(fields.interest) + of(fields.penalty);
    // Lines 4 to 6 are not keyed, so line 7 may be more than the three that are.
    const isShort = of(fields.total) < receipts;
    const isFloored = taxable < 0n && of(fields.taxable) === 0n;
    return (
      (isShort ? unlike(fields.total, line, receipts, 'the sum of lines 1 to 3') : undefined) ??
      (isFloored ? undefined : unlike(fields.taxable, line, taxable, 'line 7 less line 8')) ??
      unlike(fields.netDue, line, of(fields.tax) - of(fields.paidBefore), 'line 10 less line 11') ??
      unlike(fields.balanceDue, line, owed, 'line 12 with interest and penalty')
    );
  }),
  edit(rules.rate, ({ line, settings }) => {
    const rate = rowInEffect(settings.rates, fields.periodEnd.read(line) ?? '');
    if (!rate) return undefined;
    const tax = times(cents(fields.taxable, line), rate.percent, 100n);
    return unlike(fields.tax, line, tax, `${rate.percent}% of line 9`);
  }),
];

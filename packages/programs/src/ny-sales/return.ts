import { formatMoney, isIsoDate, problemOnLine } from '@fisc/formats';
import type { Field, Findings, Line } from '@fisc/formats';
import type { DeclaredReturn, ReturnFact, ReturnLine } from '../items.js';
import { wordsIn } from '../mainframe/facts.js';
import { showDate } from '../mainframe/field-types.js';
import type { ScheduleLine } from '../return-parts.js';
import { indicatorType, isFigure } from './bank-file/field-types.js';
import { schedules as scheduleKinds } from './codes.js';
import type { DetailLine, Filing, ScheduleRecord } from './filing.js';
import { isEmpty, reporter } from './record-edits.js';
import { payment, returnHeader } from './records/filing.js';
import { fuelLocality, parking, schedule, st100 } from './records/forms.js';
import { keysOf } from './records/keys.js';
import { rules, scheduleLimit } from './rules.js';

/** The step of the form on which each figure stands. */
// prettier-ignore
const steps = {
  grossSales: '1', taxableSales: '3', purchases: '3', pageTwoCredits: '3', taxable1: '4', tax1: '4',
  taxable2: '4–5', tax2: '4–5', advancePayments: '5', unclaimedCredit: '5', penaltyAndInterest: '7',
  totalDue: '8',
} as const;

/** A field that cannot be read is shown as it was keyed. */
function show(field: Field<unknown>, line: Line): string {
  const value = field.read(line);
  if (typeof value === 'bigint') return isFigure(field.type) ? formatMoney(value) : `${value}`;
  if (value === '1' && field.type.expected === indicatorType.expected) return 'Yes';
  return typeof value === 'string' && isIsoDate(value) ? showDate(value) : wordsIn(field, line);
}

function factsOf(fields: readonly Field<unknown>[], line: Line): ReturnFact[] {
  return fields
    .filter((field) => field.privacy !== 'sensitive' && !isEmpty(field, line))
    .map((field) => ({ label: field.name, value: show(field, line) }));
}

/** Those after the keys, and before the filler. */
function ownFields({ layout }: DetailLine): Field<unknown>[] {
  return layout.list.slice(layout.list.indexOf(keysOf(layout).processYear) + 1, -1);
}

function describe(line: ScheduleRecord): string {
  const { jurisdiction, location } = schedule().fields;
  if (line.layout === schedule())
    return `${wordsIn(jurisdiction, line)} ${wordsIn(location, line)}`;
  if (line.layout === parking()) return wordsIn(parking().fields.street, line);
  if (line.layout === fuelLocality()) return wordsIn(fuelLocality().fields.locality, line);
  return 'Motor fuel and diesel';
}

function scheduleLineOf(line: ScheduleRecord): ScheduleLine {
  return {
    line: line.number,
    schedule: line.name,
    description: describe(line).trim() || line.name,
    reference: null,
    amount: line.layout === schedule() ? schedule().fields.tax.read(line) : null,
    details: factsOf(ownFields(line), line).map(({ label, value }) => [label, value]),
  };
}

function checkSchedules({ schedules, heading }: Filing, findings: Findings): void {
  const mainForm = returnHeader().fields.formType.read(heading);
  const { purchases } = schedule().fields;
  const seen = new Set<string>();
  for (const line of schedules) {
    const report = reporter(findings, line);
    const { sequence, formType, code } = line.layout.fields;
    const key = `${line.name} ${sequence?.raw(line)}`;
    const place = sequence ?? code;
    if (place && seen.has(key))
      report(
        'schedule',
        place,
        `The return already has this record of ${line.name}. Check that it is not keyed twice.`,
      );
    seen.add(key);
    if (formType && mainForm !== null && (formType.read(line) ?? mainForm) !== mainForm)
      report(
        'schedule',
        formType,
        `The return header has form type ${mainForm}. Write the same here.`,
      );
    if (scheduleKinds[line.name]?.hasPurchases === false && purchases.read(line))
      report('schedule', purchases, `${line.name} has no column for purchases. Leave this blank.`);
  }
}

/** The total is what was left to pay, so it holds the penalty and lacks what was paid ahead. */
function taxOf(form: DetailLine, findings: Findings): bigint | null {
  const { totalDue, penaltyAndInterest, advancePayments, taxableSales } = st100().fields;
  const report = reporter(findings, form);
  if (totalDue.isBlank(form) && taxableSales.read(form))
    report(
      'no-total',
      totalDue,
      'The return has taxable sales and no total, which is taken as zero. Check the paper return.',
    );
  const amount = (field: Field<bigint>): bigint => field.read(form) ?? 0n;
  const tax = amount(totalDue) - amount(penaltyAndInterest) + amount(advancePayments);
  if (tax >= 0n) return tax;
  report(
    'figure',
    totalDue,
    'This makes the tax less than zero, so the return is not filed. Check it against the paper return.',
  );
  return null;
}

/** Null if it cannot be filed, which a finding has said. */
export function returnOf(
  filing: Filing,
  form: DetailLine,
  findings: Findings,
): DeclaredReturn | null {
  const { dln, heading, paid, schedules } = filing;
  const [{ fields }, header, money] = [st100(), returnHeader().fields, payment().fields];
  if (schedules.length > scheduleLimit) {
    const message = `The return has more than ${scheduleLimit} schedule records, so it is not filed. Look for records that repeat.`;
    findings.add(rules['too-long'], problemOnLine(form.number, message));
    return null;
  }
  checkSchedules(filing, findings);
  if (ownFields(form).some((field) => isFigure(field.type) && field.check(form))) return null;
  const taxDue = taxOf(form, findings);
  if (taxDue === null) return null;

  const lines = (Object.keys(steps) as (keyof typeof steps)[]).flatMap((key): ReturnLine[] => {
    const amount = fields[key].read(form);
    return amount === null
      ? []
      : [{ number: `Step ${steps[key]}`, label: fields[key].name, amount }];
  });
  return {
    form: 'ST-100',
    taxDue,
    filing: header.amended.read(heading) === '1' ? 'replaces' : 'original',
    lines,
    facts: [
      { label: 'DLN', value: dln },
      ...factsOf([header.periodStart, header.taxYear, ...ownFields(heading)], heading),
      ...factsOf([money.originalDln, money.checkNumber], paid),
      ...factsOf(
        ownFields(form).filter(({ type }) => !isFigure(type)),
        form,
      ),
    ],
    schedule: schedules.map(scheduleLineOf),
  };
}

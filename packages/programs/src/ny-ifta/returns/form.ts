import { divideRounding, type Field, type RecordLine } from '@fisc/formats';
import type { DeclaredReturn, ReturnLine } from '../../items.js';
import { factsOf, wordsIn } from '../../mainframe/facts.js';
import type { ScheduleLine } from '../../return-parts.js';
import { fuels } from '../shared/field-types.js';
import { figure, sumOf, travelDetails, travelWorkings, type Working } from '../shared/workings.js';
import { fuelSummary, preparer, returnSummary, scheduleDetail } from './layouts.js';

/** The records of an IFTA-100 and its IFTA-101s. */
export interface Form {
  readonly summary: RecordLine;
  readonly fuels: readonly RecordLine[];
  readonly details: readonly RecordLine[];
  readonly preparers: readonly RecordLine[];
}

const [main, fleet, detail] = [returnSummary.fields, fuelSummary.fields, scheduleDetail.fields];

const namedFuels = { D: main.diesel, G: main.gasoline, E: main.ethanol, P: main.propane };
const fuelLines = [...Object.values(namedFuels), main.otherFuels];

/** In the order of the form's lines 1 to 11. */
export const formLines = [
  ...fuelLines,
  main.subtotal,
  main.penalty,
  main.total,
  main.credit,
  main.balance,
  main.refund,
];

const fuelOf = (line: RecordLine): string => fleet.fuel.read(line) ?? 'D';
const fuelName = (line: RecordLine): string => fuels[fuelOf(line)] ?? '';

function formLineOf(line: RecordLine): Field<bigint> {
  return Object.entries(namedFuels).find(([code]) => code === fuelOf(line))?.[1] ?? main.otherFuels;
}

function fleetWorkings(line: RecordLine, { fuels, details }: Form): Working[] {
  const of = (field: Field<bigint>): bigint => figure(field, line);
  const alike = (each: RecordLine): boolean => fuelOf(each) === fuelOf(line);
  const own = fuels.filter(alike).length === 1 ? details.filter(alike) : [];
  const mpg =
    of(fleet.gallons) > 0n ? divideRounding(of(fleet.miles) * 100n, of(fleet.gallons)) : 0n;
  // prettier-ignore
  const workings: (Working | false)[] = [
    { line, field: fleet.miles, scale: 0, how: 'IFTA and non-IFTA miles give', gives: [of(fleet.iftaMiles) + of(fleet.otherMiles)] },
    mpg !== 0n     && { line, field: fleet.mpg, scale: 2, how: 'the miles and gallons give',  gives: [mpg], within: 1n },
    own.length > 0 && { line, field: fleet.due, scale: 2, how: 'its jurisdictions add up to', gives: [sumOf(detail.due, own)] },
  ];
  return workings.filter((working) => working !== false);
}

/** The form adds the penalty and then takes the credit. The record's order suggests the reverse. */
function summaryWorkings({ summary: line, fuels }: Form): Working[] {
  const of = (field: Field<bigint>): bigint => figure(field, line);
  const money = (field: Field<bigint>, how: string, ...gives: [bigint, ...bigint[]]): Working => ({
    ...{ line, field, how, gives, scale: 2 },
  });
  const [subtotal, penalty, credit] = [of(main.subtotal), of(main.penalty), of(main.credit)];
  const net = subtotal + penalty - (credit < 0n ? -credit : credit);
  const scheduled = (field: Field<bigint>): bigint =>
    sumOf(
      fleet.due,
      fuels.filter((each) => formLineOf(each) === field),
    );
  return [
    ...(fuels.length > 0 ? fuelLines : []).map((field) =>
      money(field, 'its schedules give', scheduled(field)),
    ),
    money(
      main.subtotal,
      'the fuels add up to',
      fuelLines.reduce((sum, field) => sum + of(field), 0n),
    ),
    money(main.total, 'the subtotal and penalties give', subtotal + penalty, net),
    money(main.balance, 'the total less the credit gives', net, net - penalty),
  ];
}

export function workingsOf(form: Form): Working[] {
  return [
    ...form.details.flatMap((line) => travelWorkings(detail, line)),
    ...form.fuels.flatMap((line) => fleetWorkings(line, form)),
    ...summaryWorkings(form),
  ];
}

export function showsOperation({ summary, fuels, details }: Form): boolean {
  const figures = [
    sumOf(fleet.miles, fuels),
    sumOf(detail.miles, details),
    figure(main.subtotal, summary),
  ];
  return figures.some((value) => value !== 0n);
}

function fleetLines(line: RecordLine): ReturnLine[] {
  // prettier-ignore
  const columns = [
    ['A', fleet.iftaMiles,  'miles',   100n],
    ['B', fleet.otherMiles, 'miles',   100n],
    ['C', fleet.miles,      'miles',   100n],
    ['D', fleet.gallons,    'gallons', 100n],
    ['E', fleet.mpg,        'MPG',       1n],
  ] as const;
  return columns.map(([letter, field, unit, hundredths]) => ({
    number: `${fuelOf(line)}-${letter}`,
    label: `${fuelName(line)}: ${field.name}`,
    amount: figure(field, line) * hundredths,
    unit,
  }));
}

function scheduleLine(line: RecordLine): ScheduleLine {
  return {
    line: line.number,
    schedule: 'IFTA-101',
    description: `${fuelName(line)} in ${detail.jurisdiction.read(line) ?? 'an unknown jurisdiction'}`,
    reference: wordsIn(detail.rateCode, line) || null,
    amount: detail.due.read(line),
    details: travelDetails(detail, line),
  };
}

export function returnOf({ summary, fuels, details, preparers }: Form): DeclaredReturn {
  const marks = returnSummary.list.filter(
    ({ column }) => column >= main.hasCorrespondence.column && column < main.medium.column,
  );
  return {
    form: 'IFTA-100',
    taxDue: figure(main.subtotal, summary),
    filing: main.isAmended.read(summary) === 'Y' ? 'replaces' : 'original',
    lines: [
      ...formLines.map((field, at) => ({
        number: `${at + 1}`,
        label: field.name,
        amount: figure(field, summary),
      })),
      ...fuels.flatMap(fleetLines),
    ],
    facts: [
      ...factsOf([main.tracking, main.bankReceived, ...marks], summary),
      ...preparers.flatMap((line) => factsOf([preparer.fields.name], line)),
    ],
    schedule: details.map(scheduleLine),
  };
}

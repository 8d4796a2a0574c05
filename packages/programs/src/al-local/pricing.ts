import { addDays, divideRounding, hundredthsOf, times, type IsoDate } from '@fisc/formats';
import { apportion, sumOf } from './apportion.js';
import { feeTaxTypes } from './codes.js';
import type { FiledLine, Filing } from './filing.js';
import type { LocalityAmounts } from './locality-line.js';

export type PricedLine = { -readonly [Key in keyof LocalityAmounts]: LocalityAmounts[Key] } & {
  readonly filed: FiledLine;
};

type Spread = Exclude<keyof LocalityAmounts, 'rate' | 'tax'>;

export const netTaxOf = ({ tax, discount }: LocalityAmounts): bigint => tax - discount;

export function totalDueOf(line: LocalityAmounts): bigint {
  return netTaxOf(line) + line.filingPenalty + line.paymentPenalty + line.interest;
}

const taxOf = (lines: readonly PricedLine[]): bigint => sumOf(lines, ({ tax }) => tax);
const centsOf = (dollars: string): bigint => hundredthsOf(dollars) ?? 0n;
const lesser = (a: bigint, b: bigint): bigint => (a < b ? a : b);

function taxed(filed: FiledLine): PricedLine {
  const { rate = '0', rateType, units, gross, deductions } = filed;
  const tax = feeTaxTypes[rateType]
    ? times(BigInt(units) * 100n, rate)
    : times(gross - deductions, rate, 100n);
  return {
    filed,
    rate,
    tax,
    discount: 0n,
    credit: 0n,
    filingPenalty: 0n,
    paymentPenalty: 0n,
    interest: 0n,
  };
}

/** Shares an amount among lines by their net tax so far. */
function spread(lines: readonly PricedLine[], key: Spread, amount: bigint): void {
  const parts = apportion(amount, lines.map(netTaxOf));
  for (const [index, line] of lines.entries()) line[key] = parts[index] ?? 0n;
}

type Group = [PricedLine, ...PricedLine[]];

function groupsOf(
  lines: readonly PricedLine[],
  keyOf: (line: FiledLine) => string,
): Iterable<Group> {
  const groups = new Map<string, Group>();
  for (const line of lines) {
    const group = groups.get(keyOf(line.filed));
    if (group) group.push(line);
    else groups.set(keyOf(line.filed), [line]);
  }
  return groups.values();
}

/** So that a sum of percentages is rounded once. A percentage has up to six decimals. */
const millionths = (percent: string): bigint => times(1_000_000n, percent);
const hundredPercent = 100_000_000n;

function addDiscount(lines: Group, { tables, periodEnd }: Filing): void {
  const rule = tables.discount(lines[0].filed, periodEnd);
  if (!rule) return;
  const tax = taxOf(lines);
  const first = lesser(tax, centsOf(rule.firstDollars));
  const exact =
    first * millionths(rule.firstPercent) + (tax - first) * millionths(rule.restPercent);
  const earned = divideRounding(exact, hundredPercent);
  spread(lines, 'discount', rule.cap ? lesser(earned, centsOf(rule.cap)) : earned);
}

function addPenalties(lines: Group, { tables, periodEnd }: Filing): void {
  const rule = tables.penalty(lines[0].filed.locality, periodEnd);
  if (!rule) return;
  const [share, least] = [
    times(taxOf(lines), rule.filingPercent, 100n),
    centsOf(rule.filingMinimum),
  ];
  spread(lines, 'filingPenalty', share > least ? share : least);
  spread(lines, 'paymentPenalty', times(taxOf(lines), rule.paymentPercent, 100n));
}

const daysFrom = (from: IsoDate, to: IsoDate): bigint =>
  BigInt((Date.parse(to) - Date.parse(from)) / 86_400_000);

/** Simple interest for each day after the due date, up to and including the day of filing. */
function addInterest(lines: Group, { tables, dueDate, today }: Filing): void {
  const { locality } = lines[0].filed;
  const firstDay = addDays(dueDate, 1);
  const changes = tables.interestChanges(locality).filter((day) => day > firstDay && day <= today);
  const starts = [firstDay, ...changes.sort()];
  let percentDays = 0n;
  for (const [index, start] of starts.entries()) {
    const percent = tables.interest(locality, start)?.annualPercent ?? '0';
    percentDays += millionths(percent) * daysFrom(start, starts[index + 1] ?? addDays(today, 1));
  }
  spread(lines, 'interest', divideRounding(taxOf(lines) * percentDays, hundredPercent * 365n));
}

/** Null unless every line has its rate. The lines are in the return's order. */
export function priceLines(filing: Filing): PricedLine[] | null {
  if (filing.lines.some(({ rate }) => rate === undefined)) return null;
  const lines = filing.lines.map(taxed);
  if (filing.isLate) {
    for (const ofLocality of groupsOf(lines, ({ locality }) => locality)) {
      addPenalties(ofLocality, filing);
      addInterest(ofLocality, filing);
    }
  } else {
    for (const ofTax of groupsOf(lines, ({ locality, taxType }) => `${locality} ${taxType}`))
      addDiscount(ofTax, filing);
  }
  const ofState = lines.filter(({ filed }) => !filed.isSelfAdministered);
  spread(ofState, 'credit', filing.credit ?? 0n);
  return lines;
}

export interface PricedFiling extends Filing {
  readonly priced: readonly PricedLine[] | null;
}

/** The net tax of the state-administered lines. Null if it takes rates to tell, and there are none. */
export function statePortionOf({ lines, priced, netTax }: PricedFiling): bigint | null {
  if (lines.every(({ isSelfAdministered }) => isSelfAdministered)) return 0n;
  if (!lines.some(({ isSelfAdministered }) => isSelfAdministered)) return netTax;
  return priced && sumOf(priced, (line) => (line.filed.isSelfAdministered ? 0n : netTaxOf(line)));
}

/** With penalties and interest, and less the credit. */
export function amountToPay({ priced, netTax, credit }: PricedFiling): bigint {
  return (priced ? sumOf(priced, totalDueOf) : netTax) - (credit ?? 0n);
}

/** The rules of the national TXP segment, from which each agency's convention picks. */
import {
  entryDetail,
  paymentAddenda,
  problemOnLine,
  quote,
  rule,
  suggest,
  txp,
} from '@fisc/formats';
import { suspends, type TaxTypeCode, type TxpEntry, type TxpRule } from './convention.js';

const { information } = paymentAddenda.fields;

/** A returned entry or a mislabelled prenote brings money, but is no payment to take on trust. */
export const isPayment = suspends('txp.not-a-payment', 'conflicting-details', ({ entry }) => {
  const { purpose, amount, line } = entry;
  if (purpose === 'live' || amount === 0n) return undefined;
  const field = entryDetail.fields.transactionCode;
  return field.problem(
    line,
    `Money came under transaction code ${field.raw(line)}, which is not that of a payment. Use 22.`,
  );
});

/** A prenote tests the bank account, and may do so without an addenda. */
export const hasAddenda = suspends('txp.no-addenda', 'unreadable-addenda', ({ entry }) => {
  if (entry.addenda.length > 0 || (entry.purpose === 'prenote' && !entry.amount)) return undefined;
  return problemOnLine(
    entry.line.number,
    'The entry has no addenda to say whose tax it pays. Add one with a TXP segment.',
  );
});

export const addendaIsTxp = suspends('txp.segment', 'unreadable-addenda', ({ entry, segment }) => {
  const [first] = entry.addenda;
  if (segment || !first || entry.purpose === 'return') return undefined;
  return information.problem(
    first,
    'The addenda is not a TXP segment. Write TXP*id*type*YYMMDD*T*cents\\.',
  );
});

export const hasOneSegment = suspends('txp.several-segments', 'conflicting-details', (read) =>
  read.segments[1]?.problem(
    txp.taxpayerId,
    `The entry has ${read.segments.length} TXP segments. Send each payment as its own entry.`,
  ),
);

export function taxTypeIsKnown(codes: ReadonlyMap<string, TaxTypeCode>): TxpRule {
  return suspends('txp.tax-type', 'unknown-tax-type', ({ segment, code, taxTypeCode }) => {
    if (!segment || code) return undefined;
    const given = taxTypeCode ?? '';
    const advice = suggest(given, [...codes.keys()]);
    return segment.problem(txp.taxTypeCode, `Tax type code ${quote(given)} is unknown. ${advice}`);
  });
}

export const periodIsDate = suspends('txp.period-date', 'unreadable-period', (read) => {
  const { segment, periodEnd } = read;
  if (!segment || periodEnd) return undefined;
  const given = quote(segment.get(txp.periodEnd));
  return segment.problem(
    txp.periodEnd,
    `Tax period end ${given} is not a date. Write YYMMDD, as in 261231.`,
  );
});

/** A date with its year and day swapped is often a real date, decades ahead. */
export const periodIsNear = rule<TxpEntry>('txp.period-ahead', 'warning', (read) => {
  const { segment, periodEnd } = read;
  const settled = read.entry.batch.settlementDate;
  if (!segment || !periodEnd || !settled || periodEnd <= settled) return undefined;
  if (Number.parseInt(periodEnd) <= Number.parseInt(settled) + 1) return undefined;
  return segment.problem(
    txp.periodEnd,
    `The period ends on ${periodEnd}, long after the payment. Check that it is written as YYMMDD.`,
  );
});

export const amountsAreCents = suspends('txp.amount', 'unreadable-addenda', (read) => {
  const { segment, firstAmount, secondAmount } = read;
  if (!segment || (firstAmount !== null && secondAmount !== null)) return undefined;
  const element = firstAmount === null ? txp.firstAmount : txp.secondAmount;
  return segment.problem(
    element,
    `${element.name} ${quote(segment.get(element))} is not an amount. ` +
      'Write up to ten digits of cents with no point, as in 12550 for 125.50.',
  );
});

import { formatMoney, listOf, nearMiss, quote, rule, suggest } from '@fisc/formats';
import type { Addenda, WrittenAmount } from './addenda.js';
import { amountTypesOf } from './convention.js';
import { suspends, type TxpRule } from './holding-rule.js';
import { endsPeriod } from './period.js';
import type { Element, Scheme } from './scheme.js';

type AddendaRule = TxpRule<Addenda>;

const hasOneSegment = ({ taxpayerId }: Scheme): AddendaRule =>
  suspends('txp.several-segments', 'conflicting-details', ({ segments }) =>
    segments[1]?.problem(
      taxpayerId,
      `There are ${segments.length} TXP segments. Send each payment by itself, or in one ACH entry of just their sum.`,
    ),
  );

/** The advice leaves the value out, since the commonest mistake is to give the FEIN. */
export function idAdvice(written: string | null, { convention, idMask }: Scheme): string {
  const { label, isTin } = convention.taxpayerId;
  const isFederal = !isTin && /^\d\d-?\d{7}$/.test(written ?? '');
  return `Write the ${label} as ${idMask.inWords}.${isFederal ? ' This looks like a federal number.' : ''}`;
}

const idFitsMask = (scheme: Scheme): AddendaRule =>
  suspends(`${scheme.prefix}.taxpayer-id`, 'unreadable-addenda', (read) => {
    if (read.isIdSound) return undefined;
    return read.segment?.problem(scheme.taxpayerId, idAdvice(read.taxpayerId, scheme));
  });

export function codeAdvice(written: string, { convention, codes }: Scheme): string {
  const retired = Object.entries(convention.retiredCodes ?? {}).find(([code]) => code === written);
  if (retired) return `Tax type code ${written} is no longer used. ${retired[1]}`;
  const known = [...codes.keys()];
  const isLong = known.length > 20 && !nearMiss(written, known);
  const advice = isLong ? "Use one from the agency's table." : suggest(written, known);
  return `Tax type code ${quote(written)} is unknown. ${advice}`;
}

const taxTypeIsKnown = (scheme: Scheme, element: Element): AddendaRule =>
  suspends('txp.tax-type', 'unknown-tax-type', ({ segment, code, taxTypeCode }) =>
    code ? undefined : segment?.problem(element, codeAdvice(taxTypeCode ?? '', scheme)),
  );

export const quarterAdvice = 'A quarter ends in March, June, September or December.';

const periodRules = ({ convention }: Scheme, element: Element): AddendaRule[] => [
  suspends('txp.period-date', 'unreadable-period', ({ segment, periodEnd }) => {
    if (!segment || (periodEnd && endsPeriod(periodEnd, convention))) return undefined;
    const fault = periodEnd
      ? `ends no quarter. ${quarterAdvice}`
      : 'is not a date. Write YYMMDD, as in 261231.';
    return segment.problem(element, `Tax period end ${quote(segment.get(element))} ${fault}`);
  }),
  // A date with its year and day swapped is often a real date, decades ahead.
  rule('txp.period-ahead', 'warning', ({ segment, periodEnd, paidOn }) => {
    if (!periodEnd || !paidOn || periodEnd <= paidOn) return undefined;
    if (Number.parseInt(periodEnd) <= Number.parseInt(paidOn) + 1) return undefined;
    return segment?.problem(
      element,
      `The period ends on ${periodEnd}, long after the payment. Check that it is written as YYMMDD.`,
    );
  }),
];

const isUntyped = ({ type, isSpare }: WrittenAmount): boolean => !type && !isSpare;
const isUnreadable = ({ amount }: WrittenAmount): boolean => amount === null;
const isSpare = (written: WrittenAmount): boolean => written.isSpare;

const amountTypesAreKnown = ({ convention, prefix, codes }: Scheme): AddendaRule => {
  const dependOnCode = [...codes.values()].every(({ amountTypes }) => amountTypes);
  return suspends(`${prefix}.amount-type`, 'unreadable-addenda', ({ segment, code, amounts }) => {
    const element = amounts.find(isUntyped)?.slot.type;
    if (!segment || !element || (!code && dependOnCode)) return undefined;
    const known = [...new Set(amountTypesOf(convention, code).map((type) => type.code))];
    const given = segment.get(element);
    const fault = known.includes(given) ? 'is given twice' : 'is not used';
    return segment.problem(
      element,
      `${element.name} ${quote(given)} ${fault}. Write ${listOf(known)}.`,
    );
  });
};

const amountsAreCents: AddendaRule = suspends('txp.amount', 'unreadable-addenda', (read) => {
  const element = read.due === null ? read.amounts.find(isUnreadable)?.slot.amount : undefined;
  if (!element) return undefined;
  return read.segment?.problem(
    element,
    `${element.name} ${quote(read.segment.get(element))} is not an amount. ` +
      'Write up to ten digits of cents with no point, as in 12550 for 125.50.',
  );
});

/** Such as " (100.00 less 2.00)". */
function working(amounts: readonly WrittenAmount[]): string {
  const terms = amounts
    .filter((each) => !each.isSpare)
    .map(({ type, amount }) => `${type?.subtracts ? 'less' : 'plus'} ${formatMoney(amount ?? 0n)}`);
  return terms.length > 1 ? ` (${terms.join(' ').replace(/^plus /, '')})` : '';
}

const amountIsPaid: AddendaRule = suspends('txp.amount-mismatch', 'amount-mismatch', (read) => {
  const { segment, amounts, due, paid } = read;
  if (due === null || due === paid || (paid === null && due >= 0n) || !amounts[0]) return undefined;
  const fault =
    paid === null
      ? 'which is less than nothing.'
      : `but ${formatMoney(paid)} was paid. Make them agree.`;
  return segment?.problem(
    amounts[0].slot.amount,
    `The addenda says ${formatMoney(due)}${working(amounts)}, ${fault}`,
  );
});

const hasNoSpareAmount = ({ prefix }: Scheme): AddendaRule =>
  rule(`${prefix}.spare-amount`, 'warning', ({ segment, amounts }) => {
    const element = amounts.find(isSpare)?.slot.amount;
    return (
      element &&
      segment?.problem(element, 'This tax has no such amount, and it is not read. Remove it.')
    );
  });

export const feinAdvice =
  'Write the FEIN as 9 digits with no hyphen, or nine 9s if there is none yet.';
export const verificationLimit = 6;

/** The elements that say nothing of where the money belongs. */
function sideRules(element: Element): AddendaRule[] {
  const says = (
    code: string,
    isSound: (text: string) => boolean,
    advice: string,
  ): AddendaRule[] => [
    rule(code, 'warning', ({ segment }) =>
      !segment || isSound(segment.get(element)) ? undefined : segment.problem(element, advice),
    ),
  ];
  switch (element.holds) {
    case 'fein':
      return says('txp.fein', (text) => /^\d{9}$/.test(text), feinAdvice);
    case 'fixed':
      return says(
        'txp.fixed-text',
        (text) => text.toUpperCase() === element.text,
        `Write ${element.text} here.`,
      );
    case 'verification':
      return says(
        'txp.verification',
        (text) => text.length <= verificationLimit,
        'A verification value has up to 6 characters.',
      );
    default:
      return [];
  }
}

/** The rules of the segment alone, which a wire's remarks must keep too. */
export function addendaRules(scheme: Scheme): AddendaRule[] {
  const { taxType, period, amounts, elements } = scheme;
  return [
    hasOneSegment(scheme),
    idFitsMask(scheme),
    ...(taxType ? [taxTypeIsKnown(scheme, taxType)] : []),
    ...(period ? periodRules(scheme, period) : []),
    amountTypesAreKnown(scheme),
    amountsAreCents,
    amountIsPaid,
    ...(amounts.length > 1 ? [hasNoSpareAmount(scheme)] : []),
    ...elements.flatMap(sideRules),
  ];
}

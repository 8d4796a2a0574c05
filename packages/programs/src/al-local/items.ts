import type { IsoDate } from '@fisc/formats';
import type { DeclaredReturn, Item, ReturnFact, ReturnItem, ReturnLine } from '../items.js';
import type { ReturnPart } from '../return-parts.js';
import { sumOf } from './apportion.js';
import { frequencies } from './codes.js';
import { bankAccountOf, debitAmountOf, debitDateOf } from './debit.js';
import type { ReturnRow } from './layout.js';
import { localPaymentMethods } from './payment-methods.js';
import { amountToPay, type PricedFiling, type PricedLine } from './pricing.js';

export const taxType = 'sales';

type Place = Omit<ReturnItem, 'kind' | 'outcome' | 'submittedDate' | 'return'>;

function placeOf({ line, lastLine, values }: ReturnRow): Place {
  const taxpayerId = values.accountNumber;
  return { line, lastLine, taxpayerId, taxType, taxTypeCode: null, periodEnd: values.periodEnd };
}

export function rejectedReturn(row: ReturnRow, today: IsoDate): ReturnItem {
  return {
    kind: 'return',
    ...placeOf(row),
    outcome: 'rejected',
    submittedDate: today,
    return: null,
  };
}

function linesOf(filing: PricedFiling): ReturnLine[] {
  const { lines, priced, netTax, credit } = filing;
  const computed = (amountOf: (line: PricedLine) => bigint): bigint | null =>
    priced && sumOf(priced, amountOf);
  const amounts = {
    'Gross amount': sumOf(lines, ({ gross }) => gross),
    Deductions: sumOf(lines, ({ deductions }) => deductions),
    Tax: computed(({ tax }) => tax),
    Discount: computed(({ discount }) => discount),
    'Net tax due': netTax,
    'Failure to file penalty': computed(({ filingPenalty }) => filingPenalty),
    'Failure to pay penalty': computed(({ paymentPenalty }) => paymentPenalty),
    Interest: computed(({ interest }) => interest),
    'Credit claimed': credit ?? 0n,
    'Amount to pay': amountToPay(filing),
  };
  return Object.entries(amounts).flatMap(([label, amount], index) =>
    amount === null ? [] : [{ number: `${index + 1}`, label, amount }],
  );
}

function factsOf(filing: PricedFiling): ReturnFact[] {
  const { frequency, method, isInternational, street, city, state, zip, zipPlusFour } = filing;
  const address = `${street}, ${city}, ${state} ${zip}-${zipPlusFour}`;
  return [
    { label: 'Filing frequency', value: frequencies[frequency].name },
    { label: 'Payment method', value: localPaymentMethods[method].name },
    ...(isInternational === 'Y' ? [{ label: 'Funded from abroad', value: address }] : []),
  ];
}

export function itemsOf(filing: PricedFiling): Item[] {
  const place = { ...placeOf(filing.row), outcome: 'accepted' } as const;
  const declared: DeclaredReturn = {
    form: '9501',
    taxDue: filing.netTax,
    filing: 'original',
    lines: linesOf(filing),
    facts: factsOf(filing),
  };
  const filed: Item = { kind: 'return', ...place, submittedDate: filing.today, return: declared };
  const amount = debitAmountOf(filing);
  if (!amount) return [filed];
  const debit: Item = {
    kind: 'debit_request',
    ...place,
    amount,
    settlementDate: debitDateOf(filing),
    paymentType: 'return',
    bankAccount: bankAccountOf(filing),
    returnLine: place.line,
  };
  return [filed, debit];
}

export function partsOf({
  row,
  lines,
  priced,
  method,
  frequency,
  isLate,
}: PricedFiling): ReturnPart[] {
  const ofReturn = { paymentMethod: method, months: frequencies[frequency].months, isLate };
  return lines.map((line, index) => {
    const { locality, listed, jurisdictionAccount, taxType, rateType, gross, deductions, units } =
      line;
    const own = priced?.[index];
    return {
      kind: 'locality_line',
      returnLine: row.line,
      ...{ locality, jurisdictionAccount, taxType, rateType, gross, deductions, units },
      localityName: listed?.name ?? null,
      administrator: listed?.administrator ?? null,
      isPoliceJurisdiction: line.policeJurisdiction === 'Y',
      amounts: own ? amountsOf(own) : null,
      ...ofReturn,
    };
  });
}

function amountsOf(line: PricedLine): Omit<PricedLine, 'filed'> {
  const { rate, tax, discount, credit, filingPenalty, paymentPenalty, interest } = line;
  return { rate, tax, discount, credit, filingPenalty, paymentPenalty, interest };
}

import { addDays, formatMoney, listOf, type Finding } from '@fisc/formats';
import { sumOf } from '../apportion.js';
import { frequencies } from '../codes.js';
import type { Filing } from '../filing.js';
import { amountToPay, netTaxOf, statePortionOf, type PricedFiling } from '../pricing.js';
import { broken } from './book.js';

/** The most that an ACH entry holds. */
const largestAmount = 9_999_999_999n;

const periodNames = { M: 'month', Q: 'calendar quarter', A: 'calendar year' };

export function* accountRules({
  row,
  accountNumber,
  frequency,
  standing,
}: Filing): Generator<Finding> {
  if (!/^(R|9501)/.test(accountNumber)) {
    const message =
      'A local tax account number starts with R or 9501. Give the one that the agency assigned.';
    yield broken('account-number', row.problem('accountNumber', message));
  }
  if (standing && standing.filingFrequency !== frequencies[frequency].frequency) {
    const message = `The account's filing frequency is ${standing.filingFrequency}, and ${frequency} means ${frequencies[frequency].frequency}. Correct the code, or ask the agency to change the account.`;
    yield broken('frequency', row.problem('frequency', message));
  }
}

export function* periodRules({ row, periodEnd, frequency, today }: Filing): Generator<Finding> {
  const endsItsMonth = addDays(periodEnd, 1).endsWith('-01');
  const isLastMonth = Number(periodEnd.slice(5, 7)) % frequencies[frequency].months === 0;
  if (frequency !== 'W' && !(endsItsMonth && isLastMonth)) {
    const message = `With frequency ${frequency}, the period ends on the last day of a ${periodNames[frequency]}. Correct the date or the frequency.`;
    yield broken('period-end', row.problem('periodEnd', message));
  }
  if (periodEnd > addDays(today, 31))
    yield broken(
      'period-ahead',
      row.problem('periodEnd', `The period does not end until ${periodEnd}. Check the date.`),
    );
}

export function* amountRules(filing: PricedFiling): Generator<Finding> {
  const { row, priced, netTax, credit, isLate, dueDate } = filing;
  if (priced && sumOf(priced, netTaxOf) !== netTax) {
    const [tax, discount] = [
      sumOf(priced, (line) => line.tax),
      sumOf(priced, (line) => line.discount),
    ];
    const working = isLate
      ? `The return was due on ${dueDate}, so it has no discount`
      : `That is tax of ${formatMoney(tax)} less a discount of ${formatMoney(discount)}`;
    const message = `Net Tax Due is ${formatMoney(netTax)}, and the lines come to ${formatMoney(tax - discount)}. ${working}. Correct the amount or the lines.`;
    yield broken('net-tax', row.problem('netTax', message));
    return;
  }
  const most = statePortionOf(filing) ?? netTax;
  if ((credit ?? 0n) > most) {
    const message = `A credit counts only against state-administered tax, so it can be at most ${formatMoney(most)}. Claim the rest on a later return.`;
    yield broken('credit', row.problem('credit', message));
  }
  if (amountToPay(filing) + (credit ?? 0n) > largestAmount) {
    const message = `A return may owe up to ${formatMoney(largestAmount)}. Check the decimal points.`;
    yield broken('too-large', row.problem('netTax', message));
  }
}

export function* chargeRules(filing: PricedFiling): Generator<Finding> {
  const { row, lines, tables, priced, isLate, periodEnd, dueDate, standing } = filing;
  if (!priced || !isLate || !standing) return;
  const isUnset = (code: string): boolean =>
    !tables.penalty(code, periodEnd) || !tables.interest(code, addDays(dueDate, 1));
  const unset = [...new Set(lines.map(({ locality }) => locality))].filter(isUnset);
  if (unset.length === 0) return;
  const named = unset.length > 5 ? `${unset.length} localities` : listOf(unset, 'and');
  const message = `The return was due on ${dueDate}. The agency has not set both penalties and interest for ${named}, so what is not set is not charged.`;
  yield broken('no-charges', row.problem('periodEnd', message));
}

import { isRoutingNumber, type Finding } from '@fisc/formats';
import { debitAmountOf } from '../debit.js';
import type { Filing } from '../filing.js';
import { localReturn } from '../layout.js';
import { isDebited, localPaymentMethods } from '../payment-methods.js';
import type { PricedFiling } from '../pricing.js';
import { broken } from './book.js';

const debitFields = [
  'isInternational',
  'bankAccountType',
  'routingNumber',
  'bankAccountNumber',
  'bankCustomerType',
] as const;
const addressFields = ['street', 'city', 'state', 'zip', 'zipPlusFour'] as const;

const longestBankAccount = 17;

export function* bankRules(filing: Filing): Generator<Finding> {
  const { row, method, routingNumber, bankAccountNumber } = filing;
  if (!isDebited(method)) return;
  for (const key of debitFields.filter((each) => filing[each] === null)) {
    const message = `${localReturn.columns[key].name} is blank, and payment method ${method} is a debit. Fill it in.`;
    yield broken('debit-details', row.problem(key, message));
  }
  if (routingNumber && (!isRoutingNumber(routingNumber) || Number(routingNumber) === 0)) {
    const message = 'No bank has this routing number. Copy its nine digits from a check.';
    yield broken('routing-number', row.problem('routingNumber', message));
  }
  if (bankAccountNumber && bankAccountNumber.length > longestBankAccount) {
    const message = `An ACH entry holds ${longestBankAccount} characters of a bank account number. Ask the bank for the number to use.`;
    yield broken('bank-account', row.problem('bankAccountNumber', message));
  }
}

export function* fundingRules(filing: Filing): Generator<Finding> {
  const { row, method, lines, standing } = filing;
  if (filing.isInternational !== 'Y') return;
  for (const key of addressFields.filter((each) => filing[each] === null)) {
    const message = `${localReturn.columns[key].name} is blank, and international funding needs the whole address. Fill it in.`;
    yield broken('funding-address', row.problem(key, message));
  }
  if (lines.some(({ isSelfAdministered }) => isSelfAdministered)) {
    if (method === 'Z' || localPaymentMethods[method].self === 'international') return;
    const message =
      'A self-administered tax that is funded from abroad is paid by ACH credit. Use payment method F.';
    yield broken('funding-method', row.problem('method', message));
  } else if (isDebited(method) && standing) {
    const message =
      'The debit is funded from abroad, and will go to the bank as a domestic entry. If the bank needs an IAT entry, ask the agency to cancel it, and pay by ACH credit.';
    yield broken('international-debit', row.problem('isInternational', message));
  }
}

export function* paymentDateRules(filing: Filing): Generator<Finding> {
  const { row, method, paymentDate, today, dueDate, isLate } = filing;
  if (!isDebited(method)) return;
  const problem = (message: string): ReturnType<typeof row.problem> =>
    row.problem('paymentDate', message);
  if (paymentDate === null) {
    if (today < dueDate)
      yield broken(
        'no-payment-date',
        problem(`Payment Date is blank. Give a day up to the due date, ${dueDate}.`),
      );
  } else if (isLate) {
    if (paymentDate > today)
      yield broken(
        'late-payment-date',
        problem(
          `The return was due on ${dueDate}, so it is debited on the first day possible. Leave this blank.`,
        ),
      );
  } else if (paymentDate > dueDate) {
    yield broken(
      'payment-date',
      problem(`The payment date is after the due date. Give ${dueDate} or an earlier day.`),
    );
  }
}

export function* debitRules(filing: PricedFiling): Generator<Finding> {
  if (!filing.standing || debitAmountOf(filing) !== null) return;
  const message =
    'The agency has set no rates, so the self-administered portion cannot be told, and no debit is scheduled. Pay it another way.';
  yield broken('debit-unknown', filing.row.problem('method', message));
}

import { isRoutingNumber, type Position, type Problem } from '@fisc/formats';
import { showDate } from './calendar.js';
import { debitKeys, paymentColumns } from './columns.js';
import { edit, showDollars, type ClientColumns, type Edit, type Filing } from './filing.js';
import { rules } from './rule-book.js';

/** A deposit or a return. */
export type Paying = Filing<
  ClientColumns &
    typeof paymentColumns &
    Record<'withholding' | 'credits' | 'balance', Position<bigint>>
>;

const smallestDebit = 100n;

/** A column that the filer's configuration leaves out counts as zero. Null if it cannot be read. */
function amountIn({ row }: Paying, key: 'penalty' | 'interest'): bigint | null {
  return row.faultIn(key) ? null : (row.values[key] ?? 0n);
}

/** What is left to pay of the tax: as the row says, or as its other lines give. */
export function balanceOf({ row }: Paying): bigint | null {
  const { balance, withholding, credits } = row.values;
  if (balance !== null || row.faultIn('balance')) return balance;
  return withholding === null || credits === null ? null : withholding - credits;
}

export const creditsWithinWithholding: Edit<Paying> = edit(
  rules['credits-over-withholding'],
  ({ row }) => {
    const { withholding, credits } = row.values;
    if (withholding === null || credits === null || credits <= withholding) return undefined;
    const message = `Less Credits is ${showDollars(credits)}. It may not be more than the withholding, ${showDollars(withholding)}.`;
    return row.problem('credits', message);
  },
);

const totalEdits: readonly Edit<Paying>[] = [
  edit(rules.total, (filing) => {
    const { total } = filing.row.values;
    const [penalty, interest] = [amountIn(filing, 'penalty'), amountIn(filing, 'interest')];
    const balance = balanceOf(filing);
    if (total === null || balance === null || penalty === null || interest === null)
      return undefined;
    const sum = balance + penalty + interest;
    if (total === sum) return undefined;
    const isOffByDecimals = total * 100n === balance || total === balance * 100n;
    const fix = isOffByDecimals
      ? "Check whether the filer's configuration implies decimals."
      : 'Correct one of them.';
    const message = `Total Amount Due is ${showDollars(total)}, but the balance, penalty and interest add up to ${showDollars(sum)}. ${fix}`;
    return filing.row.problem('total', message);
  }),
  edit(rules['zero-filer'], ({ row }) => {
    const { method, total } = row.values;
    if (method !== 'Z' || total === null || total <= 0n) return undefined;
    const message = `Method Z is for nothing due, but ${showDollars(total)} is due. Use A, E or M.`;
    return row.problem('method', message);
  }),
];

const debitEdits: readonly Edit<Paying>[] = [
  edit(rules['debit-details'], ({ row }) =>
    debitKeys
      .filter((key) => row.values[key] === null && !row.faultIn(key))
      .map((key) =>
        row.problem(key, `Method E needs the ${paymentColumns[key].name}. Fill it in.`),
      ),
  ),
  edit(rules['payment-minimum'], ({ row }) => {
    const { payment } = row.values;
    if (payment === null || payment >= smallestDebit) return undefined;
    const message = `Payment Amount is ${showDollars(payment)}. A debit must be $1.00 or more.`;
    return row.problem('payment', message);
  }),
  edit(rules['payment-over-total'], ({ row }) => {
    const { payment, total } = row.values;
    if (payment === null || total === null || payment <= total) return undefined;
    const message = `Payment Amount is ${showDollars(payment)}. It may not be more than the total due, ${showDollars(total)}.`;
    return row.problem('payment', message);
  }),
  edit(rules['routing-number'], ({ row }) => {
    const number = row.values.routingNumber;
    if (number === null || (isRoutingNumber(number) && Number(number) > 0)) return undefined;
    return row.problem('routingNumber', 'No bank has this routing number. Check its digits.');
  }),
  edit(rules['bank-account'], ({ row }) => {
    const number = row.values.accountNumber;
    if (number === null || (number.length >= 3 && /[1-9]/.test(number))) return undefined;
    const message = 'A bank account number has three or more digits, not all zeros. Check it.';
    return row.problem('accountNumber', message);
  }),
];

function dateProblem({ row }: Paying, complaint: string): Problem {
  const asked = showDate(row.values.paymentDate ?? '');
  return row.problem('paymentDate', `Payment Date is ${asked}. ${complaint}`);
}

const paymentDateEdits: readonly Edit<Paying>[] = [
  edit(rules['payment-too-soon'], (filing) => {
    const { row, arrival, dueDate } = filing;
    const { paymentDate } = row.values;
    // A late payment must bear the current date, so that passes at any hour.
    const isLate = dueDate !== null && dueDate < arrival.day;
    const earliest = isLate ? arrival.day : arrival.earliestPayment;
    if (paymentDate === null || paymentDate >= earliest) return undefined;
    const why = earliest > arrival.day ? 'The file came at 4 pm Central or later' : 'That is past';
    return dateProblem(filing, `${why}, so the earliest date is ${showDate(earliest)}.`);
  }),
  edit(rules['payment-after-due-date'], (filing) => {
    const { row, arrival, dueDate } = filing;
    if (dueDate === null || dueDate < arrival.earliestPayment) return undefined;
    if ((row.values.paymentDate ?? dueDate) <= dueDate) return undefined;
    return dateProblem(filing, `It may not be after the due date, ${showDate(dueDate)}.`);
  }),
  edit(rules['late-payment-date'], (filing) => {
    const { row, arrival, dueDate } = filing;
    const earliest = arrival.earliestPayment;
    if (dueDate === null || dueDate >= earliest) return undefined;
    if ((row.values.paymentDate ?? earliest) <= earliest) return undefined;
    const complaint = `The payment was due on ${showDate(dueDate)}, so it cannot be put off. Use ${showDate(earliest)}.`;
    return dateProblem(filing, complaint);
  }),
];

export const paymentEdits: readonly Edit<Paying>[] = [
  ...totalEdits,
  ...[...debitEdits, ...paymentDateEdits].map(({ rule, check }) =>
    edit<Paying>(rule, (filing) => (filing.row.values.method === 'E' ? check(filing) : undefined)),
  ),
];

import { isMonthEnd, monthStart } from '../calendar.js';
import { clientEdits, periodEdits, type Periods } from '../client-edits.js';
import { edit, showDollars, type Edit } from '../filing.js';
import { creditsWithinWithholding, paymentEdits, type Paying } from '../payment-edits.js';
import { rules } from '../rule-book.js';

const periods: Periods = {
  misfit: (end) =>
    isMonthEnd(end) || end.endsWith('-15')
      ? undefined
      : "A deposit's period ends on the 15th or on the last day of a month.",
  misfitFor(frequency, end) {
    if (frequency === 'semi-monthly') return undefined;
    if (frequency !== 'monthly')
      return `The permit's filing frequency is ${frequency}, so it makes no deposits. Pay with its return.`;
    return isMonthEnd(end) ? undefined : "The permit deposits monthly. Use the month's last day.";
  },
  startOf: monthStart,
};

const balanceAddsUp = edit<Paying>(rules.balance, ({ row }) => {
  const { withholding, credits, balance } = row.values;
  if (withholding === null || credits === null || balance === null) return undefined;
  if (credits > withholding || balance === withholding - credits) return undefined;
  const message = `Balance Due is ${showDollars(balance)}, but the withholding less credits is ${showDollars(withholding - credits)}. Correct one of them.`;
  return row.problem('balance', message);
});

export const depositEdits: readonly Edit<Paying>[] = [
  ...clientEdits,
  ...periodEdits(periods),
  creditsWithinWithholding,
  balanceAddsUp,
  ...paymentEdits,
];

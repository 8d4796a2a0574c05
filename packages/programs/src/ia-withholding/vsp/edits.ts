import type { LedgerComparison } from '../../items.js';
import { isYearEnd, yearStart } from '../calendar.js';
import { clientEdits, oneOriginal, periodEdits, type Periods } from '../client-edits.js';
import { edit, showDollars, type Edit } from '../filing.js';
import { rules } from '../rule-book.js';
import type { SummaryFiling } from './layout.js';

const periods: Periods = {
  misfit: (end) => (isYearEnd(end) ? undefined : "A summary's period ends on December 31."),
  startOf: yearStart,
};

/** The summary is in whole dollars, and the ledger in cents. */
function compared(label: string, declared: bigint, recorded: bigint): LedgerComparison {
  const agrees = declared - recorded < 100n && recorded - declared < 100n;
  return { label, declared, recorded, agrees };
}

export function taxComparison({ row, standing }: SummaryFiling): LedgerComparison | undefined {
  const { withholding, credits, periodEnd } = row.values;
  if (!standing || withholding === null || credits === null) return undefined;
  if (!isYearEnd(periodEnd ?? '')) return undefined;
  return compared('Withholding less credits', withholding - credits, standing.taxFiled);
}

export function paidComparison({ row, standing }: SummaryFiling): LedgerComparison | undefined {
  const { payments, periodEnd } = row.values;
  if (!standing || payments === null || !isYearEnd(periodEnd ?? '')) return undefined;
  return compared('Payments', payments, standing.paid);
}

function difference({ declared, recorded }: LedgerComparison): string {
  const gap = recorded - declared;
  return `${showDollars(recorded)}, which is ${gap > 0n ? `${showDollars(gap)} more` : `${showDollars(-gap)} less`}`;
}

export const summaryEdits: readonly Edit<SummaryFiling>[] = [
  ...clientEdits,
  ...periodEdits(periods),
  oneOriginal,
  edit(rules['summary-total'], ({ row }) => {
    const { credits, payments, total } = row.values;
    if (credits === null || payments === null || total === null) return undefined;
    if (total === credits + payments) return undefined;
    const message = `Total Credits/Payments is ${showDollars(total)}, but the two add up to ${showDollars(credits + payments)}. Correct one of them.`;
    return row.problem('total', message);
  }),
  edit(rules['summary-unbalanced'], ({ row }) => {
    const { withholding, total } = row.values;
    if (withholding === null || total === null || total === withholding) return undefined;
    const message = `The credits and payments are ${showDollars(total)}, and the withholding is ${showDollars(withholding)}. They should be equal: a quarter's return may need amending.`;
    return row.problem('total', message);
  }),
  edit(rules['summary-tax'], (filing) => {
    const tax = taxComparison(filing);
    if (!tax || tax.agrees) return undefined;
    const message = `The withholding less credits is ${showDollars(tax.declared)}. The year's returns declare ${difference(tax)}. File or amend the return that differs.`;
    return filing.row.problem('withholding', message);
  }),
  edit(rules['summary-payments'], (filing) => {
    const paid = paidComparison(filing);
    if (!paid || paid.agrees) return undefined;
    const message = `Withholding Payments is ${showDollars(paid.declared)}. The agency has received ${difference(paid)}. Check for a payment that has not settled, or that paid a penalty or another year.`;
    return filing.row.problem('payments', message);
  }),
];

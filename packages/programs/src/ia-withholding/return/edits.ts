import { isYearEnd, quarterEnd, quarterStart } from '../calendar.js';
import { clientEdits, oneOriginal, periodEdits, type Periods } from '../client-edits.js';
import { edit, showDollars, type Edit } from '../filing.js';
import { creditsWithinWithholding, paymentEdits } from '../payment-edits.js';
import { rules } from '../rule-book.js';
import { claimsOf, type Claim, type ReturnFiling } from './layout.js';

const periods: Periods = {
  misfit: (end) =>
    end === quarterEnd(end) ? undefined : "A return's period ends on a quarter's last day.",
  misfitFor: (frequency, end) =>
    frequency === 'annual' && !isYearEnd(end)
      ? 'The permit files annually. Use December 31.'
      : undefined,
  startOf: quarterStart,
};

const balanceAddsUp = edit<ReturnFiling>(rules.balance, ({ row }) => {
  const { withholding, deposits, credits, balance } = row.values;
  if (withholding === null || deposits === null || credits === null || balance === null)
    return undefined;
  const left = withholding - deposits - credits;
  if (credits > withholding || balance === left || (left < 0n && balance === 0n)) return undefined;
  const message = `Balance Due is ${showDollars(balance)}, but the withholding less deposits and credits is ${showDollars(left)}. Correct one of them.`;
  return row.problem('balance', message);
});

/** Null if one of them cannot be read. */
function certified({ row }: ReturnFiling): bigint | null {
  const claims = claimsOf(row);
  if (claims.length < row.repeats.length) return null;
  return claims.reduce((sum, { amount }) => sum + amount, 0n);
}

/** The register answers about the BEN first, and then about each certificate. */
function claimsThat(answer: 'differs' | 'unregistered', { row, standing }: ReturnFiling): Claim[] {
  return claimsOf(row).filter((_, index) => standing?.credentials[index + 1] === answer);
}

const certificateEdits: readonly Edit<ReturnFiling>[] = [
  edit(rules['certificate-repeated'], ({ row }) => {
    const seen = new Set<string>();
    return claimsOf(row).flatMap(({ number, program, cells }) => {
      const isRepeat = seen.has(number + program);
      seen.add(number + program);
      const message = 'The row has already claimed this certificate. Claim it once, in one sum.';
      return isRepeat ? cells.problem('credit', message) : [];
    });
  }),
  edit(rules['certificate-total'], (filing) => {
    const [sum, { credits }] = [certified(filing), filing.row.values];
    if (sum === null || credits === null || sum <= credits) return undefined;
    const message = `Less Credits is ${showDollars(credits)}, but the certificates add up to ${showDollars(sum)}. Correct one of them.`;
    return filing.row.problem('credits', message);
  }),
  edit(rules['credits-uncertified'], (filing) => {
    const [sum, { credits }] = [certified(filing), filing.row.values];
    if (sum === null || credits === null || sum >= credits) return undefined;
    const message = `${showDollars(credits - sum)} of the credits has no certificate. List each certificate at the end of the row.`;
    return filing.row.problem('credits', message);
  }),
  edit(rules['certificate-unknown'], (filing) =>
    claimsThat('differs', filing).map(({ cells }) =>
      cells.problem('credit', 'The permit holds no such certificate for this period. Check it.'),
    ),
  ),
  edit(rules['certificate-unregistered'], (filing) =>
    claimsThat('unregistered', filing)[0]?.cells.problem(
      'credit',
      'The permit has no certificate on record for this period, so its claims are not checked.',
    ),
  ),
];

const ledgerEdits: readonly Edit<ReturnFiling>[] = [
  edit(rules['deposits-unpaid'], ({ row, standing }) => {
    const { deposits } = row.values;
    // The return rounds to whole dollars.
    if (!standing || deposits === null || deposits - standing.paid < 100n) return undefined;
    const message = `Less Deposits is ${showDollars(deposits)}, but ${showDollars(standing.paid)} has been paid for the period. The rest is owed until it comes.`;
    return row.problem('deposits', message);
  }),
  edit(rules['months-filed'], ({ row, standing }) => {
    if (!standing || standing.isFiled || standing.taxFiled === 0n) return undefined;
    const message = `${showDollars(standing.taxFiled)} of tax is already filed for earlier months of this quarter. If this return includes it, ask the agency to reverse those returns.`;
    return row.problem('withholding', message);
  }),
];

export const returnEdits: readonly Edit<ReturnFiling>[] = [
  ...clientEdits,
  ...periodEdits(periods),
  oneOriginal,
  creditsWithinWithholding,
  balanceAddsUp,
  ...paymentEdits,
  ...certificateEdits,
  ...ledgerEdits,
];

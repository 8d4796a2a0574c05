import type { Approval } from '@fisc/db';
import { z } from 'zod';
import { command, type Outcome } from '../actions/command.js';
import * as input from '../actions/inputs.js';
import { Refusal } from '../actions/refusal.js';
import type { Books } from '../ledger.js';
import { centsOf, showMoney, sum } from '../money/cents.js';
import {
  addEntries,
  entriesOf,
  netOf,
  reduce,
  standing,
  type NewEntry,
} from '../periods/entries.js';
import { lockPeriod, showPeriod, type PeriodWithAccount } from '../periods/period.js';
import { refuseBeyondCredit } from './credit.js';

/** A refund or a waiver: the two ways in which the agency gives money up. */
export type Concession = Pick<Approval, 'kind' | 'periodId' | 'amount' | 'waives'>;

export function showConcession(
  { kind, amount, waives }: Concession,
  period: PeriodWithAccount,
): string {
  const what = kind === 'REFUND' ? 'refund of' : `waiver of ${waives?.toLowerCase()} of`;
  return `a ${what} ${showMoney(amount)} for ${showPeriod(period)}`;
}

/** The entries that would grant it, if the locked period still allows. */
export async function entriesFor(
  books: Books,
  period: PeriodWithAccount,
  { kind, amount, waives }: Concession,
): Promise<NewEntry[]> {
  if (kind === 'REFUND') {
    refuseBeyondCredit(period, amount);
    return [{ periodId: period.id, type: 'REFUND', side: 'RESOURCE', amount: -amount }];
  }
  const assessed = standing(await entriesOf(books, period.id)).filter(
    ({ type }) => type === waives,
  );
  if (amount > netOf(assessed)) {
    const message = `Only ${showMoney(netOf(assessed))} of ${waives?.toLowerCase()} stands assessed.`;
    throw new Refusal('AMOUNT_TOO_LARGE', message, 'amount');
  }
  return reduce(assessed, amount, 'WAIVER');
}

/** The period's earlier ones count too, so that a large one cannot go through in small pieces. */
async function isWithinLimit(
  books: Books,
  { kind, periodId, amount }: Concession,
): Promise<boolean> {
  const limits = books.settings.require('approvalLimits', '', books.today);
  const limit = centsOf(kind === 'REFUND' ? limits.refund : limits.waiver);
  const earlier = await books.db.entry.findMany({
    where: { periodId, type: kind, adjustments: { none: {} } },
  });
  return amount - sum(earlier.map((entry) => entry.amount)) <= limit;
}

async function concede(books: Books, concession: Concession): Promise<Outcome> {
  const period = await lockPeriod(books, concession.periodId);
  const entries = await entriesFor(books, period, concession);
  const subjects = { accountId: period.accountId, periodId: period.id };
  const what = showConcession(concession, period);
  if (await isWithinLimit(books, concession)) {
    await addEntries(books, entries);
    return { ...subjects, summary: [`Grants ${what}.`] };
  }
  const { id: approvalId } = await books.db.approval.create({
    data: { ...concession, agencyId: books.agency.id, requestId: books.actionId },
  });
  const summary = [`Asks for ${what}. It is above the limit, so a second person must approve it.`];
  return { ...subjects, approvalId, awaitsApproval: true, summary };
}

export const refundCredit = command({
  kind: 'refundCredit',
  input: z.object({ periodId: input.id, amount: input.cents }),
  run: (books, given) => concede(books, { ...given, kind: 'REFUND', waives: null }),
});

export const waive = command({
  kind: 'waive',
  input: z.object({
    periodId: input.id,
    waives: z.enum(['PENALTY', 'INTEREST']),
    amount: input.cents,
  }),
  run: (books, given) => concede(books, { ...given, kind: 'WAIVER' }),
});

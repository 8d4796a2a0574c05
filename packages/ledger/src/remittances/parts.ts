import type { IsoDate } from '@fisc/db';
import { z } from 'zod';
import { showAccount, type AccountWithTaxType } from '../accounts/account.js';
import * as input from '../actions/inputs.js';
import { Refusal } from '../actions/refusal.js';
import { showDate } from '../calendar/dates.js';
import { showMoney, sum } from '../money/cents.js';
import { showRemark, type Remark } from '../posting/claims.js';

// A part is a share of some money that a clerk sends to one account.

export const partLimit = 500;

export const part = z.object({
  accountId: input.id,
  /** Any day of the period. Without one, the oldest debt is paid first. */
  periodEnd: input.date.nullish(),
  amount: input.cents,
});

export function showPart(
  account: AccountWithTaxType,
  part: { amount: bigint; periodEnd?: IsoDate | null; billNumber?: string | null },
): string {
  const unnamed = part.billNumber ? `for bill ${part.billNumber}` : 'oldest debt first';
  const where = part.periodEnd ? `for the period of ${showDate(part.periodEnd)}` : unnamed;
  return `Posts ${showMoney(part.amount)} to ${showAccount(account)}, ${where}.`;
}

/** What is left of an amount once its parts are taken. */
export function restAfter(
  parts: readonly { amount: bigint }[],
  whole: bigint,
  field: string,
): bigint {
  const total = sum(parts.map(({ amount }) => amount));
  if (total <= whole) return whole - total;
  const message = `The parts add up to ${showMoney(total)}, and there is only ${showMoney(whole)}.`;
  throw new Refusal('AMOUNT_TOO_LARGE', message, field);
}

/** A clerk is there to mend what a file would send to suspense. The other remarks are passed on. */
export function refuseUnlessPosted(remarks: readonly Remark[], field: string): string[] {
  const unposted = remarks.find(({ outcome }) => outcome !== 'accepted');
  if (!unposted) return remarks.map(showRemark);
  if (unposted.code === 'ledger.dln-taken') {
    throw new Refusal('ALREADY_EXISTS', 'This DLN is already in use.', 'dln');
  }
  throw new Refusal('INVALID_INPUT', unposted.message, field);
}

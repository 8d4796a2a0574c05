import { fromDateColumn, type BulkPayment, type IsoDate, type PairedFile } from '@fisc/db';
import type { Settings } from '@fisc/ledger';
import { businessDaysAfter, moneyPairingOf } from '../bulk/waiting.js';

// What staff are to do about whatever waits. Senders are told other things, in their acknowledgments.

export function isOverdue({ status, dueDate }: PairedFile, today: IsoDate): boolean {
  return status === 'WAITING' && dueDate !== null && fromDateColumn(dueDate) < today;
}

export function nextStepForFile(file: PairedFile, today: IsoDate): string | null {
  if (file.status !== 'WAITING') return null;
  if (!moneyPairingOf(file.program))
    return 'If the other file does not come, ask the sender for it, or withdraw this one.';
  const filer = `filer ${file.key}`;
  if (!file.discrepancy) {
    return isOverdue(file, today)
      ? `Ask ${filer} for the money. If it is already in suspense, pay the file with it.`
      : 'Nothing yet. If a check comes, key it.';
  }
  const asked = {
    SHORT: `Ask ${filer} for the difference.`,
    OVER_BY_CHECK: `Send the check back, and ask ${filer} for another.`,
    OVER_BY_WIRE: `Ask ${filer} for a corrected file.`,
    WRONG_DATA: `Ask ${filer} for a corrected file. If only the payment's details are wrong, pay the file with it.`,
  };
  return asked[file.discrepancy];
}

/** The last day for the voucher file of money that came on a day. */
export function vouchersDueOn(
  settings: Settings,
  { program }: Pick<BulkPayment, 'program'>,
  cameOn: IsoDate,
): IsoDate {
  return businessDaysAfter(settings, cameOn, moneyPairingOf(program)?.daysToMeet ?? 0);
}

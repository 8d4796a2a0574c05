import { revealTaxpayerId, type Claim } from '@fisc/ledger';
import type { FileInHand } from '../intake/stager.js';
import { failureOf, showAdjustment, type Verdict } from './verdict.js';

/** Money that is taken back waits in suspense, until it cancels out with its original. */
function faultOf(verdict: Verdict): Claim['fault'] {
  const failure = failureOf(verdict);
  if (verdict.kind !== 'CREDIT_MEMO')
    return { reason: 'UNMATCHED_DEBIT', detail: failure ?? `A ${showAdjustment(verdict)}.` };
  if (failure) return { reason: 'UNIDENTIFIED', detail: failure };
  return verdict.reason && { reason: verdict.reason, detail: verdict.detail ?? '' };
}

/**
 * An adjustment moved money at the bank, so it is a remittance of its own, deposited on that day.
 * A credit memo is money that the taxpayer paid with the original, so it takes the original's date.
 */
export function claimOf(file: FileInHand, verdict: Verdict): Claim {
  const { position, line, lastLine, taxType, taxTypeCode, tinHash, periodEnd, accountId } = verdict;
  const { amount, method, payerName, postedOn, voucherNumber, billNumber } = verdict;
  const isCredit = verdict.kind === 'CREDIT_MEMO';
  return {
    ...{ position, line, lastLine, taxType, taxTypeCode, tinHash, periodEnd, accountId },
    transmissionId: file.transmissionId,
    taxpayerId: revealTaxpayerId(file.books.vault, verdict) ?? verdict.taxpayerId,
    submittedDate: (isCredit && !verdict.objection && verdict.originalDate) || postedOn,
    fault: faultOf(verdict),
    money: {
      ...{ voucherNumber, billNumber },
      amount: isCredit ? amount : -amount,
      paymentType: verdict.paymentType ?? 'RETURN',
      receivedDate: verdict.waitedSince ?? file.receivedDate,
      remittance: verdict.ownRemittanceId ?? { method, payerName, depositDate: postedOn },
    },
  };
}

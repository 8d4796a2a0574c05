import { fromDateColumn, type Prisma, type SuspenseItem, type Vault } from '@fisc/db';
import type { Claim, ClaimedMoney } from '../posting/claims.js';
import { readHeldReturn } from '../returns/declared-return.js';

export const withOrigin = { remittance: true, taxType: true } as const;
export type ItemWithOrigin = Prisma.SuspenseItemGetPayload<{ include: typeof withOrigin }>;

export function revealTaxpayerId(
  vault: Vault,
  { taxpayerIdSealed }: Pick<SuspenseItem, 'taxpayerIdSealed'>,
): string | null {
  return taxpayerIdSealed && vault.open('taxpayer-id', taxpayerIdSealed).toString();
}

/** The claim that a suspense item was made from. Its money keeps the date on which it was paid. */
export function claimOf(
  vault: Vault,
  item: ItemWithOrigin,
): Omit<Claim, 'position'> & { money: ClaimedMoney } {
  return {
    transmissionId: item.remittance.transmissionId,
    line: item.line,
    lastLine: item.lastLine,
    taxType: item.taxType?.slug,
    taxpayerId: revealTaxpayerId(vault, item),
    tinHash: item.tinHash,
    taxTypeCode: item.taxTypeCode,
    periodEnd: fromDateColumn(item.periodEnd),
    submittedDate: fromDateColumn(item.remittance.submittedDate),
    return: readHeldReturn(item),
    money: {
      amount: item.amount,
      paymentType: item.paymentType,
      receivedDate: fromDateColumn(item.suspendedOn),
      voucherNumber: item.voucherNumber,
      billNumber: item.billNumber,
      remittance: item.remittanceId,
    },
  };
}

import { fromDateColumn, type Account } from '@fisc/db';
import { showAccount, showDate, showPeriod } from '@fisc/ledger';
import type { Rows } from '../graphql/rows.js';

export const hitModels = {
  ACCOUNT: 'Account',
  PAYMENT: 'Payment',
  REMITTANCE: 'Remittance',
  SUSPENSE_ITEM: 'SuspenseItem',
  DEBIT: 'Debit',
  TAX_RETURN: 'TaxReturn',
  BILL: 'Bill',
} as const;

export type Whereabouts = 'POSTED' | 'IN_SUSPENSE' | 'RETURNED' | 'PENDING' | 'CANCELED' | 'SPLIT';

/** One thing that was found, in words. Its last three are how the audit log knows whose it is. */
export interface Hit {
  readonly kind: keyof typeof hitModels;
  readonly key: bigint;
  readonly title: string;
  readonly detail: string;
  readonly whereabouts?: Whereabouts;
  readonly accountId?: bigint;
  readonly periodId?: bigint;
  readonly remittanceId?: bigint;
}

export const showDay = (column: Date): string => showDate(fromDateColumn(column));

export async function accountInWords(rows: Rows, account: Account): Promise<string> {
  return showAccount({ ...account, taxType: await rows.get('TaxType', account.taxTypeId) });
}

/** `Sales account 1001 (Heron Bakery), for the period ending 10/31/2026`. */
export async function periodInWords(rows: Rows, periodId: bigint): Promise<string> {
  const period = await rows.get('Period', periodId);
  const account = await accountInWords(rows, await rows.get('Account', period.accountId));
  return `${account}, for ${showPeriod(period)}`;
}

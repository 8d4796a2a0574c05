import type { Vault } from '@fisc/db';
import { bytesCell, storeBankAccount, type Cell } from '@fisc/ledger';
import { isRoutingNumber, type Correction } from '@fisc/programs';
import { constantOf } from '../intake/constant.js';

export const bankAccountColumns = `routing_number text, bank_account_sealed bytea,
  bank_account_hash bytea, bank_account_last_four text, type bank_account_type`;

/** What a file says of a bank account, for a work table that has `bankAccountColumns`. */
export function bankAccountCells(vault: Vault, given: Correction): Record<string, Cell> {
  const stored = given.accountNumber ? storeBankAccount(vault, given.accountNumber) : undefined;
  return {
    routing_number: given.routingNumber ?? null,
    bank_account_sealed: stored ? bytesCell(stored.bankAccountSealed) : null,
    bank_account_hash: stored ? bytesCell(stored.bankAccountHash) : null,
    bank_account_last_four: stored?.bankAccountLastFour ?? null,
    type: given.accountType ? constantOf(given.accountType) : null,
  };
}

/** One account that no entry can hold would keep a whole day's file from being written. */
export function fitsAnEntry({ routingNumber, accountNumber }: Correction): boolean {
  return (
    (routingNumber === undefined || isRoutingNumber(routingNumber)) &&
    (accountNumber === undefined || /^[!-~][ -~]{0,16}$/.test(accountNumber))
  );
}

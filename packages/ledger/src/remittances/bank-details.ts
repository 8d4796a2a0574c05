import type { Vault } from '@fisc/db';
import { z } from 'zod';

function hasCheckDigit(routingNumber: string): boolean {
  const weighted = [...routingNumber].map((digit, at) => Number(digit) * Number('371'[at % 3]));
  return weighted.reduce((total, value) => total + value, 0) % 10 === 0;
}

export const routingNumber = z
  .string()
  .trim()
  .regex(/^\d{9}$/, 'A routing number has nine digits.')
  .refine(hasCheckDigit, 'The check digit is wrong: a digit is mistyped.');

export const bankAccountNumber = z
  .string()
  .transform((value) => value.replace(/[\s-]/g, ''))
  .pipe(z.string().regex(/^[\dA-Za-z]{4,17}$/, 'A bank account number has 4 to 17 characters.'));

export interface StoredBankAccount {
  readonly bankAccountSealed: Buffer<ArrayBuffer>;
  readonly bankAccountHash: Buffer<ArrayBuffer>;
  readonly bankAccountLastFour: string;
}

export function storeBankAccount(vault: Vault, number: string): StoredBankAccount {
  return {
    bankAccountSealed: vault.seal('bank-account', number),
    bankAccountHash: vault.hash('bank-account', number),
    // Four digits of a short number would be most of it.
    bankAccountLastFour: number.slice(number.length < 8 ? -2 : -4),
  };
}

export function maskedBankAccount(row: { bankAccountLastFour: string | null }): string | null {
  return row.bankAccountLastFour && `****${row.bankAccountLastFour}`;
}

export function revealBankAccount(
  vault: Vault,
  { bankAccountSealed }: { bankAccountSealed: Uint8Array | null },
): string | null {
  return bankAccountSealed && vault.open('bank-account', bankAccountSealed).toString();
}

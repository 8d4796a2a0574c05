import type { Vault } from '@fisc/db';

export interface StoredTin {
  readonly tinSealed: Buffer<ArrayBuffer>;
  readonly tinHash: Buffer<ArrayBuffer>;
  readonly tinLastFour: string;
}

export function storeTin(vault: Vault, tin: string): StoredTin {
  return {
    tinSealed: vault.seal('tin', tin),
    tinHash: vault.hash('tin', tin),
    tinLastFour: tin.slice(-4),
  };
}

/** The hash to find a customer by, if the text could be a TIN. */
export function tinHashOf(vault: Vault, text: string): Buffer<ArrayBuffer> | undefined {
  const digits = text.replace(/[\s-]/g, '');
  return /^\d{9}$/.test(digits) ? vault.hash('tin', digits) : undefined;
}

export function maskedTin({ tinLastFour }: { tinLastFour: string }): string {
  return `*****${tinLastFour}`;
}

export function revealTin(vault: Vault, { tinSealed }: { tinSealed: Uint8Array }): string {
  return vault.open('tin', tinSealed).toString();
}

/** Filers write a TIN where an account number belongs, so whatever could hold one is masked. */
export function maskIfTin(taxpayerId: string): string {
  const digitCount = taxpayerId.replace(/\D/g, '').length;
  if (digitCount < 9) return taxpayerId;
  let seen = 0;
  return taxpayerId.replace(/\d/g, (digit) => (++seen > digitCount - 4 ? digit : '*'));
}

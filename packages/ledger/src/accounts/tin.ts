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

const longNumber = /\d{9,}|\d{3}[- ]\d{2}[- ]\d{4}\d*|\d{2}-\d{7,}/g;
const dateAndTime = /^20[2-9]\d(0[1-9]|1[0-2])[0-3]\d([01]\d|2[0-3])[0-5]\d([0-5]\d)?$/;

/** For free text, such as a reason or a file's name. A stamp like 202612181030 stays readable. */
export function maskTypedNumbers(text: string, mask = '*'): string {
  return text.replace(longNumber, (number) =>
    dateAndTime.test(number) ? number : maskIfTin(number).replaceAll('*', mask),
  );
}

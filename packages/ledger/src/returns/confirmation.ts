import type { TaxReturn } from '@fisc/db';

/** `B` for a return that came in bulk, `M` for one that was keyed, and then ten digits. */
export function confirmationNumberOf({
  id,
  transmissionId,
}: Pick<TaxReturn, 'id' | 'transmissionId'>): string {
  return `${transmissionId === null ? 'M' : 'B'}${`${id}`.padStart(10, '0')}`;
}

/** The id of the return that a confirmation number would be of. */
export function returnIdOf(confirmationNumber: string): bigint | undefined {
  const digits = /^[BM](\d{10})$/i.exec(confirmationNumber.trim())?.[1];
  return digits === undefined ? undefined : BigInt(digits);
}

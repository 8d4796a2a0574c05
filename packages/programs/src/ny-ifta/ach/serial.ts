import type { IsoDate } from '@fisc/formats';

export const firstSerial = 4500;
export const serialsPerDay = 100;

/** The deposit serial number, by which alone the bank names a debit. */
export function serialOf(settlesOn: IsoDate, serial: number): string {
  return `NY${settlesOn.replaceAll('-', '')}${serial}`;
}

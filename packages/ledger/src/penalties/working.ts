import type { IsoDate } from '@fisc/db';

/** One step of the sum. Each is rounded to the cent, so the steps add up to what is charged. */
export interface WorkingLine {
  readonly kind: 'PENALTY' | 'INTEREST';
  readonly from: IsoDate;
  readonly to: IsoDate;
  readonly description: string;
  readonly amount: bigint;
}

export function showCount(count: number, unit: string): string {
  return `${count} ${unit}${count === 1 ? '' : 's'}`;
}

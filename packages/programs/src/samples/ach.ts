import { addDays, type IsoDate } from '@fisc/formats';

const modifiers = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789';
const minutesPerDay = 24 * 60;

export interface FileStamp {
  readonly createdOn: IsoDate;
  readonly createdAt: string;
  readonly modifier: string;
  readonly origin: string;
}

/** Spreads the seed over the fields that make a file's identity, so that no two seeds share one. */
export function sampleStamp(seed: number): FileStamp {
  const minute = (seed + 9 * 60) % minutesPerDay;
  const turn = Math.floor(seed / minutesPerDay);
  const sender = Math.floor(turn / modifiers.length);
  return {
    createdOn: '2026-10-13',
    createdAt: String(Math.floor(minute / 60) * 100 + (minute % 60)).padStart(4, '0'),
    modifier: modifiers.charAt(turn % modifiers.length),
    origin: `107${String(9_000_000 + sender)}`,
  };
}

export function sampleEffectiveDate({ createdOn }: FileStamp): IsoDate {
  return addDays(createdOn, 1);
}

/** The largest amount for each of so many entries: the file's total has only twelve digits. */
export function sampleAmountLimit(count: number): number {
  return Math.min(2_500_000, Math.floor(999_999_999_999 / Math.max(count, 1)));
}

import { fromYymmdd, fullYear, monthEnd, readDigits, toYymmdd } from '@fisc/formats';
import type { IsoDate } from '../items.js';
import type { TxpConvention } from './convention.js';

/** A file names few periods among many payments, and there are only so many real dates. */
const periodEnds = new Map<number, IsoDate | null>();

/** YYMMDD or YYMM, as the last day of that month. */
export function readPeriodEnd(text: string, { period }: TxpConvention): IsoDate | null {
  let digits = readDigits(text.length === 4 ? `${text}01` : text);
  if (digits === null || (text.length !== 4 && text.length !== 6)) return null;
  const day = digits % 100;
  const standsForMonth =
    period?.day === 'ignored' ? day <= 31 : period?.day === 'real-or-00' && !day;
  if (standsForMonth) digits += 1 - day;
  const known = periodEnds.get(digits);
  if (known) return known;
  if (fromYymmdd(digits) === null) return null;
  const end = monthEnd(fullYear(Math.floor(digits / 10_000)), Math.floor(digits / 100) % 100);
  periodEnds.set(digits, end);
  return end;
}

export function writePeriodEnd(end: IsoDate, { period }: TxpConvention): string {
  return period?.day === 'ignored' ? `${toYymmdd(end).slice(0, 4)}01` : toYymmdd(end);
}

export function endsPeriod(end: IsoDate, { period }: TxpConvention): boolean {
  return period?.ends !== 'quarter' || Number(end.slice(5, 7)) % 3 === 0;
}

import {
  fromYymmdd,
  fullYear,
  monthEnd,
  printable,
  readCents,
  readDigits,
  txp,
  txpSegments,
  type Entry,
} from '@fisc/formats';
import type { IsoDate } from '../items.js';
import type { TxpConvention, TxpEntry } from './convention.js';

const identifierLimit = 20;
const amountLimit = 9_999_999_999n;

/** A file names few periods among many payments, and there are only so many real dates. */
const periodEnds = new Map<number, IsoDate | null>();

/** YYMMDD or YYMM. Only the year and month name the period, but the day must exist. */
function readPeriodEnd(text: string): IsoDate | null {
  const digits = readDigits(text.length === 4 ? `${text}01` : text);
  if (digits === null || (text.length !== 4 && text.length !== 6)) return null;
  const known = periodEnds.get(digits);
  if (known) return known;
  if (fromYymmdd(digits) === null) return null;
  const end = monthEnd(fullYear(Math.floor(digits / 10_000)), Math.floor(digits / 100) % 100);
  periodEnds.set(digits, end);
  return end;
}

function readAmount(text: string): bigint | null {
  const amount = readCents(text);
  return amount !== null && amount <= amountLimit ? amount : null;
}

function bounded(text: string): string | null {
  return text === '' ? null : printable(text.slice(0, identifierLimit));
}

export function readTxpEntry(entry: Entry, convention: TxpConvention): TxpEntry {
  const segments = txpSegments(entry.addenda);
  const [segment] = segments;
  const taxTypeCode = segment?.get(txp.taxTypeCode) ?? '';
  const { taxTypeCodes } = convention;
  const code = taxTypeCodes.get(taxTypeCode) ?? taxTypeCodes.get(taxTypeCode.toUpperCase());
  const secondAmount = segment?.get(txp.secondAmount);
  return {
    entry,
    segments,
    segment,
    taxpayerId: bounded(convention.taxpayerId(segment?.get(txp.taxpayerId) ?? '')),
    taxTypeCode: code?.code ?? bounded(taxTypeCode),
    code,
    periodEnd: readPeriodEnd(segment?.get(txp.periodEnd) ?? ''),
    firstAmount: readAmount(segment?.get(txp.firstAmount) ?? ''),
    secondAmount: secondAmount ? readAmount(secondAmount) : 0n,
  };
}

import { text, toYymmdd, type IsoDate, type RecordLayout, type ValuesOf } from '@fisc/formats';
import type { Fields } from '@fisc/formats';
import { debitDetail, paymentDetail, paymentTrailer } from './payment-layouts.js';
import { returnDetail, returnTrailer } from './return-layouts.js';

export type OneSpotKind = 'payments' | 'debits' | 'returns';

export type OneSpotPayment = ValuesOf<typeof paymentDetail.fields>;
export type OneSpotReturn = ValuesOf<typeof returnDetail.fields>;

export interface OneSpotTotals {
  readonly locality: string;
  readonly count: number;
  readonly total: bigint;
}

const prefixes: Record<OneSpotKind, string> = { payments: '', debits: 'D', returns: 'NSA' };

export function oneSpotFileName(kind: OneSpotKind, locality: string, day: IsoDate): string {
  return `${prefixes[kind]}${locality}${toYymmdd(day)}.txt`;
}

function inAscii(value: string): string {
  return value
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .replace(/[‘’]/g, "'")
    .replace(/\s/g, ' ')
    .replace(/[^ -~]/gu, '?');
}

/** Names and addresses are made ASCII and cut to fit. Any other value that does not fit throws. */
function lineOf<Defined extends Fields>(
  layout: RecordLayout<Defined>,
  values: ValuesOf<Defined>,
): string {
  const fitted = Object.entries<unknown>(values).map(([key, value]) => {
    const field = layout.fields[key];
    if (typeof value !== 'string') return [key, value ?? undefined];
    return [key, field?.type === text ? inAscii(value).slice(0, field.length) : inAscii(value)];
  });
  return `${layout.write(Object.fromEntries(fitted) as ValuesOf<Defined>)}\n`;
}

/** Each gives one line of an export. */
export const writeOneSpot = {
  payment: (values: OneSpotPayment): string => lineOf(paymentDetail, values),
  debit: (values: OneSpotPayment): string => lineOf(debitDetail, values),
  return: (values: OneSpotReturn): string => lineOf(returnDetail, values),
  trailer: (kind: OneSpotKind, { locality, count, total }: OneSpotTotals): string =>
    kind === 'returns'
      ? lineOf(returnTrailer, { count, total })
      : lineOf(paymentTrailer, { locality, localityAgain: locality, count, total }),
};

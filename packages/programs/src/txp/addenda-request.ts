import { isIsoDate, listOf, quote, toYymmdd } from '@fisc/formats';
import type { IsoDate } from '../items.js';
import {
  codeAdvice,
  feinAdvice,
  idAdvice,
  quarterAdvice,
  verificationLimit,
} from './addenda-rules.js';
import { amountLimit, unpaddedId } from './addenda.js';
import { amountTypesOf, keyOf, type AmountType, type TaxTypeCode } from './convention.js';
import { endsPeriod, readPeriodEnd } from './period.js';
import type { Scheme } from './scheme.js';

/** What a filer wants to pay. `AddendaForm` says which of these a program asks for. */
export interface AddendaRequest {
  /** As people write it: hyphens and blanks are taken out. */
  readonly taxpayerId: string;
  readonly taxTypeCode?: string | null;
  /** Any day of the period's last month. */
  readonly periodEnd?: IsoDate | null;
  /** Cents, by the key of their amount type. */
  readonly amounts: Readonly<Record<string, bigint | null | undefined>>;
  /** For a program whose entry gives an account number beside the addenda's taxpayer ID. */
  readonly accountNumber?: string | null;
  readonly fein?: string | null;
  readonly verification?: string | null;
}

/** A request with its values as the segment has them. */
export interface Tidied {
  readonly taxpayerId: string;
  readonly code: TaxTypeCode | undefined;
  readonly periodEnd: IsoDate | null;
  readonly amounts: readonly { readonly type: AmountType; readonly amount: bigint }[];
  readonly total: bigint;
  readonly accountNumber: string;
  readonly fein: string;
  readonly verification: string;
}

/** The name of the request's field, and what to do about it. */
export type Objection = readonly [field: string, message: string];

const bare = (text: string | null | undefined): string =>
  (text ?? '').replace(/[\s.-]/g, '').toUpperCase();

function periodEndOf(date: IsoDate | null | undefined, { convention }: Scheme): IsoDate | null {
  const end = date && isIsoDate(date) ? readPeriodEnd(toYymmdd(date), convention) : null;
  // Two digits of a year must lead back to the same century.
  return end && end.slice(0, 4) === date?.slice(0, 4) ? end : null;
}

function amountsOf(
  request: AddendaRequest,
  types: readonly AmountType[],
  scheme: Scheme,
): Tidied['amounts'] {
  const given = new Map(Object.entries(request.amounts));
  const all = types.map((type) => ({ type, amount: given.get(keyOf(type)) ?? 0n }));
  // An amount that only its place tells from a later one is written even if it is zero.
  const holdsPlace = (type: AmountType, index: number): boolean =>
    all
      .slice(index + 1)
      .some(
        (later) =>
          later.amount !== 0n && (later.type.code === type.code || !scheme.amounts[0]?.type),
      );
  const written = all.filter(({ type, amount }, index) => amount !== 0n || holdsPlace(type, index));
  return written.length > 0 ? written : all.slice(0, 1);
}

export function tidy(request: AddendaRequest, scheme: Scheme): Tidied {
  const typed = request.taxpayerId.trim().toUpperCase();
  const code = scheme.onlyCode ?? scheme.codes.get(bare(request.taxTypeCode));
  const amounts = amountsOf(request, amountTypesOf(scheme.convention, code), scheme);
  return {
    taxpayerId: scheme.idMask.fits(typed) ? typed : unpaddedId(bare(typed), scheme),
    code,
    periodEnd: periodEndOf(request.periodEnd, scheme),
    amounts,
    total: amounts.reduce((sum, { type, amount }) => sum + (type.subtracts ? -amount : amount), 0n),
    accountNumber: bare(request.accountNumber),
    fein: bare(request.fein) || '999999999',
    verification: (request.verification ?? '').trim().toUpperCase(),
  };
}

function* amountObjections(
  request: AddendaRequest,
  tidied: Tidied,
  scheme: Scheme,
): Generator<Objection> {
  const { code, amounts, total } = tidied;
  const keys = amountTypesOf(scheme.convention, code).map(keyOf);
  const stray = Object.entries(request.amounts).find(
    ([key, amount]) => amount && !keys.includes(key),
  );
  const wrong = amounts.find(({ amount }) => amount < 0n || amount > amountLimit);
  if (stray) {
    yield ['amounts', `This tax has no amount ${quote(stray[0])}. Give ${listOf(keys)}.`];
  } else if (wrong) {
    yield [
      `amounts.${keyOf(wrong.type)}`,
      `${wrong.type.label} must be from 0.00 to 99,999,999.99.`,
    ];
  } else if (amounts.length > scheme.amounts.length) {
    yield ['amounts', `An addenda has room for ${scheme.amounts.length} amounts. Leave one out.`];
  } else if (total < (code?.form ? 0n : 1n) || total > amountLimit) {
    yield [
      'amounts',
      `The payment must come to between ${code?.form ? '0.00' : '0.01'} and 99,999,999.99.`,
    ];
  }
}

export function* objections(
  request: AddendaRequest,
  tidied: Tidied,
  scheme: Scheme,
): Generator<Objection> {
  const { convention, idMask, accountMask, period, elements } = scheme;
  const { taxpayerId, code, periodEnd, accountNumber, fein, verification } = tidied;
  if (!idMask.fits(taxpayerId)) yield ['taxpayerId', idAdvice(taxpayerId, scheme)];
  if (accountMask && !accountMask.fits(accountNumber)) {
    yield [
      'accountNumber',
      `Write the ${convention.entryId?.accountNumber?.label} as ${accountMask.inWords}.`,
    ];
  }
  if (elements.some(({ holds }) => holds === 'fein') && !/^\d{9}$/.test(fein))
    yield ['fein', feinAdvice];
  if (!code) yield ['taxTypeCode', codeAdvice(bare(request.taxTypeCode), scheme)];
  if (period && !periodEnd)
    yield ['periodEnd', 'Give the last day of the period, from 1970 to 2069.'];
  if (period && periodEnd && !endsPeriod(periodEnd, convention)) yield ['periodEnd', quarterAdvice];
  if (verification.length > verificationLimit || /[^A-Z\d]/.test(verification)) {
    yield ['verification', 'Write up to 6 letters or digits.'];
  }
  if (code) yield* amountObjections(request, tidied, scheme);
}

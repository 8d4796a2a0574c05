import { printable, readCents, type TxpSegment } from '@fisc/formats';
import type { DeclaredReturn, IsoDate } from '../items.js';
import { amountTypesOf, type AmountType, type TaxTypeCode } from './convention.js';
import { readPeriodEnd } from './period.js';
import type { AmountSlot, Scheme } from './scheme.js';

const identifierLimit = 20;
export const amountLimit = 9_999_999_999n;

export interface WrittenAmount {
  readonly slot: AmountSlot;
  /** Undefined if the convention has no such type, or no more of it. */
  readonly type: AmountType | undefined;
  /** It comes after as many amounts as the convention has types, so it is not read. */
  readonly isSpare: boolean;
  readonly amount: bigint | null;
}

/** What a TXP segment says, and the money that came with it. What could not be read is null. */
export interface Addenda {
  readonly segments: readonly TxpSegment[];
  /** The first segment, which is the one that is read. */
  readonly segment: TxpSegment | undefined;
  readonly taxpayerId: string | null;
  readonly isIdSound: boolean;
  readonly taxTypeCode: string | null;
  readonly code: TaxTypeCode | undefined;
  readonly periodEnd: IsoDate | null;
  /** Without those that are left empty, and later ones of zero. */
  readonly amounts: readonly WrittenAmount[];
  /** What the amounts come to. */
  readonly due: bigint | null;
  /** Null where there is no money to compare, as with a prenote. */
  readonly paid: bigint | null;
  readonly paidOn: IsoDate | null;
}

function bounded(text: string): string | null {
  return text === '' ? null : printable(text.slice(0, identifierLimit));
}

/** An identifier with the leading zeros that its mask calls for. */
export function unpaddedId(written: string, { idMask, convention }: Scheme): string {
  const { isTin, zeroFilled } = convention.taxpayerId;
  const id = written.toUpperCase();
  if (zeroFilled && id && id.length < idMask.shortest) return id.padStart(idMask.shortest, '0');
  // Nine digits are left alone: they may be a federal number that starts with a zero.
  if (id.length === 9 && !isTin) return id;
  return /^0+$/.test(id.slice(0, -idMask.longest)) ? id.slice(-idMask.longest) : id;
}

function readAmount(text: string): bigint | null {
  const amount = readCents(text);
  return amount !== null && amount <= amountLimit ? amount : null;
}

/** Each type is used once, so of two that share a code the first is the first written. */
function typeOf(
  written: string,
  types: readonly AmountType[],
  earlier: readonly WrittenAmount[],
): AmountType | undefined {
  for (const type of types) {
    if (written !== type.code && !type.also?.includes(written)) continue;
    if (earlier.length === 0 || earlier.every((each) => each.type !== type)) return type;
  }
  const capitals = written.toUpperCase();
  return capitals === written ? undefined : typeOf(capitals, types, earlier);
}

function readAmounts(
  segment: TxpSegment,
  scheme: Scheme,
  types: readonly AmountType[],
): WrittenAmount[] {
  const amounts: WrittenAmount[] = [];
  let index = -1;
  for (const slot of scheme.amounts) {
    index += 1;
    if (index > 0 && slot.amount.position > segment.length) break;
    const text = segment.get(slot.amount);
    if (index > 0 && text === '') continue;
    const amount = readAmount(text);
    // With no element to name its type, an amount is told by its place.
    const type = slot.type ? typeOf(segment.get(slot.type), types, amounts) : types[index];
    if (index > 0 && amount === 0n) continue;
    amounts.push({ slot, type, isSpare: !type && index >= types.length, amount });
  }
  return amounts;
}

function dueOf(amounts: readonly WrittenAmount[]): bigint | null {
  let due: bigint | null = null;
  for (const { type, isSpare, amount } of amounts) {
    if (amount === null) return null;
    if (isSpare) continue;
    const signed = type?.subtracts ? -amount : amount;
    due = due === null ? signed : due + signed;
  }
  return due;
}

export function readAddenda(
  segments: readonly TxpSegment[],
  scheme: Scheme,
  paid: bigint | null,
  paidOn: IsoDate | null,
): Addenda {
  const [segment] = segments;
  const { convention, codes, idMask, taxType, period } = scheme;
  const writtenId = segment?.get(scheme.taxpayerId) ?? '';
  const isPlain = idMask.fits(writtenId);
  const id = isPlain ? writtenId : unpaddedId(writtenId, scheme);
  const writtenCode = (taxType && segment?.get(taxType)) ?? '';
  const code = scheme.onlyCode ?? codes.get(writtenCode) ?? codes.get(writtenCode.toUpperCase());
  const amounts = segment ? readAmounts(segment, scheme, amountTypesOf(convention, code)) : [];
  return {
    segments,
    segment,
    taxpayerId: isPlain ? id : bounded(id),
    isIdSound: isPlain || idMask.fits(id),
    taxTypeCode: taxType ? (code?.code ?? bounded(writtenCode)) : null,
    code,
    periodEnd: period && segment ? readPeriodEnd(segment.get(period), convention) : null,
    amounts,
    due: dueOf(amounts),
    paid,
    paidOn,
  };
}

export function tinOf({ taxpayerId, isIdSound }: Addenda, { convention }: Scheme): string | null {
  const { isTin, tinStartsAt = 1 } = convention.taxpayerId;
  return isTin && isIdSound && taxpayerId
    ? taxpayerId.slice(tinStartsAt - 1, tinStartsAt + 8)
    : null;
}

/** An addenda has no mark for an amendment, so the latest return sent stands. */
export function declaredReturn(
  { code, amounts, due }: Addenda,
  scheme: Scheme,
): DeclaredReturn | null {
  if (!code?.form || due === null || due < 0n) return null;
  const lines = amountTypesOf(scheme.convention, code).map((type, index) => ({
    number: String(index + 1),
    label: type.label,
    amount: amounts.find((each) => each.type === type)?.amount ?? 0n,
  }));
  return { form: code.form, taxDue: due, filing: 'latest', lines };
}

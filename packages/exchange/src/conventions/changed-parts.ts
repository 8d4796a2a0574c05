import { isDeepStrictEqual } from 'node:util';
import type { TxpConvention } from '@fisc/programs';

const parts = {
  name: 'the name',
  description: 'the description',
  taxpayerId: 'the taxpayer ID',
  elements: 'the elements',
  period: 'the period',
  amountTypes: 'the amount types',
  bankAccounts: 'the bank accounts',
  retiredCodes: 'the retired codes',
  entryId: "the entry's identification number",
  entryMark: "the entry's discretionary data",
  batchDescription: 'the batch description',
  creditsOnly: 'the service class',
  pennyTestLimit: 'the limit of a test payment',
  returnAfterDays: 'when unidentified money may go back',
} satisfies Partial<Record<keyof TxpConvention, string>>;

/** What an edit touches, beyond its tax type codes. */
export function changedParts(before: TxpConvention, after: TxpConvention): string[] {
  const keys = Object.keys(parts) as (keyof typeof parts)[];
  const changed = keys.filter((key) => !isDeepStrictEqual(before[key], after[key]));
  const words = new Intl.ListFormat('en-US').format(changed.map((key) => parts[key]));
  return changed.length > 0 ? [`Changes ${words}.`] : [];
}

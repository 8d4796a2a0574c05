import { entryDetail, type Entry } from '@fisc/formats';
import type { TaxTypeCode } from './convention.js';
import type { Scheme } from './scheme.js';

const { individualId } = entryDetail.fields;

export function entryIdPrefixOf({ convention }: Scheme, code: TaxTypeCode | undefined): string {
  return code?.entryIdPrefix ?? convention.entryId?.prefix ?? '';
}

/** The identification number that an entry for this taxpayer, or this account, should have. */
export function entryIdOf(scheme: Scheme, code: TaxTypeCode | undefined, id: string): string {
  const prefix = entryIdPrefixOf(scheme, code);
  const width = scheme.convention.entryId?.zeroFilled ? individualId.length - prefix.length : 0;
  return prefix + id.padStart(width, '0');
}

/** The account number in the entry, for a convention whose addenda does not give it. */
export function accountInEntry(
  { line }: Entry,
  code: TaxTypeCode | undefined,
  scheme: Scheme,
): string | null {
  if (!scheme.accountMask) return null;
  const [given, prefix] = [
    individualId.raw(line).trim().toUpperCase(),
    entryIdPrefixOf(scheme, code),
  ];
  const account = given.slice(prefix.length).trim();
  return given.startsWith(prefix) && scheme.accountMask.fits(account) ? account : null;
}

/** Whether an identification number has one of the agency's prefixes, and then no TIN. */
export function isAgencyEntryId(id: string, scheme: Scheme): boolean {
  const { convention, accountMask, idMask, codes } = scheme;
  if (!convention.entryId || (convention.taxpayerId.isTin && !accountMask)) return false;
  return [...codes.values()].some((code) => {
    const prefix = entryIdPrefixOf(scheme, code);
    const rest = id.slice(prefix.length).trimEnd();
    return prefix !== '' && id.startsWith(prefix) && (accountMask ?? idMask).fits(rest);
  });
}

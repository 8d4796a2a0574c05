/** What a change does, for its preview and its history. Anyone may read those, so numbers are masked. */
import { isDeepStrictEqual } from 'node:util';
import type { IsoDate } from '@fisc/db';
import { showDate, type Books, type SettingName } from '@fisc/ledger';
import type { BankAccounts, LevelSettings, Program, TaxTypeCode } from '@fisc/programs';

const codesListed = 10;
const levelWords = { error: 'an error', warning: 'a warning', off: 'off' };

/** Shows at most the last four characters, and never more than half. */
export function maskedNumber(number: string): string {
  return `****${number.slice(number.length - Math.min(4, number.length >> 1))}`;
}

export function bankAccountWords(accounts: BankAccounts): string[] {
  return Object.entries(accounts).map(([name, numbers]) =>
    numbers
      ? `The ${name} bank account is ${maskedNumber(numbers.account)} at ${numbers.routing}.`
      : `The ${name} bank account is not checked.`,
  );
}

export function codeWords(before: readonly TaxTypeCode[], after: readonly TaxTypeCode[]): string[] {
  const match = ({ code }: TaxTypeCode, table: readonly TaxTypeCode[]): TaxTypeCode | undefined =>
    table.find((each) => each.code === code);
  const changes = {
    Adds: after.filter((each) => !match(each, before)),
    Changes: after.filter((each) => !isDeepStrictEqual(each, match(each, before) ?? each)),
    Removes: before.filter((each) => !match(each, after)),
  };
  return Object.entries(changes).flatMap(([verb, codes]) => {
    const listed = codes
      .slice(0, codesListed)
      .map(({ code }) => code)
      .join(', ');
    const more = codes.length > codesListed ? ` and ${codes.length - codesListed} more` : '';
    return listed
      ? [`${verb} the tax type ${codes.length > 1 ? 'codes' : 'code'} ${listed}${more}.`]
      : [];
  });
}

export function ruleWords(
  { rules = [] }: Program,
  levels: LevelSettings['levels'],
  whose: string,
): string[] {
  return rules.flatMap(({ code, description }) => {
    const level = levels[code];
    return level ? [`For ${whose}, "${description}" is ${levelWords[level]}.`] : [];
  });
}

export function laterChange(
  { settings }: Books,
  name: SettingName,
  subject: string,
  from: IsoDate,
): string[] {
  const next = settings.changeDates(name, subject).find((date) => date > from);
  return next
    ? [`This holds only until ${showDate(next)}, when a change that is already saved takes over.`]
    : [];
}

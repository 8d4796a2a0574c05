import { damaged, identifier as anyIdentifier, Misread, words } from '../../delimited/cell-type.js';
import { listOf } from '../../findings/wording.js';
import type { PositionType, Spelling } from '../layout.js';

const asWritten = (value: string): string => value;

const tooLong = (length: number): Misread =>
  new Misread('csv.too-long', `is too long. Keep to ${length} characters.`);

/** Names, addresses and the like. */
export const text: PositionType<string> = {
  read: (written, length, spelling) =>
    /^\d([.,]\d+)?e\+\d+$/i.test(written)
      ? damaged('wrote it in scientific notation')
      : words(length).read(written, spelling),
  write: asWritten,
  expected: () => 'text',
};

/** Letters, digits and hyphens, read in upper case. */
export const identifier: PositionType<string> = {
  read(written, length, spelling) {
    if (/^[a-z\d]+$/i.test(written) && written.length <= length) return written.toUpperCase();
    const value = anyIdentifier.read(written, spelling);
    if (value instanceof Misread) return value;
    return value.length > length ? tooLong(length) : value.toUpperCase();
  },
  write: asWritten,
  expected: () => 'letters and digits',
};

const notDigits = new Misread('csv.identifier', 'must hold only digits.');

function digitsIn(written: string, spelling: Spelling): string | Misread {
  const value = anyIdentifier.read(written, spelling);
  if (value instanceof Misread) return value.code === notDigits.code ? notDigits : value;
  return /^\d+(-\d+)*$/.test(value) ? value.replaceAll('-', '') : notDigits;
}

/** A number of no fixed length, such as a bank account's. Nothing can tell if it lost zeros. */
export const digits: PositionType<string> = {
  read(written, length, spelling) {
    const value = digitsIn(written, spelling);
    return value instanceof Misread || value.length <= length ? value : tooLong(length);
  },
  write: asWritten,
  expected: () => 'digits',
};

/**
 * A number that fills its column.
 *
 * @param zerosRestored How many leading zeros may be put back after a spreadsheet. That is safe
 *   only where a check digit or a register would catch a digit that was simply left out.
 */
export function fixedDigits(zerosRestored: number = 0): PositionType<string> {
  return {
    read(written, length, spelling) {
      const value = digitsIn(written, spelling);
      if (value instanceof Misread) return value;
      if (value.length > length) return tooLong(length);
      if (value.length + zerosRestored >= length) return value.padStart(length, '0');
      return new Misread(
        'csv.damaged-identifier',
        `has ${value.length} of its ${length} digits. If a spreadsheet dropped leading zeros, format the column as text, and enter it again.`,
      );
    },
    write: asWritten,
    expected: (length) => `${length} digits`,
  };
}

/** One of a list of upper-case codes, in any letter case, and with or without leading zeros. */
export function code<const Code extends string>(
  choices: readonly Code[],
  synonyms: Readonly<Record<string, NoInfer<Code>>> = {},
): PositionType<Code> {
  const known = new Map<string, Code>(Object.entries(synonyms));
  for (const choice of choices) known.set(choice, choice);
  const withZeros = (bare: string): Code | undefined => {
    const [only, another] = choices.filter((each) => /^0\d+$/.test(each) && `${+each}` === bare);
    return another === undefined ? only : undefined;
  };
  return {
    read: (written) =>
      known.get(written.toUpperCase()) ??
      withZeros(written) ??
      new Misread('csv.choice', `is not one of the codes. Use ${listOf(choices)}.`),
    write: asWritten,
    expected: () => listOf(choices.map((choice) => `\`${choice}\``)),
  };
}

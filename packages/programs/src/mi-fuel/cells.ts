import { cell, Misread, type PositionType } from '@fisc/formats';
import { terminalNumber } from '../fuel/index.js';
import { states } from './codes.js';

/** A code that is read in capitals, without the hyphens and blanks that people put in it. */
function bareCode(
  expected: string,
  read: (bare: string, length: number) => string | Misread,
): PositionType<string> {
  return {
    read(written, length, spelling) {
      const bare = written.replace(/[\s-]/g, '');
      const value = cell.identifier.read(bare, Math.max(length, 40), spelling);
      return typeof value === 'string' ? read(value, length) : value;
    },
    write: (value) => value,
    expected: () => expected,
  };
}

/** Read as the nine digits of a TIN, or as the number that Treasury gave in place of one. */
export const businessNumber = bareCode('a FEIN or SSN, or an ME or TR number', (bare) => {
  if (/^\d{9}(\d\d)?$/.test(bare)) return bare.slice(0, 9);
  if (/^(ME|TR)\d{1,9}$/.test(bare)) return bare;
  return /^\d{1,10}$/.test(bare)
    ? new Misread(
        'csv.damaged-identifier',
        `has ${bare.length} digits, and needs 9 or 11. If a spreadsheet dropped leading zeros, format the column as text, and enter it again.`,
      )
    : new Misread('csv.identifier', 'is not a FEIN, an SSN, or an ME or TR number. Correct it.');
});

export function tinIn(number: string | null): string | null {
  return number !== null && /^\d/.test(number) ? number : null;
}

export const product = bareCode('a product code, such as `065`', (bare) =>
  /^(\d{1,3}|[A-Z]\d\d)$/.test(bare)
    ? bare.padStart(3, '0')
    : new Misread('csv.choice', 'is not a product code. Write three characters, as in 065.'),
);

export const site = bareCode('a terminal control number, or an EPA code', (bare, length) => {
  const isMistyped = /^T\d/.test(bare) || bare.length > length;
  const complaint = 'is not a terminal control number. Write it as in T38MI3001.';
  return terminalNumber(bare) ?? (isMistyped ? new Misread('csv.identifier', complaint) : bare);
});

export const state = bareCode('the code of a state or province', (bare) =>
  bare.length === 2 && Object.values(states).some((codes) => codes.includes(bare))
    ? bare
    : new Misread('csv.choice', 'is not the code of a state or province. Write it as in MI.'),
);

export const postalCode = bareCode('a ZIP or postal code', (bare, length) =>
  bare.length <= length
    ? bare
    : new Misread('csv.too-long', `is too long. Keep to ${length} characters.`),
);

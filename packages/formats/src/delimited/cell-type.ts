import { suggest } from '../findings/wording.js';

/**
 * What the rest of a file shows about its writer's spelling. Null where it shows both or neither.
 */
export interface Habits {
  readonly dateOrder: 'month-first' | 'day-first' | null;
  readonly decimalMark: '.' | ',' | null;
}

/** Why a cell holds no value. The complaint follows the column's name and the quoted cell. */
export class Misread {
  constructor(
    readonly code: string,
    readonly complaint: string,
  ) {}
}

export interface CellType<Value> {
  /** `text` is trimmed, and never blank. */
  read(text: string, habits: Habits): Value | Misread;
  /** What this cell proves about the file's habits, if anything. */
  readonly evidence?: (text: string) => NonNullable<Habits[keyof Habits]> | undefined;
}

/** How text looks when it was saved in an encoding other than the one it is read in. */
const garbled = /Ã[¡-¿]|[¡-ÿŒœŠšŽžŸƒ‘-„†-•]{4}/;

export function words(maxLength: number): CellType<string> {
  return {
    read(text) {
      if (/[\p{Cc}\p{Cs}\uFFFD]/u.test(text)) {
        return new Misread('csv.characters', 'holds a damaged character. Type it again.');
      }
      if (garbled.test(text)) {
        return new Misread('csv.encoding', 'looks garbled. Save the whole file as UTF-8.');
      }
      if (text.length <= maxLength) return text;
      return new Misread('csv.too-long', `is too long. Keep to ${maxLength} characters.`);
    },
  };
}

export const damaged = (how: string): Misread =>
  new Misread(
    'csv.damaged-identifier',
    `was damaged by a spreadsheet, which ${how}. Format the column as text, and enter it again.`,
  );

/** An account number, a DLN or the like, which a spreadsheet is apt to take for a number. */
export const identifier: CellType<string> = {
  read(written) {
    if (/^\d{1,40}$/.test(written)) return written;
    const text = written.replace(/^'|^="(.*)"$/, '$1').replace(/^(\d+)\.0{1,2}$/, '$1');
    if (/^\d([.,]\d+e\+?|e\+)\d+$/i.test(text)) return damaged('wrote it in scientific notation');
    if (/^\d{1,3}([,. '’]\d{3})+([.,]0+)?$/.test(text)) return damaged('wrote it as a quantity');
    if (/^(?=.*\d)[a-z\d][\w./-]{0,39}$/i.test(text)) return text;
    return new Misread(
      'csv.identifier',
      'is not valid. Write a number of up to 40 digits, letters and hyphens.',
    );
  },
};

/** Lower case with hyphens, so that "Money Order" and "money_order" are `money-order`. */
export function slugOf(text: string): string {
  return text.toLowerCase().replace(/[\s_–-]+/g, '-');
}

/** One of a list of slugs, or another word for one. */
export function oneOf<Value extends string>(
  choices: readonly Value[],
  synonyms: Readonly<Record<string, Value>> = {},
): CellType<Value> {
  const known = new Map([
    ...choices.map((choice) => [choice, choice] as const),
    ...Object.entries(synonyms),
  ]);
  return {
    read: (text) =>
      known.get(text) ??
      known.get(slugOf(text)) ??
      new Misread('csv.choice', `is not one of the choices. ${suggest(slugOf(text), choices)}`),
  };
}

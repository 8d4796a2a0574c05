import { text, type FieldType } from '../fixed/field-types.js';
import { numberType } from './number.js';
import { parsePicture, type TextPicture } from './parse-picture.js';

type Symbols<Written extends string> = Written extends `${infer First} ${string}` ? First : Written;

/** Text where the picture has an `X` or an `A`, and otherwise a number in units of its last digit. */
export type PictureValue<Written extends string> =
  Uppercase<Symbols<Written>> extends `${string}${'X' | 'A'}${string}` ? string : bigint;

export type PictureType<Value> = FieldType<Value> & Required<Pick<FieldType<Value>, 'picture'>>;

const rightJustified: FieldType<string> = {
  ...text,
  read: (line, start, end) => line.slice(start, end).replace(/^ +| +$/g, ''),
  write: (value, width) => value.padStart(width),
};

function textType({ isAlphabetic, isRightJustified }: TextPicture): FieldType<string> {
  const plain = isRightJustified ? rightJustified : text;
  if (!isAlphabetic) return plain;
  return {
    ...plain,
    read(line, start, end) {
      const value = plain.read(line, start, end);
      return value !== null && /^[\p{L} ]*$/u.test(value) ? value : null;
    },
    expected: () => 'letters and blanks only',
    pattern: (width) => `[A-Za-z ]{${width}}`,
  };
}

/**
 * A COBOL picture as a field's type.
 *
 * @param holds What the columns hold, where that is more than the picture says: a date, a constant.
 */
export function picture<const Written extends string>(
  written: Written,
): PictureType<PictureValue<Written>>;
export function picture<Value>(written: string, holds: FieldType<Value>): PictureType<Value>;
export function picture(written: string, holds?: FieldType<unknown>): PictureType<unknown> {
  if (holds) return typeOf(written, holds);
  const type = plainTypes.get(written) ?? typeOf(written);
  plainTypes.set(written, type);
  return type;
}

/** Layouts use a few pictures many times over, and are made as a program loads. */
const plainTypes = new Map<string, PictureType<unknown>>();

function typeOf(written: string, holds?: FieldType<unknown>): PictureType<unknown> {
  const parsed = parsePicture(written);
  const type = holds ?? (parsed.kind === 'text' ? textType(parsed) : numberType(parsed));
  const preset = type.preset?.padEnd(parsed.width);
  if (preset !== undefined && preset.length > parsed.width)
    throw new Error(`"${preset}" does not fit the picture ${written}.`);
  const { pattern } = type;
  // A constant that is shorter than its picture is followed by blanks, and by nothing else.
  const padding = ' '.repeat(parsed.width - (type.preset?.length ?? parsed.width));
  const padded: Partial<FieldType<unknown>> = padding
    ? {
        preset,
        read: (line, start, end) =>
          line.endsWith(padding, end) ? type.read(line, start, end) : null,
        pattern: pattern && ((width) => pattern(width) + padding),
      }
    : {};
  return { ...type, ...padded, picture: { written, width: parsed.width } };
}

import type { FieldType } from '../fixed/field-types.js';
import { readCents } from '../values/numbers.js';
import type { NumberPicture, Sign } from './parse-picture.js';

// A sign punched over the digits 0 to 9, as EBCDIC shows it. ASCII compilers write the third row.
const [plusPunches, minusPunches, asciiMinusPunches] = ['{ABCDEFGHI', '}JKLMNOPQR', 'pqrstuvwxy'];

interface Unsigned {
  readonly figures: string;
  readonly isNegative: boolean;
}

function takeSign(raw: string, sign: Sign | undefined): Unsigned | undefined {
  if (!sign) return { figures: raw, isNegative: false };
  const at = sign.side === 'leading' ? 0 : raw.length - 1;
  const mark = raw.charAt(at);
  const leaving = (digit: number | string): string => raw.slice(0, at) + digit + raw.slice(at + 1);
  if (sign.plus)
    return '+- '.includes(mark) ? { figures: leaving(''), isNegative: mark === '-' } : undefined;
  const minus = Math.max(minusPunches.indexOf(mark), asciiMinusPunches.indexOf(mark));
  const digit = Math.max(minus, plusPunches.indexOf(mark));
  return { figures: digit < 0 ? raw : leaving(digit), isNegative: minus >= 0 };
}

function putSign({ figures, isNegative }: Unsigned, sign: Sign | undefined): string {
  // With nowhere to go, a minus makes the value too wide, and the field refuses it.
  if (!sign) return isNegative ? `-${figures}` : figures;
  if (sign.plus) {
    const mark = isNegative ? '-' : sign.plus;
    return sign.side === 'leading' ? mark + figures : figures + mark;
  }
  const at = sign.side === 'leading' ? 0 : figures.length - 1;
  const punch = (isNegative ? minusPunches : plusPunches).charAt(Number(figures[at]));
  return figures.slice(0, at) + punch + figures.slice(at + 1);
}

function read(picture: NumberPicture, raw: string): bigint | null {
  if (raw.trim() === '') return picture.isBlankWhenZero ? 0n : null;
  const unsigned = raw.length === picture.width ? takeSign(raw, picture.sign) : undefined;
  if (!unsigned) return null;
  const { figures, isNegative } = unsigned;
  const { whole, hasPoint } = picture;
  if (hasPoint && figures[whole] !== '.') return null;
  // Blanks may stand for leading zeros. Anywhere else, they show that the columns have slipped.
  const digits = hasPoint
    ? figures.slice(0, whole).replace(/^ +/, '') + figures.slice(whole + 1)
    : figures.replace(/^ +/, '');
  const value = readCents(digits);
  return value !== null && isNegative ? -value : value;
}

function write(picture: NumberPicture, value: bigint): string {
  const { whole, scale, suppressed } = picture;
  if (value === 0n && picture.isBlankWhenZero) return ' '.repeat(picture.width);
  const digits = (value < 0n ? -value : value).toString().padStart(whole + scale, '0');
  const blanked = digits.slice(0, suppressed).replace(/^0+/, '').padStart(suppressed);
  const shown = blanked + digits.slice(suppressed);
  const point = shown.length - scale;
  const figures = picture.hasPoint ? `${shown.slice(0, point)}.${shown.slice(point)}` : shown;
  return putSign({ figures, isNegative: value < 0n }, picture.sign);
}

/** A picture's value as a decimal: with a scale of 4, `-12500n` is `"-1.2500"`. */
export function formatScaled(value: bigint, scale: number): string {
  const digits = (value < 0n ? -value : value).toString().padStart(scale + 1, '0');
  const point = digits.length - scale;
  return `${value < 0n ? '-' : ''}${digits.slice(0, point)}${scale ? '.' : ''}${digits.slice(point)}`;
}

function fromJson({ scale }: NumberPicture, json: unknown): bigint | null {
  const parts = typeof json === 'string' ? /^(-?\d{1,40})(?:\.(\d+))?$/.exec(json) : null;
  const [, whole, fraction = ''] = parts ?? [];
  if (whole === undefined || fraction.length > scale) return null;
  return BigInt(whole + fraction.padEnd(scale, '0'));
}

function describe({ whole, scale, hasPoint, suppressed, sign }: NumberPicture): string {
  const digits = (count: number): string => (count === 1 ? '1 digit' : `${count} digits`);
  const figures = hasPoint
    ? `${digits(whole)}, a point and ${digits(scale)}`
    : digits(whole + scale) + (scale ? `, the last ${scale} after an implied point` : '');
  const filled = suppressed || whole + scale === 1 ? figures : `${figures}, zero-filled`;
  if (!sign) return filled;
  const isLeading = sign.side === 'leading';
  if (!sign.plus)
    return `${filled}, with any sign punched over the ${isLeading ? 'first' : 'last'}`;
  const mark = sign.plus === '+' ? '+ or -' : 'a blank or -';
  return isLeading ? `${mark}, then ${filled}` : `${filled}, then ${mark}`;
}

function pattern({ whole, scale, hasPoint, sign }: NumberPicture): string {
  if (sign && !sign.plus) {
    const [punch, rest] = ['[\\d{}A-R]', `\\d{${whole + scale - 1}}`];
    if (hasPoint) return '(?!)';
    return sign.side === 'leading' ? punch + rest : rest + punch;
  }
  const figures = `\\d{${whole}}${hasPoint ? '\\.' : ''}\\d{${scale}}`;
  if (!sign) return figures;
  return sign.side === 'leading' ? `[-+ ]${figures}` : `${figures}[-+ ]`;
}

/** Its value counts units of the last digit, so that `V99` is cents and nothing is rounded. */
export function numberType(picture: NumberPicture): FieldType<bigint> {
  const { scale } = picture;
  return {
    read: (text, start, end) => read(picture, text.slice(start, end)),
    write: (value) => write(picture, value),
    toJson: (value) => formatScaled(value, scale),
    fromJson: (json) => fromJson(picture, json),
    jsonForm: `a number in quotes, as in "${formatScaled(12n * 10n ** BigInt(scale), scale)}"`,
    expected: () => describe(picture),
    pattern: () => pattern(picture),
  };
}

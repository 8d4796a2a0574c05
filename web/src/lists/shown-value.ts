import { parseDate } from '../display/dates';
import { parseMoney } from '../display/money';

/** What a cell shows, as data. Only text can be anything that a user typed. */
export interface ShownValue {
  readonly kind: 'text' | 'money' | 'number' | 'date' | 'time';
  /** Such as "-1200.00", "1200", "2026-01-31" or "2026-01-31 08:20:00". Empty for a blank. */
  readonly value: string;
}

export const blank: ShownValue = { kind: 'text', value: '' };

/** For the text of a column of figures. One with a leading zero is an identifier, and stays text. */
export function figureOf(text: string): ShownValue {
  const money = /^-?\$[\d,]+\.\d\d$/.test(text) && parseMoney(text);
  if (money) return { kind: 'money', value: money };
  return /^-?(0|[1-9]\d*(,\d{3})*)(\.\d+)?$/.test(text)
    ? { kind: 'number', value: text.replaceAll(',', '') }
    : { kind: 'text', value: text };
}

/** For the text of a `<time>`, which is already on the agency's clock. */
export function momentOf(text: string): ShownValue {
  const [day = '', time] = text.split(' ');
  const date = parseDate(day);
  if (!date) return { kind: 'text', value: text };
  return time ? { kind: 'time', value: `${date} ${time}` } : { kind: 'date', value: date };
}

export function isNumeric({ kind }: ShownValue): boolean {
  return kind === 'money' || kind === 'number';
}

const alphabet = new Intl.Collator('en-US', { numeric: true });

export function compareShown(a: ShownValue, b: ShownValue): number {
  return isNumeric(a) && isNumeric(b)
    ? Number(a.value) - Number(b.value)
    : alphabet.compare(a.value, b.value);
}

import type { RuleHeading } from '../findings/rule.js';
import { quote } from '../findings/wording.js';
import type { Label, Privacy } from '../inspect/source-line.js';
import { Unreadable } from '../findings/unreadable.js';
import type { Line } from '../text/lines.js';
import { fromYymmdd, type IsoDate } from '../values/dates.js';
import { centsLimit } from '../values/numbers.js';

// prettier-ignore
export const bai2Rules = {
  fileHeader:  { code: 'bai2.file-header',   level: 'rejects-file' },
  recordType:  { code: 'bai2.record-type',   level: 'rejects-file' },
  recordOrder: { code: 'bai2.record-order',  level: 'rejects-file' },
  field:       { code: 'bai2.field',         level: 'rejects-file' },
  truncated:   { code: 'bai2.truncated',     level: 'rejects-file' },
  total:       { code: 'bai2.control-total', level: 'rejects-file' },
  count:       { code: 'bai2.control-count', level: 'rejects-file' },
  deletion:    { code: 'bai2.deletion',      level: 'holds-item' },
  test:        { code: 'bai2.test-group',    level: 'warning' },
  typeCode:    { code: 'bai2.type-code',     level: 'warning' },
  summary:     { code: 'bai2.summary',       level: 'warning' },
} as const satisfies Record<string, RuleHeading>;

export type PlacedLabel = Label & { readonly line: number };

/** The fields of a record and its continuations, taken in turn, since one can decide the next. */
export class Fields {
  /** Every field taken so far, for findings and the inspector. */
  readonly taken: PlacedLabel[] = [];
  private readonly bodies: string[];
  private index = 0;
  private start: number;

  constructor(readonly lines: readonly Line[]) {
    this.bodies = lines.map(({ text }, index) => {
      const body = text.trimEnd();
      // With no slash, a last comma only leads on to the continuation.
      const isEnded = body.endsWith('/') || (body.endsWith(',') && index < lines.length - 1);
      return isEnded ? body.slice(0, -1) : body;
    });
    this.start = this.firstColumn();
  }

  get isDone(): boolean {
    return this.index >= this.lines.length;
  }

  /** The next field without its padding. Empty once the record has ended. */
  text(name: string, privacy: Privacy = 'free-text'): string {
    const line = this.lines[Math.min(this.index, this.lines.length - 1)]?.number ?? 1;
    const body = this.bodies[this.index];
    if (body === undefined) {
      this.taken.push({
        name,
        privacy,
        line,
        column: (this.bodies.at(-1)?.length ?? 0) + 1,
        length: 0,
      });
      return '';
    }
    const [start, comma] = [this.start, body.indexOf(',', this.start)];
    const value = body.slice(start, comma === -1 ? undefined : comma);
    this.taken.push({ name, privacy, line, column: start + 1, length: value.length });
    if (comma === -1) this.index += 1;
    this.start = comma === -1 ? this.firstColumn() : comma + 1;
    return value.trim();
  }

  /** What is left, as the free text of each line. Its commas are its own. */
  rest(): string[] {
    const pieces: string[] = [];
    for (; !this.isDone; this.index += 1, this.start = this.firstColumn()) {
      const text = this.lines[this.index]?.text ?? '';
      pieces.push(text.slice(this.start).replace(/\/\s*$/, ''));
    }
    return pieces;
  }

  matching(name: string, pattern: RegExp, expected: string, privacy: Privacy = 'public'): string {
    const value = this.text(name, privacy);
    if (pattern.test(value)) return value;
    const shown = privacy === 'sensitive' ? name : `${name} ${quote(value)}`;
    throw this.fault(`${value ? `${shown} is not valid` : `${name} is blank`}. Write ${expected}.`);
  }

  /** Null if it is left empty. Only a balance or a control total has a minus sign. */
  amount(name: string, isSigned = false): bigint | null {
    const pattern = isSigned ? /^([+-]?\d{1,25})?$/ : /^(\+?\d{1,25})?$/;
    const value = this.matching(
      name,
      pattern,
      `cents, with no point${isSigned ? '' : ' or minus sign'}`,
    );
    if (value === '') return null;
    if (isSigned || BigInt(value) <= centsLimit) return BigInt(value);
    throw this.fault(`${name} is past the limit of 999,999,999,999.99.`);
  }

  count(name: string): number {
    return Number(this.matching(name, /^\+?\d{1,15}$/, 'a whole number'));
  }

  date(name: string): IsoDate {
    const expected = 'YYMMDD, as in 261231';
    const value = this.matching(name, /^\d{6}$/, expected);
    const date = fromYymmdd(Number(value));
    if (date) return date;
    throw this.fault(`${name} ${quote(value)} is not a date. Write ${expected}.`);
  }

  /** As `HH:MM`, or null. 2400 and 9999 both mean the end of the day. */
  time(name: string): string | null {
    const value = this.matching(name, /^(([01]\d|2[0-3])[0-5]\d|2400|9999)?$/, 'HHMM, as in 1430');
    if (value === '') return null;
    return value >= '2400' ? '23:59' : `${value.slice(0, 2)}:${value.slice(2)}`;
  }

  /** A fault in the field that was taken last. */
  fault(message: string, heading: RuleHeading = bai2Rules.field): Unreadable {
    const { line = 1, column = 1, length = 1, name = '' } = this.taken.at(-1) ?? {};
    return new Unreadable(heading, line, message, {
      column,
      length: Math.max(length, 1),
      field: name,
    });
  }

  private firstColumn(): number {
    return (this.lines[this.index]?.text.indexOf(',') ?? 0) + 1;
  }
}

import { FormatError, type Problem } from '../findings/finding.js';
import { quote } from '../findings/wording.js';
import type { Label, Privacy } from '../inspect/source-line.js';
import type { Line } from '../text/lines.js';
import type { FieldType } from './field-types.js';

/** `optional`: may be left blank or filled with zeros. */
export type FieldMark = 'optional' | Exclude<Privacy, 'public'>;

/** A run of columns in a fixed-width record. It decodes only when asked. */
export class Field<Value> implements Label {
  readonly length: number;
  readonly privacy: Privacy;
  readonly optional: boolean;
  private readonly start: number;

  constructor(
    readonly column: number,
    readonly lastColumn: number,
    readonly name: string,
    readonly type: FieldType<Value>,
    mark?: FieldMark,
  ) {
    this.start = column - 1;
    this.length = lastColumn - this.start;
    this.optional = mark === 'optional';
    this.privacy = mark === undefined || mark === 'optional' ? 'public' : mark;
  }

  read(line: Line): Value | null {
    return this.type.read(line.text, this.start, this.lastColumn);
  }

  raw(line: Line): string {
    return line.text.slice(this.start, this.lastColumn);
  }

  isBlank({ text }: Line): boolean {
    for (let index = this.start; index < this.lastColumn; index++) {
      if (text[index] !== ' ') return false;
    }
    return true;
  }

  write(value: Value | undefined): string {
    if (value === undefined) return this.type.preset ?? ' '.repeat(this.length);
    const written = this.type.write(value, this.length);
    if (written.length === this.length && this.type.read(written, 0, this.length) !== null) {
      return written;
    }
    const expected = this.type.expected?.(this.length) ?? `at most ${this.length} characters`;
    throw new FormatError(`${this.describe(written)} does not fit. Write ${expected}.`);
  }

  /** Places a message on this field of a line. */
  problem(line: Line, message: string): Problem {
    const { column, length, name } = this;
    return { line: line.number, column, length, field: name, message };
  }

  /** The problem, if the columns hold no value of the field's type. */
  check(line: Line): Problem | undefined {
    const { expected } = this.type;
    if (expected === undefined || this.read(line) !== null) return undefined;
    const raw = this.raw(line);
    if (this.optional && /^[ 0]*$/.test(raw)) return undefined;
    const fault = raw.trim() ? `${this.describe(raw)} is not valid` : `${this.name} is blank`;
    return this.problem(line, `${fault}. Write ${expected(this.length)}.`);
  }

  private describe(raw: string): string {
    return this.privacy === 'sensitive' ? this.name : `${this.name} ${quote(raw)}`;
  }
}

/** A field from its first to its last column, counted from 1 as guides do. */
export function at<Value>(
  column: number,
  lastColumn: number,
  name: string,
  type: FieldType<Value>,
  mark?: FieldMark,
): Field<Value> {
  return new Field(column, lastColumn, name, type, mark);
}

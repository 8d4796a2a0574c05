import type { Problem } from '../findings/finding.js';
import type { Line } from '../text/lines.js';
import type { Field } from './field.js';

export type Fields = Readonly<Record<string, Field<unknown>>>;

/** The TypeScript type of a record's values, from its definition. */
export type ValuesOf<Defined extends Fields> = {
  readonly [Key in keyof Defined]?: Defined[Key] extends Field<infer Value> ? Value : never;
};

export interface RecordLayout<Defined extends Fields = Fields> {
  readonly name: string;
  readonly length: number;
  readonly fields: Defined;
  /** The fields in column order. */
  readonly list: readonly Field<unknown>[];
  /** A problem for each field that holds no value of its type. */
  check(line: Line): readonly Problem[];
  /** A field that is left out is written as its constant, or as blanks. */
  write(values: ValuesOf<Defined>): string;
}

/** A slip in copying a guide's table shows as an overlap or a gap, so both fail at load. */
function assertColumns(name: string, length: number, list: readonly Field<unknown>[]): void {
  let next = 1;
  for (const field of list) {
    if (field.length < 1) throw new Error(`${name}: ${field.name} ends before it starts.`);
    const { picture } = field.type;
    if (picture && picture.width !== field.length) {
      const widths = `${field.length} columns, and ${picture.written} takes ${picture.width}`;
      throw new Error(`${name}: ${field.name} has ${widths}.`);
    }
    if (field.column !== next) {
      const fault = field.column < next ? 'overlaps the field before it' : 'leaves a gap';
      throw new Error(`${name}: ${field.name} ${fault}. It should start in column ${next}.`);
    }
    next = field.lastColumn + 1;
  }
  if (next !== length + 1) throw new Error(`${name}: fields end at ${next - 1}, not ${length}.`);
}

const none: readonly Problem[] = [];

/** Spelled out, a short run matches faster. */
const anything = (length: number): string =>
  length > 100 ? `[^]{${length}}` : '[^]'.repeat(length);

/**
 * One expression that passes a sound record at a glance, so that few are checked field by field.
 */
function soundRecord(list: readonly Field<unknown>[]): RegExp {
  const parts = list.map(({ type, length }) =>
    type.expected ? (type.pattern?.(length) ?? '(?!)') : anything(length),
  );
  return new RegExp(`^${parts.join('')}`);
}

export function record<Defined extends Fields>(
  name: string,
  length: number,
  fields: Defined,
): RecordLayout<Defined> {
  const keyed = Object.entries(fields).sort(([, a], [, b]) => a.column - b.column);
  const list = keyed.map(([, field]) => field);
  assertColumns(name, length, list);
  let sound: RegExp | undefined;
  return {
    name,
    length,
    fields,
    list,
    check: (line) =>
      (sound ??= soundRecord(list)).test(line.text)
        ? none
        : list.flatMap((field) => field.check(line) ?? []),
    write(values) {
      let line = '';
      for (const [key, field] of keyed) line += field.write(values[key]);
      return line;
    },
  };
}

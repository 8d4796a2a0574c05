import type { FieldType } from '../fixed/field-types.js';
import { Field, type FieldMark } from '../fixed/field.js';
import type { LayoutPicker } from '../fixed/record-lines.js';
import { record, type RecordLayout } from '../fixed/record.js';
import { picture, type PictureType, type PictureValue } from './picture.js';

/** A field whose columns follow from the pictures before it. */
export interface Pic<Value> {
  readonly name: string;
  readonly type: PictureType<Value>;
  readonly mark: FieldMark | undefined;
}

export type Pics = Readonly<Record<string, Pic<unknown>>>;

export type FieldsOf<Defined extends Pics> = {
  readonly [Key in keyof Defined]: Defined[Key] extends Pic<infer Value> ? Field<Value> : never;
};

export function pic<const Written extends string>(
  written: Written,
  name: string,
  mark?: FieldMark,
): Pic<PictureValue<Written>>;
export function pic<Value>(
  written: string,
  name: string,
  holds: FieldType<Value>,
  mark?: FieldMark,
): Pic<Value>;
export function pic(
  written: string,
  name: string,
  third?: FieldType<unknown> | FieldMark,
  mark?: FieldMark,
): Pic<unknown> {
  return typeof third === 'object'
    ? { name, type: picture(written, third), mark }
    : { name, type: picture(written), mark: third };
}

/** Nothing says what a sender leaves in one, so it is masked as free text. */
export function filler(width: number): Pic<string> {
  return { name: 'Filler', type: picture(`X(${width})` as 'X'), mark: 'free-text' };
}

/** A record as its pictures, in order. It fails unless they add up to its length. */
export function copybook<Defined extends Pics>(
  name: string,
  length: number,
  pics: Defined,
): RecordLayout<FieldsOf<Defined>> {
  let last = 0;
  const fields = Object.entries(pics).map(([key, { name, type, mark }]) => {
    // An object lists such keys first, whatever their order in the source.
    if (/^\d+$/.test(key)) throw new Error(`${name}: the key ${key} must start with a letter.`);
    const column = last + 1;
    last += type.picture.width;
    return [key, new Field(column, last, name, type, mark)];
  });
  return record(name, length, Object.fromEntries(fields) as FieldsOf<Defined>);
}

/**
 * The `picker` of a file whose records redefine one another. Each is told by the constant in its
 * field of this key, in any letter case.
 *
 * @param otherwise Tells a record that has none of the codes.
 */
export function byTypeCode(
  key: string,
  layouts: readonly RecordLayout[],
  otherwise?: LayoutPicker,
): () => LayoutPicker {
  const coded = layouts.map((layout) => {
    const field = layout.fields[key];
    const code = field?.type.preset?.toUpperCase();
    if (!field || !code) throw new Error(`${layout.name} has no constant under the key ${key}.`);
    return { layout, code, start: field.column - 1, end: field.lastColumn };
  });
  // Where one code starts with another, the longer is tried first.
  coded.sort((a, b) => b.code.length - a.code.length);
  return () => (text) =>
    coded.find(
      ({ code, start, end }) => text.slice(start, end).padEnd(code.length).toUpperCase() === code,
    )?.layout ?? otherwise?.(text);
}

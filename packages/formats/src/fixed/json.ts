import { FormatError } from '../findings/finding.js';
import { quote, suggest } from '../findings/wording.js';
import { isObject, listIn } from '../values/json.js';
import type { Field } from './field.js';
import type { RecordLine } from './record-lines.js';
import type { RecordLayout } from './record.js';

/** A value that would not be written back the same, such as a faulty date, is kept as `raw`. */
type FieldJson = string | number | null | { readonly raw: string };

export type RecordJson = Readonly<Record<string, FieldJson>>;

function fieldToJson(field: Field<unknown>, line: RecordLine): FieldJson {
  const [value, raw] = [field.read(line), field.raw(line)];
  if (value === null) return raw === field.write(undefined) ? null : { raw };
  const json = field.type.toJson(value);
  const exact =
    field.type.fromJson(json) === value && field.type.write(value, field.length) === raw;
  return exact ? json : { raw };
}

function fieldFromJson(field: Field<unknown>, json: unknown): string {
  if (json == null) return field.write(undefined);
  if (isObject(json) && typeof json.raw === 'string' && json.raw.length === field.length) {
    return json.raw;
  }
  const value = field.type.fromJson(json);
  if (value !== null) return field.write(value);
  throw new FormatError(`${field.name} is not valid. Write ${field.type.jsonForm}.`);
}

export function recordToJson(line: RecordLine): RecordJson {
  const { layout, text } = line;
  if (layout === undefined || text.slice(layout.length).trim() !== '')
    return { record: null, text };
  const json: Record<string, FieldJson> = { record: layout.name };
  for (const [key, field] of Object.entries(layout.fields)) json[key] = fieldToJson(field, line);
  return json;
}

function recordFromJson(json: unknown, layouts: readonly RecordLayout[]): string {
  if (!isObject(json)) throw new FormatError('It is not an object.');
  const { record, ...values } = json;
  if (record === null && typeof values.text === 'string') return values.text;
  const layout = layouts.find(({ name }) => name === record);
  if (layout === undefined) {
    const [name, names] = [typeof record === 'string' ? record : '', layouts.map((l) => l.name)];
    throw new FormatError(`${quote(name)} is not a record's name. ${suggest(name, names)}`);
  }
  const keys = Object.keys(layout.fields);
  const stray = Object.keys(values).find((key) => !keys.includes(key));
  if (stray !== undefined) {
    throw new FormatError(`${quote(stray)} is not one of its fields. ${suggest(stray, keys)}`);
  }
  return Object.entries(layout.fields)
    .sort(([, a], [, b]) => a.column - b.column)
    .map(([key, field]) => fieldFromJson(field, values[key]))
    .join('');
}

/** Writes `{ records: [...] }` as lines, just as they are given: nothing is recounted. */
export function recordsFromJson(json: unknown, layouts: readonly RecordLayout[]): Uint8Array {
  const lines = listIn(json, 'records', (each) => `${recordFromJson(each, layouts)}\n`);
  return Buffer.from(lines.join(''));
}

import { charsetOf, cutLines, cutSegments, decodeText, inspectPlain } from '@fisc/formats';
import { notTextFinding, type Charset, type Cuts } from '@fisc/formats';
import type { FilerSettings, Program, Source, SourceLine } from '../program.js';

/** A whole file's records and fields, in few enough bytes to send at once. */
export type Layout = {
  readonly names: readonly string[];
  /** Each is a record's name, and then each field's name, column and length. -1 is no name. */
  readonly shapes: readonly (readonly number[])[];
  readonly shapeOfLine: readonly number[];
} & (
  | { readonly editable: Cuts & { readonly charset: Charset } }
  /** Its lines are not its own bytes, as a workbook's are not, so they come too. */
  | { readonly text: string }
);

export const layoutLineLimit = 500_000;

/** Each pass starts from the top, and holds an object for every field of its lines. */
const linesPerPass = 50_000;

/** Numbers values in the order that they first come. */
class Dictionary<Value> {
  readonly values: Value[] = [];
  readonly #numbers = new Map<string, number>();

  numberOf(key: string, value: Value): number {
    if (!this.#numbers.has(key)) this.#numbers.set(key, this.values.push(value) - 1);
    return this.#numbers.get(key) ?? -1;
  }
}

async function editableOf(
  source: Source,
  program: Program | undefined,
  lines: readonly string[],
): Promise<(Cuts & { charset: Charset }) | undefined> {
  const charset = await charsetOf(source);
  let text = '';
  for await (const piece of decodeText(source)) text += piece;
  // A workbook is a zip, and bytes that are not the Unicode they claim could not be written back.
  if (!charset || text.startsWith('PK\x03\x04')) return undefined;
  if (!charset.characters && text.includes('\uFFFD')) return undefined;
  const lengths = lines.map(({ length }) => length);
  const cuts = (program?.x12Guides && (await cutSegments(source, text))) ?? cutLines(text, lengths);
  return cuts && { ...cuts, charset };
}

/** Gives nothing for a file of more lines than the limit. Nothing in it is masked. */
export async function layOut(
  source: Source,
  program: Program | undefined,
  sentWith: FilerSettings = {},
): Promise<Layout | undefined> {
  const [names, shapes] = [new Dictionary<string>(), new Dictionary<number[]>()];
  const shapeOf = ({ record, fields }: SourceLine): number => {
    const shape = [record === null ? -1 : names.numberOf(record, record)];
    for (const { name, column, length } of fields)
      shape.push(names.numberOf(name, name), column, length);
    return shapes.numberOf(shape.join(), shape);
  };
  const [lines, shapeOfLine]: [string[], number[]] = [[], []];
  for (let from = 1; lines.length === from - 1; from += linesPerPass) {
    const count = from > layoutLineLimit ? 1 : linesPerPass;
    const range = { ...sentWith, from, count, reveal: true };
    for (const line of await (program?.inspect(source, range) ?? inspectPlain(source, range))) {
      lines.push(line.text);
      shapeOfLine.push(shapeOf(line));
    }
    if (lines.length > layoutLineLimit) return undefined;
  }

  const isUnnamed = names.values.length === 0;
  if (isUnnamed && (await notTextFinding(source))?.code === 'file.binary')
    return { names: [], shapes: [], shapeOfLine: [], text: '' };
  const labels = { names: names.values, shapes: shapes.values, shapeOfLine };
  const editable = await editableOf(source, program, lines);
  return editable ? { ...labels, editable } : { ...labels, text: lines.join('\n') };
}

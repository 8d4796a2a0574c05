import { inspectPlain, maskLongNumbers, printable } from '@fisc/formats';
import type { FieldSpan, LineRange, Source, SourceLine } from '../program.js';
import { checkForm } from './checks/check-form.js';
import { formsIn } from './json/split.js';
import { readText, Refusal, type FileText } from './json/text.js';
import { labelOf } from './worksheet/form.js';

interface Labels {
  record: string | null;
  readonly fields: FieldSpan[];
  /** The times of sending: long numbers that are known to be no TIN. */
  readonly times: FieldSpan[];
}

/** Labels the wanted lines, as far as the file can be parsed. */
function label(
  text: FileText,
  wanted: ReadonlyMap<number, Labels>,
  from: number,
  to: number,
): void {
  try {
    for (const json of formsIn(text.content)) {
      const [first, last] = [text.lineAt(json.offset), text.lineAt(json.offset + json.length - 1)];
      if (first > to) return;
      const filled = last < from ? undefined : checkForm(json, text).filled;
      if (!filled) continue;
      for (let line = Math.max(first, from); line <= Math.min(last, to); line++) {
        const labels = wanted.get(line);
        if (labels) labels.record ??= filled.form.title;
      }
      for (const row of filled.root.all()) {
        for (const [field, { span }] of row.entries) {
          const { line, column, length } = text.place(span);
          const named = { name: labelOf(field), column, length };
          wanted.get(line)?.fields.push(named);
          if (field.name === 'D/TSENT' && !row.faulty.has(field))
            wanted.get(line)?.times.push(named);
        }
      }
    }
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
  }
}

function masked(line: string, kept: readonly FieldSpan[]): string {
  let done = '';
  for (const { column, length } of kept) {
    done += maskLongNumbers(line.slice(done.length, column - 1));
    done += line.slice(column - 1, column - 1 + length);
  }
  return done + maskLongNumbers(line.slice(done.length));
}

export async function inspect(source: Source, range: LineRange): Promise<SourceLine[]> {
  const text = await readText(source);
  if (!text) return inspectPlain(source, range);
  const from = Math.max(1, range.from);
  const to = Math.min(text.lines.length, range.from + range.count - 1);
  const wanted = new Map<number, Labels>();
  for (let line = from; line <= to; line++) {
    if (range.only?.has(line) !== false) wanted.set(line, { record: null, fields: [], times: [] });
  }
  label(text, wanted, from, to);
  return [...wanted].map(([number, { record, fields, times }]) => {
    const line = text.lines[number - 1] ?? '';
    return {
      number,
      text: printable(range.reveal ? line : masked(line, times)),
      record,
      fields: fields.sort((a, b) => a.column - b.column),
    };
  });
}

import { FormatError, notTextFinding, quote, type Source } from '@fisc/formats';
import { rules } from '../rules.js';
import type { Json } from './parse.js';
import { formsIn } from './split.js';
import { readText, Refusal, tooLarge } from './text.js';

function plain(json: Json): unknown {
  if (json.kind === 'list') return json.entries.map(plain);
  if (json.kind !== 'object') {
    if (json.kind === 'text') return json.text;
    const value: unknown = JSON.parse(json.text);
    // A number that would not come back as it was written stays text.
    return JSON.stringify(value) === json.text ? value : json.text;
  }
  const members = new Map<string, unknown>();
  for (const { key, span, value } of json.members) {
    if (members.has(key)) throw new Refusal(rules.duplicate, span, `${quote(key)} is given twice.`);
    members.set(key, plain(value));
  }
  return Object.fromEntries(members);
}

/** The file's forms as one list, which is itself a file that can be read. */
export async function toJson(source: Source): Promise<unknown[]> {
  const notText = await notTextFinding(source);
  if (notText) throw new FormatError(notText.message);
  const text = await readText(source);
  if (!text) throw new FormatError(tooLarge);
  try {
    return Array.from(formsIn(text.content), plain);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const message = `Line ${text.lineAt(error.span.offset)}: ${error.message}`;
    throw new FormatError(message, { cause: error });
  }
}

export function jsonLine(form: unknown): string {
  return `${JSON.stringify(form)}\n`;
}

/** A form, or a list of forms, as JSON lines. */
export function fromJson(json: unknown): Uint8Array {
  const forms: unknown[] = Array.isArray(json) ? json : [json];
  const isObject = (form: unknown): boolean =>
    typeof form === 'object' && form !== null && !Array.isArray(form);
  if (forms.length === 0 || !forms.every(isObject)) {
    throw new FormatError('The JSON must be a form or a list of forms, each of them an object.');
  }
  return Buffer.from(forms.map(jsonLine).join(''));
}

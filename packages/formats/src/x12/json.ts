import { FormatError } from '../findings/finding.js';
import { Unreadable } from '../findings/unreadable.js';
import type { Source } from '../text/source.js';
import { isObject, listIn } from '../values/json.js';
import { readSegments } from './syntax/scanner.js';
import { binaryPosition } from './syntax/segment.js';

interface InterchangeJson {
  readonly separator: string;
  readonly terminator: string;
  readonly lineEnd: string;
  /** Each is its id and then its elements, as they were written. */
  readonly segments: (readonly string[])[];
}

export interface X12Json {
  readonly interchanges: readonly InterchangeJson[];
}

export async function x12ToJson(source: Source): Promise<X12Json> {
  const interchanges: InterchangeJson[] = [];
  try {
    for await (const batch of readSegments(source)) {
      for (const { id, elements, delimiters } of batch) {
        const { element: separator, terminator, lineEnd } = delimiters;
        if (id === 'ISA') interchanges.push({ separator, terminator, lineEnd, segments: [] });
        interchanges.at(-1)?.segments.push(elements);
      }
    }
  } catch (error) {
    throw error instanceof Unreadable ? new FormatError(error.message, { cause: error }) : error;
  }
  if (interchanges.length === 0) throw new FormatError('The file is empty.');
  return { interchanges };
}

function textIn(json: unknown, key: string, pattern: RegExp, wanted: string): string {
  const value = isObject(json) ? (json[key] ?? '') : undefined;
  if (typeof value === 'string' && pattern.test(value)) return value;
  throw new FormatError(`"${key}" must be ${wanted}.`);
}

function interchangeFromJson(json: unknown): string {
  const separator = textIn(json, 'separator', /^[^A-Za-z0-9 \r\n]$/, 'one sign, such as "*"');
  const terminator = textIn(json, 'terminator', /^[^A-Za-z0-9 ]{1,4}$/, 'a sign or a line break');
  const lineEnd = textIn(json, 'lineEnd', /^\r?\n?$/, 'a line break, or empty');
  const reserved = [separator, terminator, '\r', '\n'];
  const segments = listIn(json, 'segments', (segment) => {
    const values: unknown[] = Array.isArray(segment) ? segment : [];
    const binary = binaryPosition(String(values[0])) || -1;
    const isFit = (value: unknown, position: number): boolean =>
      typeof value === 'string' &&
      (position === binary || !reserved.some((sign) => value.includes(sign)));
    if (values.length > 0 && values.every(isFit)) return values.join(separator);
    throw new FormatError(
      'Write a list of texts in quotes, the id first, with no delimiter in any.',
    );
  });
  return segments.map((segment) => segment + terminator + lineEnd).join('');
}

export function x12FromJson(json: unknown): Uint8Array {
  return Buffer.from(listIn(json, 'interchanges', interchangeFromJson).join(''));
}

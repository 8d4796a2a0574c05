import { pipeline } from 'node:stream/promises';

const writeSize = 64 * 1024;

function* gathered(pieces: Iterable<string>): Generator<string> {
  let text = '';
  for (const piece of pieces) {
    text += piece;
    if (text.length < writeSize) continue;
    yield text;
    text = '';
  }
  yield text;
}

/** Writes to standard output at the reader's pace, and stops quietly if the reader goes away. */
export async function print(output: Iterable<string> | Uint8Array): Promise<void> {
  try {
    const pieces = output instanceof Uint8Array ? [output] : gathered(output);
    await pipeline(pieces, process.stdout, { end: false });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EPIPE') throw error;
  }
}

function* jsonList(list: readonly unknown[], indent: string): Generator<string> {
  yield '[';
  for (const [index, member] of list.entries()) {
    yield `${index > 0 ? ',' : ''}\n${indent}  ${JSON.stringify(member)}`;
  }
  yield list.length > 0 ? `\n${indent}]` : ']';
}

function* jsonObject(object: object): Generator<string> {
  const entries = Object.entries(object).filter(([, value]) => value !== undefined);
  yield '{';
  for (const [index, [key, value]] of entries.entries()) {
    yield `${index > 0 ? ',' : ''}\n  ${JSON.stringify(key)}: `;
    yield* Array.isArray(value) ? jsonList(value, '  ') : [JSON.stringify(value)];
  }
  yield '\n}';
}

function* json(value: unknown): Generator<string> {
  yield* Array.isArray(value) ? jsonList(value, '') : jsonObject(Object(value) as object);
  yield '\n';
}

/** One member of a list to a line: easy to search, and never one string too long to build. */
export function printJson(value: unknown): Promise<void> {
  return print(json(value));
}

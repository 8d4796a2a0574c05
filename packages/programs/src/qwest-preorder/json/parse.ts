import { createRequire } from 'node:module';
import type * as Jsonc from 'jsonc-parser';
import { limits, rules } from '../rules.js';
import { Refusal, type Span } from './text.js';

/** A JSON value with its place in the file. An object keeps every key, even one that repeats. */
export type Json = Span &
  (
    | { readonly kind: 'object'; readonly members: readonly Member[] }
    | { readonly kind: 'list'; readonly entries: readonly Json[] }
    // A number keeps its digits as they were written.
    | { readonly kind: 'text' | 'number' | 'boolean' | 'null'; readonly text: string }
  );

export interface Member {
  readonly key: string;
  readonly span: Span;
  readonly value: Json;
}

let loaded: typeof Jsonc | undefined;

/** Loaded when a file is first read, to keep the start of every command quick. */
export function jsonc(): typeof Jsonc {
  return (loaded ??= createRequire(import.meta.url)('jsonc-parser') as typeof Jsonc);
}

// prettier-ignore
const causes: Readonly<Record<string, string>> = {
  InvalidSymbol:          'This is not JSON. Put keys and text in straight double quotes.',
  InvalidNumberFormat:    'This is not a number. Put it in double quotes.',
  UnexpectedEndOfNumber:  'This is not a number. Put it in double quotes.',
  PropertyNameExpected:   'A key in double quotes belongs here. Check the commas and braces before it.',
  LeadingZero:            'A number cannot start with 0. Put it in double quotes.',
  ValueExpected:          'A value is missing here.',
  ColonExpected:          'A colon is missing after the key.',
  CommaExpected:          'A comma or a closing bracket is missing before this.',
  CloseBraceExpected:     'A closing } is missing. Check that the file is whole.',
  CloseBracketExpected:   'A closing ] is missing. Check that the file is whole.',
  UnexpectedEndOfComment: 'The comment is never closed.',
  UnexpectedEndOfString:  'The text has no closing quote on its line.',
  InvalidUnicode:         'A \\u needs four hexadecimal digits after it.',
  InvalidEscapeCharacter: 'Write a backslash in text as two backslashes.',
  InvalidCharacter:       'The text holds a tab or another control character. Remove it.',
};

export function syntaxFault(cause: string, span: Span): Refusal {
  const otherwise = 'This does not belong here. Check the commas and brackets before it.';
  return new Refusal(rules.json, span, causes[cause] ?? otherwise);
}

interface Open {
  readonly offset: number;
  readonly keys: Pick<Member, 'key' | 'span'>[];
  readonly values: Json[];
}

function literalOf(value: unknown, written: string, span: Span): Json {
  if (typeof value === 'string') return { kind: 'text', text: value, ...span };
  const kind = value === null ? 'null' : typeof value === 'number' ? 'number' : 'boolean';
  return { kind, text: written, ...span };
}

/** Parses one value, which stands at `start` in its file. It throws at the first fault or limit. */
export function parseValue(text: string, start: number): Json {
  const top: Open = { offset: 0, keys: [], values: [] };
  const open: Open[] = [];
  const current = (): Open => open.at(-1) ?? top;
  const spanOf = (offset: number, length: number): Span => {
    if (offset + length <= limits.form) return { offset: start + offset, length };
    const message = `The form has more than ${limits.form / 1e6} million characters.`;
    throw new Refusal(rules.limit, { offset: start, length: 1 }, message);
  };
  const begin = (offset: number): void => {
    if (open.push({ offset, keys: [], values: [] }) <= limits.depth) return;
    const message = `The form is nested more than ${limits.depth} deep.`;
    throw new Refusal(rules.limit, spanOf(offset, 1), message);
  };
  const end = (kind: 'object' | 'list', at: number): void => {
    const { offset, keys, values } = open.pop() ?? top;
    const span = spanOf(offset, at + 1 - offset);
    const members = keys.map((key, index) => ({ ...key, value: values[index] as Json }));
    current().values.push(
      kind === 'list' ? { kind, entries: values, ...span } : { kind, members, ...span },
    );
  };
  const visitor: Jsonc.JSONVisitor = {
    onObjectBegin: begin,
    onArrayBegin: begin,
    onObjectEnd: (offset) => end('object', offset),
    onArrayEnd: (offset) => end('list', offset),
    onObjectProperty(key, offset, length) {
      current().keys.push({ key, span: spanOf(offset, length) });
    },
    onLiteralValue(value, offset, length) {
      const span = spanOf(offset, length);
      if (value === 0 && /\d/.test(text.charAt(offset + length)))
        throw syntaxFault('LeadingZero', span);
      current().values.push(literalOf(value, text.slice(offset, offset + length), span));
    },
    onError(error, offset, length) {
      throw syntaxFault(jsonc().printParseErrorCode(error), spanOf(offset, length));
    },
  };
  jsonc().visit(text, visitor, { allowTrailingComma: true });
  return top.values[0] as Json;
}

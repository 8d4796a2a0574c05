import type { JSONScanner } from 'jsonc-parser';
import { limits, rules } from '../rules.js';
import { jsonc, parseValue, syntaxFault, type Json } from './parse.js';
import { Refusal, type Span } from './text.js';

/** Walks the outside of a file, so that only one form at a time is parsed into a tree. */
class Splitter {
  private readonly scanner: JSONScanner;
  /** The first character of the current token. Empty at the end of the file. */
  private mark = '';

  constructor(private readonly content: string) {
    this.scanner = jsonc().createScanner(content, true);
    this.advance();
  }

  *values(): Generator<Json> {
    while (this.mark !== '') {
      if (this.take('[')) yield* this.entries();
      else if (this.mark === '{') yield this.value();
      else
        throw new Refusal(rules.json, this.token(), 'A form, which starts with {, belongs here.');
      this.take(',');
    }
  }

  private *entries(): Generator<Json> {
    while (!this.take(']')) {
      if (this.mark === '') throw syntaxFault('CloseBracketExpected', this.token());
      yield this.value();
      if (this.take(',') || this.mark === ']' || this.mark === '') continue;
      throw syntaxFault('CommaExpected', this.token());
    }
  }

  private advance(): void {
    this.scanner.scan();
    this.mark = this.content.charAt(this.scanner.getTokenOffset());
  }

  private take(mark: string): boolean {
    if (this.mark !== mark) return false;
    this.advance();
    return true;
  }

  private token(): Span {
    return { offset: this.scanner.getTokenOffset(), length: this.scanner.getTokenLength() };
  }

  /** Moves past one value, and says where it ends. */
  private skipValue(start: number): number {
    for (let depth = 0; ;) {
      const { offset, length } = this.token();
      if (this.mark === '{' || this.mark === '[') depth += 1;
      if (this.mark === '}' || this.mark === ']') depth -= 1;
      this.advance();
      const end = offset + length;
      if (depth <= 0 || this.mark === '' || end - start > limits.form) return end;
    }
  }

  private value(): Json {
    const start = this.token().offset;
    return parseValue(this.content.slice(start, this.skipValue(start)), start);
  }
}

/** The forms of a file that holds one, a list, or one after another. Throws a `Refusal`. */
export function* formsIn(content: string): Generator<Json> {
  let count = 0;
  for (const value of new Splitter(content).values()) {
    count += 1;
    yield value;
  }
  if (count === 0)
    throw new Refusal(rules.json, { offset: 0, length: 1 }, 'The file holds no form.');
}

import { readLines, type Problem, type RuleHeading, type Source } from '@fisc/formats';
import { limits } from '../rules.js';

/** A stretch of the file's text. */
export interface Span {
  readonly offset: number;
  readonly length: number;
}

export type Place = Pick<Problem, 'field'> & { line: number; column: number; length: number };

/** A fault after which nothing more can be told of the file. */
export class Refusal extends Error {
  constructor(
    readonly rule: RuleHeading,
    readonly span: Span,
    message: string,
  ) {
    super(message);
  }
}

/** A file's characters, whatever its encoding and line ends, and where each of them stands. */
export class FileText {
  readonly content: string;
  private readonly starts: number[] = [];

  constructor(readonly lines: readonly string[]) {
    this.content = lines.join('\n');
    let start = 0;
    for (const line of lines) {
      this.starts.push(start);
      start += line.length + 1;
    }
  }

  lineAt(offset: number): number {
    let [low, high] = [0, this.starts.length];
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if ((this.starts[middle] ?? 0) <= offset) low = middle;
      else high = middle;
    }
    return low + 1;
  }

  /** A span that runs over several lines is cut at the end of its first. */
  place({ offset, length }: Span, field: string | null = null): Place {
    const line = this.lineAt(offset);
    const before = offset - (this.starts[line - 1] ?? 0);
    const room = (this.lines[line - 1]?.length ?? 0) - before;
    return { line, column: before + 1, length: Math.max(1, Math.min(length, room)), field };
  }
}

export const tooLarge = `The file has more than ${limits.file / 1e6} million characters. Split it into several.`;

/** Undefined for a file past the limit, which is not read to its end. */
export async function readText(source: Source): Promise<FileText | undefined> {
  const lines: string[] = [];
  let size = 0;
  for await (const batch of readLines(source, undefined, limits.file)) {
    for (const { text } of batch) {
      lines.push(text);
      size += text.length + 1;
    }
    if (size > limits.file + 1) return undefined;
  }
  return new FileText(lines);
}

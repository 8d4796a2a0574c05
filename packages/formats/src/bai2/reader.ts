import type { Findings } from '../findings/rule.js';
import { quote } from '../findings/wording.js';
import { Unreadable } from '../findings/unreadable.js';
import { type StatementListener } from '../statement/statement.js';
import type { Line } from '../text/lines.js';
import type { Source } from '../text/source.js';
import { Assembler } from './assembler.js';
import { bai2Rules } from './fields.js';
import { isBai2Header, readBai2Lines, recordNames } from './lines.js';

const continuationLimit = 1000;

export const notBai2 =
  'This is not a BAI2 file, which starts with a file header, as in "01,". Check the file and the program.';

export const codeOf = ({ text }: Line): string => /^\s*(\d\d),/.exec(text)?.[1] ?? '';

function requireRecord(line: Line, pending: readonly Line[]): void {
  if (pending.length === 0 && !isBai2Header(line.text)) {
    throw new Unreadable(bai2Rules.fileHeader, line.number, notBai2);
  }
  if (!(codeOf(line) in recordNames)) {
    const message =
      `A record starts with 01, 02, 03, 16, 88, 49, 98 or 99 and a comma, not ${quote(line.text.slice(0, 3))}. ` +
      'If it carries on the line before, start it with "88,".';
    throw new Unreadable(bai2Rules.recordType, line.number, message);
  }
  if (pending.length > continuationLimit) {
    throw new Unreadable(
      bai2Rules.recordOrder,
      line.number,
      'A record has at most 1,000 continuations.',
    );
  }
}

/** A `StatementReader`. It stops at the first fault that rejects the file, since each shifts the rest. */
export async function* readBai2<Gathered>(
  source: Source,
  findings: Findings,
  listener: StatementListener<Gathered>,
): AsyncGenerator<Gathered, string | null> {
  const assembler = new Assembler(findings, listener);
  let [code, pending]: [string, Line[]] = ['', []];
  try {
    for await (const lines of readBai2Lines(source)) {
      for (const line of lines.filter(({ text }) => text.trim() !== '')) {
        requireRecord(line, pending);
        if (codeOf(line) !== '88') {
          if (code) assembler.add(code, pending);
          [code, pending] = [codeOf(line), []];
        }
        pending.push(line);
      }
      yield listener.takeBatch();
    }
    if (code === '99' || assembler.hasEnded) assembler.add(code, pending);
    else {
      const message = 'The file ends without its trailer (99). It was cut short: send it again.';
      throw new Unreadable(bai2Rules.truncated, pending.at(-1)?.number ?? 1, message);
    }
  } catch (error) {
    if (!(error instanceof Unreadable)) throw error;
    error.addTo(findings);
  }
  yield listener.takeBatch();
  return assembler.identity;
}

import { createHash } from 'node:crypto';
import { firstLines, problemOnLine } from '@fisc/formats';
import type { Findings, RecordFile, RecordLine, RuleHeading, Source } from '@fisc/formats';
import type { Item } from '../items.js';
import type { Program, ReadBatch, ReadSummary } from '../program.js';

/** What one program makes of a bank's records, which it is given in order. */
export interface RecordReader {
  readonly findings: Findings;
  /** Why a file that starts with this record is none of the program's, if it is not. */
  refuse(first: RecordLine): { rule: RuleHeading; message: string } | undefined;
  read(line: RecordLine): readonly Item[];
  /** Checks a batch of items against the agency's records. */
  ask?(items: readonly Item[]): Promise<void>;
  end(lastLine: number): void;
  totals(): ReadSummary['totals'];
}

/** Past this many findings that reject the file, reading stops. */
export const rejectionLimit = 100;

export async function* readRecords(
  file: RecordFile,
  source: Source,
  reader: RecordReader,
): AsyncGenerator<ReadBatch, ReadSummary> {
  const { findings } = reader;
  const refused = (): ReadSummary => ({ rejected: true, totals: reader.totals(), identity: null });
  const notText = await file.notText(source);
  if (notText) {
    yield { items: [], findings: [notText] };
    return refused();
  }
  const hash = createHash('sha256');
  let lastLine = 0;
  for await (const lines of file.lines(source)) {
    const items: Item[] = [];
    for (const line of lines) {
      const text = line.text.trimEnd();
      if (text === '') continue;
      const refusal = lastLine === 0 ? reader.refuse(line) : undefined;
      if (refusal) findings.add(refusal.rule, problemOnLine(line.number, refusal.message));
      else items.push(...reader.read(line));
      if (refusal || findings.rejections >= rejectionLimit) {
        yield { items, findings: findings.take() };
        return refused();
      }
      hash.update(`${text}\n`);
      lastLine = line.number;
    }
    await reader.ask?.(items);
    yield { items, findings: findings.take() };
  }
  reader.end(lastLine);
  yield { items: [], findings: findings.take() };
  if (findings.rejections > 0) return refused();
  return { rejected: false, totals: reader.totals(), identity: hash.digest('hex') };
}

/** Whether a record runs on past its layout, in which case none of its columns can be trusted. */
export function overrun({ layout, text }: RecordLine): string | undefined {
  const { length } = text.trimEnd();
  if (!layout || length <= layout.length) return undefined;
  return `This record runs to column ${length}, and its layout ends at ${layout.length}. Look for a field that is too long, or a lost line break.`;
}

/** All of a program that follows from its layouts, and from how its file starts. */
export function recordBasics(
  file: () => RecordFile,
  isFirst: (line: RecordLine) => boolean,
): Pick<Program, 'recognises' | 'inspect' | 'toJson' | 'fromJson'> {
  return {
    recognises: async (source) => (await firstLines(file().lines(source), 1)).some(isFirst),
    inspect: (source, range) => file().inspect(source, range),
    toJson: (source) => file().toJson(source),
    fromJson: (json) => file().fromJson(json),
  };
}

import { createHash } from 'node:crypto';
import { problemOnLine, type Finding } from '../findings/finding.js';
import { toFinding, type Findings, type RuleHeading } from '../findings/rule.js';
import type { RecordLine } from '../fixed/record-lines.js';
import { firstLines, type Line } from '../text/lines.js';
import type { Source } from '../text/source.js';
import { notTextFinding } from '../text/unreadable.js';
import { Assembler, type NachaListener } from './assembler.js';
import { readNachaLines, recordLength } from './layouts.js';
import { fileHeader } from './records/file-header.js';
import { addendaRules } from './rules/addenda-rules.js';
import { batchEndRules, fileEndRules } from './rules/control-rules.js';
import { entryRules } from './rules/entry-rules.js';
import { batchRules, fileHeaderRules } from './rules/header-rules.js';
import { structure } from './rules/structure.js';
import { Tally } from './tally.js';

/** Past this many findings that reject the file, more would not help to mend it. */
const rejectionLimit = 100;

export const nachaRules: readonly RuleHeading[] = [
  Object.values(structure),
  fileHeaderRules,
  batchRules,
  entryRules,
  addendaRules,
  batchEndRules,
  fileEndRules,
].flat();

export interface NachaSummary {
  readonly tally: Tally;
  /** A hash, since the origin may be a TIN. */
  readonly identity: string | null;
}

export function isFileHeader({ text }: Line): boolean {
  return /^1[\d ]{2}[\d ]{10}.{10}\d{6}/.test(text) || /^1.{33}094101/.test(text);
}

function identityOf(header: Line): string {
  const { origin, createdOn, createdAt, modifier } = fileHeader.fields;
  const parts = [origin, createdOn, createdAt, modifier].map((field) => field.raw(header).trim());
  return `nacha:${createHash('sha256').update(parts.join('|')).digest('hex')}`;
}

/** The one finding for a file that does not start as NACHA does, or undefined if it does. */
export async function notNachaFinding(source: Source): Promise<Finding | undefined> {
  const [first] = await firstLines(readNachaLines(source), 1);
  if (first && isFileHeader(first)) return undefined;
  const message = /^[5-9]\d{2}.{50}/.test(first?.text ?? '')
    ? 'The file header (1) is missing. Send the whole file, from its first record.'
    : 'This is not a NACHA file, which starts with a file header of 94 characters, as in "101 ". ' +
      'Check the file and the program.';
  const problem = problemOnLine(first?.number ?? 1, message);
  return (await notTextFinding(source)) ?? toFinding(structure.fileHeader, problem);
}

/**
 * Reads a file that starts with a file header, telling the listener of each entry. After each batch
 * of lines it yields what the listener has gathered.
 */
export async function* readNacha<Gathered>(
  source: Source,
  findings: Findings,
  listener: NachaListener & { takeBatch(): Gathered },
): AsyncGenerator<Gathered, NachaSummary> {
  let assembler: Assembler | undefined;
  let identity: string | null = null;
  // Each line waits for the next, since a last line that was cut short is not worth checking.
  let last: RecordLine | undefined;
  for await (const lines of readNachaLines(source)) {
    for (const line of lines) {
      if (!line.layout && line.text.trim() === '') continue;
      if (!assembler) {
        assembler = new Assembler(line, findings, listener);
        identity = identityOf(line);
        continue;
      }
      if (last) assembler.add(last);
      last = line;
      if (findings.rejections < rejectionLimit) continue;
      const message = 'Reading stopped here, after 100 faults. Mend those, and check again.';
      findings.add(structure.abandoned, problemOnLine(line.number, message));
      assembler.close();
      yield listener.takeBatch();
      return { tally: assembler.total, identity };
    }
    yield listener.takeBatch();
  }
  if (assembler) finish(assembler, last, findings);
  yield listener.takeBatch();
  return { tally: assembler?.total ?? new Tally(), identity };
}

function finish(assembler: Assembler, last: RecordLine | undefined, findings: Findings): void {
  const fileControlLength = 55;
  const needed = last?.text.startsWith('9') ? fileControlLength : recordLength;
  if (last && (assembler.ended || last.lengthSent >= needed)) assembler.add(last);
  if (assembler.ended) return;
  assembler.close();
  const message = 'The file ends without its file control (9). It was cut short: send it again.';
  findings.add(structure.truncated, problemOnLine(last?.number ?? 1, message));
}

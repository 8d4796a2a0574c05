import { createHash } from 'node:crypto';
import { Findings, formatMoney, notTextFinding, problemOnLine } from '@fisc/formats';
import type { Field, RecordFile, RecordLayout, RecordLine, Rule } from '@fisc/formats';
import type { DocumentItem } from '../items.js';
import type { ReadBatch, ReadSummary, Source } from '../program.js';
import { fileRules } from './rules.js';

type Layout<Fields> = RecordLayout & { readonly fields: Fields };

/** What one of the three exports is made of. */
export interface ExportFormat {
  readonly file: RecordFile;
  readonly detail: Layout<{ readonly amount: Field<bigint>; readonly locality: Field<string> }>;
  readonly trailer: Layout<{ readonly count: Field<number>; readonly total: Field<bigint> }>;
  /** The trailer's fields that name the locality. */
  readonly trailerLocalities: readonly Field<string>[];
  readonly rules: readonly Rule<RecordLine>[];
}

class Reading {
  readonly findings = new Findings();
  readonly #content = createHash('sha256');
  #count = 0;
  #total = 0n;
  #isTotalKnown = true;
  #locality: string | null = null;
  #hasEnded = false;
  /** After a line that is no record, the trailer's figures prove nothing. */
  isLost = false;

  constructor(private readonly format: ExportFormat) {}

  take(line: RecordLine): DocumentItem | undefined {
    if (this.isLost || line.text.trim() === '') return undefined;
    this.#content.update(`${line.text.trimEnd()}\n`);
    if (this.#hasEnded)
      this.#lose(
        line,
        'The trailer ends the file, and this line follows it. Keep one export to a file.',
      );
    else if (line.layout === this.format.detail) return this.#detail(line);
    else if (line.layout === this.format.trailer) this.#trailer(line);
    else this.#lose(line, `This is no record of the export. A line starts with ${this.#starts()}.`);
    return undefined;
  }

  finish(): ReadSummary {
    if (!this.#hasEnded && !this.isLost) {
      const message = 'The file has no trailer, so it may be cut short. Fetch it again.';
      this.findings.add(fileRules['no-trailer'], problemOnLine(null, message));
    }
    return {
      rejected: this.findings.rejections > 0,
      totals: { records: this.#count, amount: formatMoney(this.#total) },
      identity: this.#content.digest('hex'),
    };
  }

  #starts(): string {
    const { detail, trailer } = this.format;
    return [detail, trailer].map(({ list }) => list[0]?.type.preset).join(' or ');
  }

  #lose(line: RecordLine, message: string): void {
    this.findings.add(fileRules.record, problemOnLine(line.number, message));
    this.isLost = true;
  }

  #noteLocality(line: RecordLine, field: Field<string>): void {
    const named = field.read(line);
    this.#locality ??= named;
    if (named === null || named === this.#locality) return;
    const message = `The file is for locality ${this.#locality}, and this names ${named}. Give each locality its own file.`;
    this.findings.add(fileRules.locality, field.problem(line, message));
  }

  #detail(line: RecordLine): DocumentItem {
    const { detail, rules } = this.format;
    const length = line.text.trimEnd().length;
    const isTooLong = length > detail.length;
    const problems = isTooLong ? [] : detail.check(line);
    if (isTooLong) {
      const message = `The record has ${length} characters, and its layout ${detail.length}. Look for a field that is too wide.`;
      this.findings.add(fileRules.length, problemOnLine(line.number, message));
    }
    for (const problem of problems) this.findings.add(fileRules.field, problem);
    const isHeld = isTooLong || this.findings.check(rules, line) || problems.length > 0;
    const amount = detail.fields.amount.read(line);
    if (!isHeld) this.#noteLocality(line, detail.fields.locality);
    this.#count += 1;
    this.#total += amount ?? 0n;
    this.#isTotalKnown &&= amount !== null;
    const outcome = isHeld ? 'rejected' : 'accepted';
    return { kind: 'document', line: line.number, lastLine: line.number, outcome, amount };
  }

  #trailer(line: RecordLine): void {
    const { trailer, trailerLocalities } = this.format;
    const { count, total } = trailer.fields;
    this.#hasEnded = true;
    for (const problem of trailer.check(line)) this.findings.add(fileRules.trailer, problem);
    for (const field of trailerLocalities) this.#noteLocality(line, field);
    const [counted, summed] = [count.read(line), total.read(line)];
    if (counted !== null && counted !== this.#count) {
      const message = `The trailer counts ${counted} records, and the file has ${this.#count}. Look for a lost or repeated line.`;
      this.findings.add(fileRules['trailer-count'], count.problem(line, message));
    }
    if (summed !== null && this.#isTotalKnown && summed !== this.#total) {
      const message = `The trailer says ${formatMoney(summed)}, and the records add up to ${formatMoney(this.#total)}. Look for a changed amount.`;
      this.findings.add(fileRules['trailer-total'], total.problem(line, message));
    }
  }
}

export async function* readExport(
  format: ExportFormat,
  source: Source,
): AsyncGenerator<ReadBatch, ReadSummary> {
  const refusal = await notTextFinding(source);
  if (refusal) {
    yield { items: [], findings: [refusal] };
    return { rejected: true, totals: {}, identity: null };
  }
  const reading = new Reading(format);
  for await (const lines of format.file.lines(source)) {
    const items = lines.flatMap((line) => reading.take(line) ?? []);
    yield { items, findings: reading.findings.take() };
    if (reading.isLost) break;
  }
  const summary = reading.finish();
  yield { items: [], findings: reading.findings.take() };
  return summary;
}

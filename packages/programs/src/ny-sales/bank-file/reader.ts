import { formatMoney, problemOnLine, quote } from '@fisc/formats';
import type { Field, Line, RecordLayout, RecordLine, RuleHeading, Source } from '@fisc/formats';
import { inBatches } from '../../batches.js';
import type { Item } from '../../items.js';
import { overrun, readRecords, type RecordReader } from '../../mainframe/read-records.js';
import type { Figures, PairSide } from '../../pairing/pairing.js';
import type { ReadBatch, ReadContext, ReadSummary } from '../../program.js';
import { codeOf, codesInForce, recordsOf, type BankFile } from './bank-file.js';
import { isFigure } from './field-types.js';
import { FindingsInOrder } from './findings-in-order.js';
import { fileRules } from './rules.js';
import { checkSerials, type Serials } from './serials.js';
import type { BankFileSettings } from './settings.js';

type Heading = RecordLayout<
  Record<'fileType' | 'fileName' | 'createdAt' | 'originalAt', Field<string>>
>;

export interface Frame {
  readonly program: string;
  readonly file: BankFile;
  readonly header: Heading;
  /** Absent where the file is its first record alone. */
  readonly trailer?: RecordLayout;
}

/** What the four files share: their frame, their timestamps, and their place in a pair. */
export abstract class BankFileReader<Settings extends BankFileSettings> implements RecordReader {
  readonly findings = new FindingsInOrder();
  protected readonly codes: ReadonlyMap<string, string>;
  protected header: RecordLine | undefined;
  protected serials: Serials | undefined;
  /** So far, the one in hand included. */
  protected recordCount = 0;
  #isClosed = false;
  #lastControl = 0;

  constructor(
    private readonly frame: Frame,
    protected readonly context: ReadContext,
    protected readonly settings: Settings,
  ) {
    this.codes = codesInForce(frame.file, settings.recordCodes);
  }

  protected abstract open(header: RecordLine): readonly Item[];
  protected abstract detail(line: RecordLine): readonly Item[];
  protected abstract close(trailer: RecordLine): readonly Item[];
  /** What the file is set against its partner by. */
  protected abstract figures(): Figures;
  abstract totals(): ReadSummary['totals'];

  readFile(source: Source): AsyncGenerator<ReadBatch, ReadSummary> {
    return inBatches(this.#steps(source));
  }

  refuse({ layout, text }: RecordLine): { rule: RuleHeading; message: string } | undefined {
    const { name } = this.frame.header;
    if (layout === this.frame.header) return undefined;
    const [code] = [...this.codes].find(([, record]) => record === name) ?? [];
    const message = `The file starts with ${quote(codeOf(text))}, and must start with its ${name.toLowerCase()}${code ? `, coded ${code}` : ''}. If the bank's code is right, enter it in the program's record codes.`;
    return { rule: fileRules['first-record'], message };
  }

  read(line: RecordLine): readonly Item[] {
    const { header, trailer } = this.frame;
    this.recordCount++;
    const excess = overrun(line);
    if (excess) this.onLine(fileRules['record-length'], line, excess);
    if (!this.header) {
      this.header = line;
      this.#lastControl = line.number;
      this.#isClosed = !trailer;
      this.#checkHeader(line);
      return this.open(line);
    }
    if (this.#isClosed || line.layout === header) {
      const rule = trailer ? 'one header, first, and one trailer, last' : 'one record only';
      this.onLine(fileRules.order, line, `The file must have ${rule}. Send each file by itself.`);
    } else if (!line.layout) {
      const message = `Process code ${quote(codeOf(line.text))} is unknown. Correct it, or enter it in the program's record codes.`;
      this.onLine(fileRules['record-type'], line, message);
    } else if (line.layout === trailer) {
      this.#isClosed = true;
      this.#lastControl = line.number;
      this.checkControls(line);
      return this.close(line);
    } else return this.detail(line);
    return [];
  }

  end(lastLine: number): void {
    if (this.#isClosed) return;
    const message = 'The file ends with no trailer, so it may be cut short. Send all of it.';
    this.findings.add(fileRules.order, problemOnLine(lastLine || null, message));
  }

  protected onLine(rule: RuleHeading, line: Line, message: string): void {
    this.findings.add(rule, problemOnLine(line.number, message));
  }

  protected onField(rule: RuleHeading, field: Field<unknown>, line: Line, message: string): void {
    this.findings.add(rule, field.problem(line, message));
  }

  protected checkControls(line: RecordLine): void {
    for (const problem of line.layout?.check(line) ?? [])
      this.findings.add(fileRules['control-field'], problem);
  }

  protected checkNotFuture(field: Field<string>, line: Line): void {
    const value = field.read(line);
    if (value === null || value.slice(0, 10) <= this.context.today) return;
    const message = `${field.name} ${value} is after today. Correct it.`;
    this.onField(fileRules['future-date'], field, line, message);
  }

  /** @param actual Null if some of what it adds up could not be read. */
  protected checkTotal(
    rule: RuleHeading,
    field: Field<bigint>,
    line: Line,
    actual: bigint | null,
  ): void {
    const stated = field.read(line);
    if (stated === null || actual === null || stated === actual) return;
    const show = isFigure(field.type) ? formatMoney : String;
    const message = `${field.name} is ${show(stated)}, and the details add up to ${show(actual)}. Look for a record that is missing, repeated or changed.`;
    this.onField(rule, field, line, message);
  }

  /** In a zero transmission, these hold blanks or zeros. */
  protected checkEmpty(fields: readonly Field<unknown>[], line: Line): void {
    for (const field of fields.filter((each) => !/^[ 0]*\+?$/.test(each.raw(line)))) {
      const message = `${field.name} is filled in a zero transmission. Empty it, or fill in what marks the day as not empty.`;
      this.onField(fileRules.zero, field, line, message);
    }
  }

  protected get createdAt(): string | null {
    return this.header ? this.frame.header.fields.createdAt.read(this.header) : null;
  }

  #checkHeader(line: RecordLine): void {
    const { fields } = this.frame.header;
    this.checkControls(line);
    for (const name of ['fileType', 'fileName'] as const) {
      const [field, wanted] = [fields[name], this.settings[name]];
      const given = field.raw(line).trim().toUpperCase();
      if (wanted === null || given === wanted) continue;
      const message = `${field.name} ${quote(given)} is not the agency's. Write ${wanted}.`;
      this.onField(fileRules['file-type'], field, line, message);
    }
    this.checkNotFuture(fields.createdAt, line);
    const [own, original] = [this.createdAt, fields.originalAt.read(line)];
    if (own === null || original === null || original < own) return;
    const message = `${fields.originalAt.name} is not before the file's own. In a retransmission, write that of the rejected file. Otherwise leave it blank.`;
    this.onField(fileRules['cites-itself'], fields.originalAt, line, message);
  }

  #pair(): PairSide | undefined {
    const stamp = this.createdAt;
    if (!this.header || stamp === null) return undefined;
    const original = this.frame.header.fields.originalAt.read(this.header);
    const resends = original !== null && original < stamp ? original : undefined;
    const { series = null, first = null, last = null } = this.serials ?? {};
    const key = resends ?? stamp;
    const own = { key, createdAt: stamp, createdOn: stamp.slice(0, 10), series, first, last };
    const lines = { headerLine: this.header.number, totalsLine: this.#lastControl };
    return { key, stamp, resends, figures: { ...own, ...lines, ...this.figures() } };
  }

  async *#steps(source: Source): AsyncGenerator<ReadBatch, ReadSummary> {
    const { file, program } = this.frame;
    const summary = yield* readRecords(recordsOf(file, this.settings.recordCodes), source, this);
    const [pair, { register }] = [this.#pair(), this.context];
    if (register && pair && this.serials) {
      await checkSerials(register, { program, key: pair.key }, this.serials, this.findings);
      yield { items: [], findings: this.findings.take() };
    }
    return { ...summary, pair, rejected: summary.rejected || this.findings.rejections > 0 };
  }
}

/** A sum that is unknown from the first amount that cannot be read. */
export function plus(sum: bigint | null, amount: bigint | null): bigint | null {
  return sum === null || amount === null ? null : sum + amount;
}

export function documentOn(line: Line, amount: bigint | null = null): Item {
  return {
    kind: 'document',
    line: line.number,
    lastLine: line.number,
    outcome: 'accepted',
    amount,
  };
}

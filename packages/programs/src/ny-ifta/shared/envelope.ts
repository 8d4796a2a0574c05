import { formatMoney, problemOnLine, quote } from '@fisc/formats';
import type { Field, Findings, IsoDate, RecordLayout, RecordLine } from '@fisc/formats';
import type { Item } from '../../items.js';
import { showDate } from '../../mainframe/field-types.js';
import { overrun, type RecordReader } from '../../mainframe/read-records.js';
import type { ReadSummary } from '../../program.js';
import { whyNot, type IftaProgramId } from './marks.js';
import { fileRules as rules, totalRules } from './rules.js';

interface Pair {
  readonly header: RecordLayout;
  readonly trailer: RecordLayout;
}

export interface Frame extends Pair {
  readonly id: IftaProgramId;
  readonly createdOn: Field<IsoDate>;
  /** Where the data lies in batches, what is around each. */
  readonly batch?: Pair;
}

/** What one file makes of the records that are in their place. */
export interface Contents extends Pick<RecordReader, 'ask' | 'totals'> {
  /** @param fileDate The day on which the file was made, or today if that is sooner. */
  readData(line: RecordLine, fileDate: IsoDate): readonly Item[];
  readControl(line: RecordLine): void;
  /** Ends a filing of several records. Findings must come in the order of their lines. */
  flush?(): readonly Item[];
}

const wanted = {
  header: 'the header',
  batch: 'a batch header or the file trailer',
  data: 'a data record or a trailer',
  nothing: 'nothing, after the trailer',
};

type Place = keyof typeof wanted;

/** Keeps a file's headers, data and trailers in their order. */
export class Envelope implements RecordReader {
  readonly ask: RecordReader['ask'];
  /** Each control record: where it belongs, and what follows it. */
  readonly #steps: Map<RecordLayout, readonly [Place, Place]>;
  #place: Place = 'header';
  #fileDate: IsoDate;

  constructor(
    private readonly frame: Frame,
    private readonly contents: Contents,
    readonly findings: Findings,
    private readonly today: IsoDate,
  ) {
    const { header, trailer, batch } = frame;
    const inside = batch ? 'batch' : 'data';
    this.#steps = new Map([
      [header, ['header', inside]],
      [trailer, [inside, 'nothing']],
    ]);
    if (batch)
      this.#steps.set(batch.header, ['batch', 'data']).set(batch.trailer, ['data', 'batch']);
    this.#fileDate = today;
    this.ask = contents.ask?.bind(contents);
  }

  refuse({ text }: RecordLine): ReturnType<RecordReader['refuse']> {
    const message = whyNot(this.frame.id, text);
    return message === undefined ? undefined : { rule: rules.header, message };
  }

  read(line: RecordLine): readonly Item[] {
    const { layout, number } = line;
    const step = layout && this.#steps.get(layout);
    const tooLong = overrun(line);
    if (layout && !step && !tooLong && this.#place === 'data')
      return this.contents.readData(line, this.#fileDate);

    const items = this.contents.flush?.() ?? [];
    const expected = `Expected ${wanted[this.#place]}.`;
    if (tooLong) this.findings.add(rules['record-length'], problemOnLine(number, tooLong));
    if (!layout) {
      const message = `No record starts with ${quote(line.text.slice(0, 4))}. ${expected}`;
      this.findings.add(rules['record-type'], problemOnLine(number, message));
    } else if (this.#place !== (step?.[0] ?? 'data')) {
      this.findings.add(
        rules.order,
        problemOnLine(number, `This record is out of place. ${expected}`),
      );
    } else if (step) this.#readControl(line, layout);
    else return [...items, ...this.contents.readData(line, this.#fileDate)];
    if (step && this.#place !== 'nothing') this.#place = step[1];
    return items;
  }

  end(lastLine: number): void {
    if (this.#place === 'nothing') return;
    const message = 'The file ends without its trailer. It may have been cut short: send it again.';
    this.findings.add(rules.order, problemOnLine(lastLine, message));
  }

  totals(): ReadSummary['totals'] {
    return this.contents.totals();
  }

  #readControl(line: RecordLine, layout: RecordLayout): void {
    for (const problem of layout.check(line)) this.findings.add(rules['control-field'], problem);
    const { header, createdOn } = this.frame;
    const created = layout === header ? createdOn.read(line) : null;
    if (created !== null && created > this.today) {
      const message = `The file is dated ${showDate(created)}, which is after today. Check its sender's clock.`;
      this.findings.add(rules['creation-date'], createdOn.problem(line, message));
    } else this.#fileDate = created ?? this.#fileDate;
    this.contents.readControl(line);
  }
}

/** Sets a trailer's count against what came. One that cannot be read has had its finding. */
export function checkCount(
  findings: Findings,
  line: RecordLine,
  field: Field<number>,
  counted: number,
): void {
  const stated = field.read(line);
  if (stated === null || stated === counted) return;
  const message = `${field.name} is ${stated}, and ${counted} came. Correct the count, or restore what is missing.`;
  findings.add(totalRules.count, field.problem(line, message));
}

/** @param sum Null where an amount could not be read. */
export function checkTotal(
  findings: Findings,
  line: RecordLine,
  field: Field<bigint>,
  sum: bigint | null,
): void {
  const stated = field.read(line);
  if (stated === null || sum === null || stated === sum) return;
  const message = `${field.name} is ${formatMoney(stated)}, and the records add up to ${formatMoney(sum)}. Correct whichever is wrong.`;
  findings.add(totalRules.total, field.problem(line, message));
}

import { Findings, quote, type IsoDate, type RecordLine } from '@fisc/formats';
import type { Item } from '../../items.js';
import { readRecords } from '../../mainframe/read-records.js';
import type { ReadBatch, ReadContext, ReadSummary, Source } from '../../program.js';
import { checkCount, Envelope, type Frame } from '../shared/envelope.js';
import { KeyedBatches, type KeyedFile } from '../shared/keyed-batch.js';
import { voided } from '../shared/keyed-layouts.js';
import * as layouts from './layouts.js';
import { ReturnFiling } from './return-filing.js';
import { rules } from './rules.js';

const { fileHeader, fileTrailer, batchHeader, batchTrailer, returnSummary, payment } = layouts;
const counted = batchTrailer.fields;

const frame: Frame = {
  id: 'ny-ifta',
  ...{ header: fileHeader, trailer: fileTrailer, createdOn: fileHeader.fields.createdOn },
  batch: { header: batchHeader, trailer: batchTrailer },
};

const keyedFile: KeyedFile = {
  ...{ header: batchHeader, trailer: batchTrailer, payment },
  counts: [
    [counted.summaries, returnSummary],
    [counted.fuels, layouts.fuelSummary],
    [counted.details, layouts.scheduleDetail],
    [counted.payments, payment],
    [counted.preparers, layouts.preparer],
    [counted.voids, voided],
  ],
  open: (first, context) => new ReturnFiling(first, context),
};

/** An individual's name check may be of either name, and the bank may key a space for any character. */
function fitsName(nameCheck: string, name: string): boolean {
  const plain = name.toUpperCase().normalize('NFKD').replace(/\p{M}/gu, '');
  const starts = [...plain.matchAll(/\S+/g)].map(({ index }) => plain.slice(index));
  return [...starts, plain.replace(/[^\dA-Z&]/g, '')].some((start) =>
    [...nameCheck.toUpperCase()].every((each, at) => each === ' ' || each === start[at]),
  );
}

class ReturnBatches extends KeyedBatches {
  readonly #batchLines = new Map<string, number>();
  /** The records whose items are still to be set against the register, by line. */
  readonly #unasked = new Map<number, RecordLine>();
  #lastNumber: string | undefined;
  #batches = 0;

  constructor(
    findings: Findings,
    private readonly context: ReadContext,
  ) {
    super(keyedFile, findings, context.today);
  }

  override readData(line: RecordLine, fileDate: IsoDate): readonly Item[] {
    if (this.context.register && (line.layout === returnSummary || line.layout === payment))
      this.#unasked.set(line.number, line);
    return super.readData(line, fileDate);
  }

  override readControl(line: RecordLine): void {
    super.readControl(line);
    if (line.layout === batchHeader) this.#checkNumber(line);
    if (line.layout !== fileTrailer) return;
    checkCount(this.findings, line, fileTrailer.fields.batches, this.#batches);
    this.checkLastTracking(line);
  }

  async ask(items: readonly Item[]): Promise<void> {
    const asked = items.flatMap((item) => {
      const [record] = this.#take(item);
      if (!record || (item.kind !== 'payment' && item.kind !== 'return')) return [];
      const { outcome, taxpayerId, tin, taxType, periodEnd } = item;
      return outcome === 'accepted' && periodEnd
        ? [{ record, enquiry: { taxpayerId, tin, taxType, periodEnd } }]
        : [];
    });
    if (asked.length === 0) return;
    const standings = await this.context.register?.standings(asked.map(({ enquiry }) => enquiry));
    const field = returnSummary.fields.nameCheck;
    asked.forEach(({ record }, at) => {
      const [keyed, name] = [field.raw(record), standings?.[at]?.name];
      if (name === undefined || fitsName(keyed, name)) return;
      const message = `Name check ${quote(keyed)} does not fit the account's name, ${quote(name)}. Check that this is the right carrier.`;
      this.findings.add(rules['name-check'], field.problem(record, message));
    });
  }

  #take({ line, lastLine }: Item): RecordLine[] {
    const records: RecordLine[] = [];
    for (let number = line; number <= lastLine; number++) {
      const record = this.#unasked.get(number);
      if (record) records.push(record);
      this.#unasked.delete(number);
    }
    return records;
  }

  #checkNumber(line: RecordLine): void {
    const field = batchHeader.fields.batchNumber;
    const number = field
      .raw(line)
      .trim()
      .replace(/^0+(?=.)/, '');
    const [earlier, last] = [this.#batchLines.get(number), this.#lastNumber];
    this.#batches += 1;
    this.#lastNumber = number;
    this.#batchLines.set(number, earlier ?? line.number);
    if (earlier !== undefined) {
      const message = `The batch on line ${earlier} has this number too. Give each its own, or leave out the copy.`;
      this.findings.add(rules['batch-repeated'], field.problem(line, message));
    } else if (last && /^\d+$/.test(last + number) && Number(number) !== Number(last) + 1) {
      const message = `Batch ${number} follows batch ${last}. Check that none is missing.`;
      this.findings.add(rules['batch-sequence'], field.problem(line, message));
    }
  }
}

export function readReturns(
  source: Source,
  context: ReadContext,
): AsyncGenerator<ReadBatch, ReadSummary> {
  const findings = new Findings();
  const reader = new Envelope(frame, new ReturnBatches(findings, context), findings, context.today);
  return readRecords(layouts.returnsFile(), source, reader);
}

import { Findings, formatMoney, problemOnLine, quote } from '@fisc/formats';
import type { IsoDate, RecordLine } from '@fisc/formats';
import type { Item } from '../items.js';
import { overrun, type RecordReader } from '../mainframe/read-records.js';
import type { ReadSummary } from '../program.js';
import { itemsOfReturn } from './items.js';
import { batchHeader, fields } from './layouts.js';
import { rules } from './rules.js';
import type { Os114Settings } from './settings.js';

const control = batchHeader.fields;
const controlFields = [control.batchNumber, control.count, control.amount];

/** Prose may start with a B too, so one of a header's other marks must be there. */
export function isBatchHeader(line: RecordLine): boolean {
  return (
    line.layout === batchHeader &&
    (control.taxType.read(line) ?? control.amount.read(line)) !== null
  );
}

interface Batch {
  readonly header: RecordLine;
  count: number;
  /** Null once an amount could not be read. */
  sum: bigint | null;
}

/** Reads batches of returns, and balances each against its header. */
export class BatchReader implements RecordReader {
  readonly findings = new Findings();
  readonly #headerLines = new Map<string, number>();
  readonly #totals = { batches: 0, returns: 0, remitted: 0n };
  #batch: Batch | undefined;

  constructor(
    private readonly today: IsoDate,
    private readonly settings: Os114Settings,
  ) {}

  refuse(first: RecordLine): ReturnType<RecordReader['refuse']> {
    const message =
      'The file must start with a batch header: B in column 1, and BUS in columns 112 to 114.';
    return isBatchHeader(first) ? undefined : { rule: rules.header, message };
  }

  read(line: RecordLine): readonly Item[] {
    const tooLong = overrun(line);
    if (tooLong) this.findings.add(rules['record-length'], problemOnLine(line.number, tooLong));
    if (line.layout === batchHeader) this.#open(line);
    else if (line.layout && this.#batch) return this.#readReturn(line, this.#batch);
    else {
      const message = `No record starts with ${quote(line.text.charAt(0))}. Write B for a batch header, or R for a return.`;
      this.findings.add(rules['record-type'], problemOnLine(line.number, message));
    }
    return [];
  }

  /** Balances the batch that is open. */
  end(): void {
    if (!this.#batch) return;
    const { header, count, sum } = this.#batch;
    const [counted, stated] = [control.count.read(header), control.amount.read(header)];
    if (counted !== null && counted !== count) {
      const message = `The batch count is ${counted}, and the batch has ${count} returns. Correct the count, or restore what is missing.`;
      this.findings.add(rules['batch-count'], control.count.problem(header, message));
    }
    if (stated !== null && sum !== null && stated !== sum) {
      const message = `The batch amount is ${formatMoney(stated)}, and its remit amounts add up to ${formatMoney(sum)}. Correct whichever is wrong.`;
      this.findings.add(rules['batch-amount'], control.amount.problem(header, message));
    }
  }

  totals(): ReadSummary['totals'] {
    return { ...this.#totals, remitted: formatMoney(this.#totals.remitted) };
  }

  #open(header: RecordLine): void {
    this.end();
    this.#batch = { header, count: 0, sum: 0n };
    this.#totals.batches += 1;
    for (const problem of batchHeader.check(header)) {
      const isControl = controlFields.some(({ column }) => column === problem.column);
      this.findings.add(isControl ? rules['control-field'] : rules.field, problem);
    }
    const number = control.batchNumber.read(header);
    const earlier = number === null ? undefined : this.#headerLines.get(number);
    if (earlier) {
      const message = `The batch on line ${earlier} has the same number. Send each batch once.`;
      this.findings.add(rules['batch-repeated'], control.batchNumber.problem(header, message));
    } else if (number !== null) this.#headerLines.set(number, header.number);
  }

  #checkBatchNumber(line: RecordLine, { header }: Batch): void {
    const number = control.batchNumber.read(header);
    const wrong = [fields.batchNumber, fields.batchAgain].find(
      (field) => number && field.raw(line).trim().toUpperCase() !== number.slice(0, field.length),
    );
    if (!wrong) return;
    const message = `This is not the number of the batch header on line ${header.number}. Move the return to its own batch, or correct the number.`;
    this.findings.add(rules['batch-number'], wrong.problem(line, message));
  }

  #readReturn(line: RecordLine, batch: Batch): readonly Item[] {
    batch.count += 1;
    this.#totals.returns += 1;
    this.#checkBatchNumber(line, batch);
    const remitted = fields.remitted.read(line) ?? 0n;
    const negative = 'The remit amount is less than zero. Pass + and the money received.';
    const problem =
      remitted < 0n ? fields.remitted.problem(line, negative) : fields.remitted.check(line);
    if (problem) {
      this.findings.add(rules['remit-amount'], problem);
      batch.sum = null;
      return [];
    }
    if (batch.sum !== null) batch.sum += remitted;
    this.#totals.remitted += remitted;
    const { today, settings } = this;
    const keyedOn = control.keyedOn.read(batch.header) ?? today;
    const keyed = { line, remitted, place: batch.count, keyedOn, today, settings };
    return itemsOfReturn(keyed, this.findings);
  }
}

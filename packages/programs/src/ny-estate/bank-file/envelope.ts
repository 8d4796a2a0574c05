import { formatMoney, problemOnLine, quote } from '@fisc/formats';
import type { Field, Findings, IsoDate, RecordLine } from '@fisc/formats';
import type { Item } from '../../items.js';
import { showDate } from '../../mainframe/field-types.js';
import { overrun, type RecordReader } from '../../mainframe/read-records.js';
import type { ReadSummary } from '../../program.js';
import { envelopeLayouts, hashTotal, header, trailer } from './layouts.js';
import { fileRules as rules } from './rules.js';

export type FileName = 'BT01BANK' | 'BT02BANK';

/** What tells the file of returns from the file of adjustments. */
export interface Contents {
  readonly fileName: FileName;
  /** The field of a data record that the hash total adds up. */
  readonly amount: Field<bigint>;
  itemsOf(line: RecordLine, amount: bigint, createdOn: IsoDate): readonly Item[];
  readonly ask?: RecordReader['ask'];
}

export function isHeaderOf(fileName: FileName, line: RecordLine): boolean {
  return line.layout === header && header.fields.fileName.read(line) === fileName;
}

const wanted = {
  data: 'a data record or the hash total',
  trailer: 'the trailer',
  end: 'nothing, after the trailer',
};

/** Reads and balances what both of the bank's files have around their data records. */
export class Envelope implements RecordReader {
  readonly ask: RecordReader['ask'];
  #expects: keyof typeof wanted = 'data';
  #header: { createdOn: IsoDate; bankName: string } | undefined;
  #count = 0;
  #sum: bigint = 0n;
  #hasUnreadAmount = false;

  constructor(
    private readonly contents: Contents,
    readonly findings: Findings,
    private readonly agency: { readonly today: IsoDate; readonly bankName: string | null },
  ) {
    this.ask = contents.ask;
  }

  refuse(first: RecordLine): ReturnType<RecordReader['refuse']> {
    const { fileName } = this.contents;
    if (isHeaderOf(fileName, first)) return undefined;
    const other = fileName === 'BT01BANK' ? 'BT02BANK' : 'BT01BANK';
    const program = other === 'BT01BANK' ? 'ny-estate' : 'ny-estate-adjustments';
    const message = isHeaderOf(other, first)
      ? `This is a ${other} file. Send it for the program ${program}.`
      : `The file must start with its header: 1HDR in columns 1 to 4, and ${fileName} in 21 to 28.`;
    return { rule: rules.header, message };
  }

  read(line: RecordLine): readonly Item[] {
    const { layout } = line;
    const tooLong = overrun(line);
    if (tooLong) this.findings.add(rules['record-length'], problemOnLine(line.number, tooLong));
    if (!layout) {
      const message = `No record starts with ${quote(line.text.slice(0, 4))}. Expected ${wanted[this.#expects]}.`;
      this.findings.add(rules['record-type'], problemOnLine(line.number, message));
      return [];
    }
    if (!envelopeLayouts.some((each) => each === layout)) return this.#readData(line);
    for (const problem of layout.check(line)) this.findings.add(rules['control-field'], problem);
    if (layout === header && !this.#header) this.#readHeader(line);
    else if (layout === hashTotal && this.#expects === 'data') this.#readHashTotal(line);
    else if (layout === trailer && this.#expects !== 'end') this.#readTrailer(line);
    else this.#misplaced(line);
    return [];
  }

  end(lastLine: number): void {
    if (this.#expects === 'end') return;
    const lacks = this.#expects === 'data' ? 'hash total and trailer' : 'trailer';
    const message = `The file ends without its ${lacks}. It may have been cut short: send it again.`;
    this.findings.add(rules.order, problemOnLine(lastLine, message));
  }

  totals(): ReadSummary['totals'] {
    return { records: this.#count, amount: formatMoney(this.#sum) };
  }

  #misplaced({ number }: RecordLine): void {
    const message = `This record is out of place. Expected ${wanted[this.#expects]}.`;
    this.findings.add(rules.order, problemOnLine(number, message));
  }

  #readHeader(line: RecordLine): void {
    const { createdOn, bankName } = header.fields;
    const { today } = this.agency;
    const created = createdOn.read(line) ?? today;
    this.#header = { createdOn: created, bankName: bankName.raw(line).trim() };
    if (created > today) {
      const message = `The file is dated ${showDate(created)}, which is after today. Check the bank's clock.`;
      this.findings.add(rules['creation-date'], createdOn.problem(line, message));
    }
    this.#checkBankName(bankName, line, this.agency.bankName);
  }

  #checkBankName(field: Field<string>, line: RecordLine, expected: string | null): void {
    const name = field.raw(line).trim();
    if (expected === null || name.toUpperCase() === expected.toUpperCase()) return;
    const message = `Bank name ${quote(name)} is not ${quote(expected)}. Check who sent the file.`;
    this.findings.add(rules['bank-name'], field.problem(line, message));
  }

  #readData(line: RecordLine): readonly Item[] {
    if (this.#expects !== 'data') {
      this.#misplaced(line);
      return [];
    }
    this.#count += 1;
    const problem = this.contents.amount.check(line);
    if (problem) {
      this.findings.add(rules.amount, problem);
      this.#hasUnreadAmount = true;
      return [];
    }
    const amount = this.contents.amount.read(line) ?? 0n;
    this.#sum += amount;
    return this.contents.itemsOf(line, amount, this.#header?.createdOn ?? this.agency.today);
  }

  #readHashTotal(line: RecordLine): void {
    this.#expects = 'trailer';
    const { amount, count } = hashTotal.fields;
    const [stated, counted] = [amount.read(line), count.read(line)];
    if (stated !== null && stated !== this.#sum && !this.#hasUnreadAmount) {
      const message = `The hash amount is ${formatMoney(stated)}, and the records add up to ${formatMoney(this.#sum)}. Correct whichever is wrong.`;
      this.findings.add(rules['hash-amount'], amount.problem(line, message));
    }
    if (counted !== null && counted !== this.#count) {
      const message = `The hash count is ${counted}, and there are ${this.#count} data records. Correct the count, or restore what is missing.`;
      this.findings.add(rules['hash-count'], count.problem(line, message));
    }
  }

  #readTrailer(line: RecordLine): void {
    if (this.#expects === 'data') this.#misplaced(line);
    this.#expects = 'end';
    const { count, bankName } = trailer.fields;
    const counted = count.read(line);
    if (counted !== null && counted !== this.#count + 1) {
      const message = `The record count is ${counted}, and should be ${this.#count + 1}: the data records and the header.`;
      this.findings.add(rules['trailer-count'], count.problem(line, message));
    }
    this.#checkBankName(bankName, line, this.#header?.bankName ?? null);
  }
}

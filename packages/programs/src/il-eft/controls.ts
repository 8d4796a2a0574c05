import { formatMoney, problemOnLine, quote } from '@fisc/formats';
import type { Findings, IsoDate, PositionalRow, Problem, RuleHeading } from '@fisc/formats';
import { balanceId, fileTypes, isAboutEnrollment, isAnswer } from './file-types.js';
import { trailerId, typeWithId, type FileType } from './file-types.js';
import { balance, detail, header, trailer } from './layouts.js';
import type { DetailRow, EftRow, OpeningRow } from './layouts.js';
import { rules } from './rules.js';
import type { TaxCodeFinder } from './tax-types.js';

/** The detail records of one tax type code that no balance record has yet closed. */
interface Group {
  readonly code: string;
  count: number;
  amount: bigint;
}

const plain = (name: string): string => name.replace(/\s+/g, ' ').toUpperCase();
const figure = (cents: bigint | null): string =>
  cents === null ? 'no amount' : formatMoney(cents);

/** The checks that span records. Each that fails rejects the file. */
export class Controls {
  type: FileType | undefined;
  vendor: string | null = null;
  createdOn: IsoDate | null = null;
  /** Of a posting file. */
  depositDate: IsoDate | null = null;
  readonly counted = { records: 0, details: 0, amount: 0n };
  #createdAt: string | null = null;
  #group: Group | undefined;
  readonly #codesSeen = new Set<string>();
  #hasEnded = false;
  #lastLine = 1;

  constructor(
    private readonly findings: Findings,
    private readonly expectedVendor: string | null,
    private readonly findCode: TaxCodeFinder,
  ) {}

  see(row: EftRow): void {
    const isFirst = ++this.counted.records === 1;
    this.#lastLine = row.line;
    const [misshapen] = row.isAligned ? [] : row.faults;
    if (misshapen) {
      const { line, column, length, field, message } = misshapen;
      return this.#fail(rules.structure, { line, column, length, field, message });
    }
    const opening = row as OpeningRow;
    this.type ??= typeWithId(opening.values.recordId);
    if (isFirst && !row.is(header))
      this.#failLine(
        rules.vendor,
        'The file has no header, and so names no vendor. Put an HDR record first.',
      );
    if (this.#hasEnded || (!isFirst && row.is(header)))
      return this.#failLine(
        rules.structure,
        'A file has one header, first, and one trailer, last. Send each file by itself.',
      );
    this.#checkOpening(opening);
    if (row.is(header)) this.#open(row);
    else if (row.is(detail)) this.#count(row);
    else if (row.is(balance)) this.#balance(row);
    else if (row.is(trailer)) this.#close(row);
  }

  end(): void {
    if (!this.#hasEnded)
      this.#failLine(
        rules.trailer,
        'The file ends with no trailer, and may be cut short. Send all of it again.',
      );
  }

  #fail(rule: RuleHeading, problem: Problem): void {
    this.findings.add(rule, problem);
  }

  #failLine(rule: RuleHeading, message: string): void {
    this.#fail(rule, problemOnLine(this.#lastLine, message));
  }

  #checkOpening(row: OpeningRow): void {
    const { layout, values } = row;
    const ofFile = this.type && fileTypes[this.type].recordId;
    const id = layout === balance ? balanceId : layout === trailer ? trailerId : ofFile;
    if (values.recordId !== id) {
      const due = id ?? 'that of one of the six file types, such as *****DBTPOST';
      this.#fail(rules['record-id'], row.problem('recordId', `The record ID must be ${due}.`));
    }
    const ofHeader = { createdOn: this.createdOn, createdAt: this.#createdAt };
    for (const [key, form] of [
      ['createdOn', 'CCYYMMDD'],
      ['createdAt', 'HHMMSS'],
    ] as const) {
      const what = key === 'createdOn' ? 'date' : 'time';
      // A detail record that cannot be read has a code of its own.
      if (values[key] === null && layout !== detail)
        this.#fail(
          rules.created,
          row.problem(key, `The create ${what} is not valid. Write it as ${form}.`),
        );
      if (values[key] !== null && values[key] !== (ofHeader[key] ?? values[key]))
        this.#fail(
          rules.created,
          row.problem(key, `The create ${what} is not the header's. Give every record the same.`),
        );
    }
  }

  #open(row: PositionalRow<typeof header.columns>): void {
    ({ vendor: this.vendor, createdOn: this.createdOn, createdAt: this.#createdAt } = row.values);
    if (this.vendor === null)
      return this.#fail(
        rules.vendor,
        row.problem(
          'vendor',
          "The vendor name is missing or cannot be read. Write the bank's name.",
        ),
      );
    if (plain(this.vendor) !== plain(this.expectedVendor ?? this.vendor))
      this.#fail(
        rules.vendor,
        row.problem(
          'vendor',
          `${quote(this.vendor)} is not the agency's vendor. Write the name that was agreed.`,
        ),
      );
  }

  #codeOf(written: string | null): string {
    return this.findCode(written)?.code ?? written ?? '';
  }

  #count(row: DetailRow): void {
    const { amount, taxCode, settlementDate } = row.values;
    const code = this.#codeOf(taxCode);
    const group = this.#group?.code === code ? this.#group : this.#startGroup(row, code);
    group.count += 1;
    group.amount += amount ?? 0n;
    this.counted.details += 1;
    this.counted.amount += amount ?? 0n;
    if (this.type !== 'posting' || settlementDate === null) return;
    this.depositDate ??= settlementDate;
    if (settlementDate === this.depositDate) return;
    const message = `This payment settles on ${settlementDate}, and the first on ${this.depositDate}. Send a file for each day.`;
    this.#fail(rules['deposit-date'], row.problem('settlementDate', message));
  }

  #startGroup(row: DetailRow, code: string): Group {
    this.#requireBalanced();
    if (this.type === 'posting' && this.#codesSeen.has(code)) {
      const message = `Tax type ${quote(code)} has come earlier in the file. Put its payments together.`;
      this.#fail(rules.grouping, row.problem('taxCode', message));
    }
    this.#codesSeen.add(code);
    return (this.#group = { code, count: 0, amount: 0n });
  }

  #requireBalanced(): void {
    if (this.type === 'posting' && this.#group)
      this.#failLine(
        rules.balance,
        `Tax type ${quote(this.#group.code)} has no balance record. Put one before this line.`,
      );
  }

  #balance(row: PositionalRow<typeof balance.columns>): void {
    const { code, count, amount } = this.#group ?? { count: 0, amount: 0n };
    this.#group = undefined;
    if (isAboutEnrollment(this.type))
      return this.#failLine(
        rules.structure,
        'A file of enrollments has no balance records. Remove this one.',
      );
    // An acknowledgment repeats the balance records that were wrong.
    if (isAnswer(this.type)) return;
    const { taxCode, groupCount, groupAmount } = row.values;
    const fail = (key: 'taxCode' | 'groupCount' | 'groupAmount', message: string): void =>
      this.#fail(rules.balance, row.problem(key, message));
    if (code !== undefined && this.#codeOf(taxCode) !== code)
      fail(
        'taxCode',
        `The records before this one are of tax type ${quote(code)}. Give it their code.`,
      );
    if (groupCount !== count)
      fail(
        'groupCount',
        `The tax type's records number ${count}, and this says ${groupCount ?? 'no number'}. Correct it, or look for a missing record.`,
      );
    if (groupAmount !== amount)
      fail(
        'groupAmount',
        `The tax type's records add up to ${figure(amount)}, and this says ${figure(groupAmount)}. Correct it, or their amounts.`,
      );
  }

  #close(row: PositionalRow<typeof trailer.columns>): void {
    this.#hasEnded = true;
    this.#requireBalanced();
    const { records, amount } = this.counted;
    const { recordCount } = row.values;
    const total = row.text('total') === '' ? 0n : row.values.total;
    if (recordCount !== records) {
      const message = `The file has ${records} records with its header and trailer, and this says ${recordCount ?? 'no number'}. Correct it, or look for a missing record.`;
      this.#fail(rules.trailer, row.problem('recordCount', message));
    }
    if (total !== amount) {
      const message = `The detail records add up to ${figure(amount)}, and this says ${figure(total)}. Correct it, or their amounts.`;
      this.#fail(rules.trailer, row.problem('total', message));
    }
  }
}

import { formatMoney, problemOnLine, quote } from '@fisc/formats';
import type { Field, Findings, IsoDate, RecordLayout, RecordLine } from '@fisc/formats';
import type { Item } from '../../items.js';
import type { ReadSummary } from '../../program.js';
import { checkCount, checkTotal, type Contents } from './envelope.js';
import type { Filing, FilingContext } from './filing.js';
import { voided } from './keyed-layouts.js';
import { keyedRules as rules, totalRules } from './rules.js';

type With<Fields> = RecordLayout & { readonly fields: Fields };

/** What tells the file of returns from the file of transmittals. */
export interface KeyedFile {
  readonly header: With<Record<'firstTracking' | 'lastTracking', Field<string>>>;
  readonly trailer: With<{ records: Field<number>; total: Field<bigint> }>;
  readonly payment: With<{ amount: Field<bigint> }>;
  /** The trailer's other counts, each with the record that it counts. */
  readonly counts: readonly (readonly [Field<number>, RecordLayout])[];
  open(first: RecordLine, context: FilingContext): Filing;
}

interface Batch {
  readonly header: RecordLine;
  readonly counts: Map<RecordLayout | undefined, number>;
  records: number;
  /** Null once an amount could not be read. */
  paid: bigint | null;
  first?: string;
}

const { tracking } = voided.fields;

/** Gathers a batch's records into filings, and balances it. */
export class KeyedBatches implements Contents {
  /** Each tracking number's first line. */
  readonly #firstLines = new Map<string, number>();
  /** Headers whose last tracking number is not their batch's, and so must be the file's. */
  readonly #unended: RecordLine[] = [];
  #batch: Batch | undefined;
  #filing: Filing | undefined;
  #first: string | undefined;
  /** The last filing's tracking number, and its last record's. */
  #last: string[] = [];
  #records = 0;
  #paid = 0n;

  constructor(
    private readonly file: KeyedFile,
    protected readonly findings: Findings,
    private readonly today: IsoDate,
  ) {}

  readData(line: RecordLine, fileDate: IsoDate): readonly Item[] {
    const { amount } = this.file.payment.fields;
    const unread = line.layout === this.file.payment ? amount.check(line) : undefined;
    const isAlone = unread !== undefined || line.layout === voided;
    const items = !isAlone && this.#filing?.includes(line) ? [] : this.flush();
    this.#tally(line);
    if (unread) this.findings.add(totalRules.amount, unread);
    else if (line.layout === voided) return [...items, this.#voidOf(line)];
    else (this.#filing ??= this.#open(line, fileDate)).add(line);
    return items;
  }

  flush(): readonly Item[] {
    const items = this.#filing?.close(this.findings) ?? [];
    this.#filing = undefined;
    return items;
  }

  readControl(line: RecordLine): void {
    if (line.layout === this.file.header)
      this.#batch = { header: line, counts: new Map(), records: 0, paid: 0n };
    else if (line.layout === this.file.trailer && this.#batch) this.#balance(line, this.#batch);
  }

  totals(): ReadSummary['totals'] {
    return { records: this.#records, amount: formatMoney(this.#paid) };
  }

  /** For the file's last record, when its last tracking number is known. */
  protected checkLastTracking(line: RecordLine): void {
    const { lastTracking } = this.file.header.fields;
    for (const header of this.#unended) this.#checkNamed(line, header, lastTracking, this.#last);
  }

  #open(first: RecordLine, fileDate: IsoDate): Filing {
    const earlierLineOf = (line: RecordLine): number | undefined => {
      const earlier = this.#firstLines.get(tracking.read(line) ?? '');
      return earlier !== undefined && earlier < first.number ? earlier : undefined;
    };
    return this.file.open(first, { today: this.today, fileDate, earlierLineOf });
  }

  #tally(line: RecordLine): void {
    const { payment } = this.file;
    const paid = line.layout === payment ? payment.fields.amount.read(line) : 0n;
    const number = tracking.raw(line).trim().toUpperCase();
    if (tracking.read(line) && !this.#firstLines.has(number))
      this.#firstLines.set(number, line.number);
    this.#records += 1;
    this.#paid += paid ?? 0n;
    this.#first ??= number;
    this.#last = this.#filing ? [this.#last[0] ?? number, number] : [number];
    const batch = this.#batch;
    if (!batch) return;
    batch.records += 1;
    batch.counts.set(line.layout, (batch.counts.get(line.layout) ?? 0) + 1);
    batch.paid = paid === null || batch.paid === null ? null : batch.paid + paid;
    batch.first ??= number;
  }

  #voidOf(line: RecordLine): Item {
    const { number } = line;
    const earlier = this.#firstLines.get(tracking.read(line) ?? '') ?? number;
    const message = `Line ${earlier} has the tracking number that this voids, and is not undone by it. Reverse it if it is void.`;
    const problem = earlier < number ? tracking.problem(line, message) : tracking.check(line);
    if (problem)
      this.findings.add(rules[earlier < number ? 'tracking-repeated' : 'tracking-number'], problem);
    const outcome = problem ? 'rejected' : 'accepted';
    return { kind: 'document', line: number, lastLine: number, outcome, amount: null };
  }

  #balance(line: RecordLine, { header, counts, records, paid, first }: Batch): void {
    const { trailer } = this.file;
    checkCount(this.findings, line, trailer.fields.records, records);
    for (const [field, layout] of this.file.counts)
      checkCount(this.findings, line, field, counts.get(layout) ?? 0);
    checkTotal(this.findings, line, trailer.fields.total, paid);
    this.#batch = undefined;
    if (first === undefined) return;
    const { firstTracking, lastTracking } = this.file.header.fields;
    this.#checkNamed(line, header, firstTracking, [first, this.#first ?? first]);
    if (!this.#last.includes(lastTracking.raw(header).trim().toUpperCase()))
      this.#unended.push(header);
  }

  #checkNamed(line: RecordLine, header: RecordLine, field: Field<string>, sound: string[]): void {
    const named = field.raw(header).trim().toUpperCase();
    if (sound.includes(named)) return;
    const message = `${field.name} on line ${header.number} is ${quote(named)}, and the records give ${quote(sound[0] ?? '')}. Check that none is missing.`;
    this.findings.add(rules['tracking-range'], problemOnLine(line.number, message));
  }
}

import { problemOnLine, type Findings } from '@fisc/formats';
import type { DetailLine, Filing, ScheduleRecord } from './filing.js';
import { isPlainVoid } from './record-edits.js';
import { payment, returnHeader, voided } from './records/filing.js';
import { st100 } from './records/forms.js';
import { rules, scheduleLimit } from './rules.js';

/** The records of one DLN, as they come. Their order among themselves is free. */
export class Gathering {
  readonly #singles = new Map<object, DetailLine>();
  readonly #schedules: ScheduleRecord[] = [];
  #lastLine = 0;
  #count = 0;

  constructor(
    readonly dln: string,
    readonly first: DetailLine,
    private readonly findings: Findings,
  ) {}

  add(line: DetailLine, name: string): void {
    const { layout } = line;
    this.#lastLine = line.number;
    this.#count++;
    if (![returnHeader(), payment(), voided(), st100()].some((single) => single === layout)) {
      if (this.#schedules.length <= scheduleLimit) this.#schedules.push({ ...line, name });
    } else if (this.#singles.has(layout)) {
      this.#reject(line, `has a second ${name} record. Give each filing a DLN of its own.`);
    } else this.#singles.set(layout, line);
  }

  /** Undefined if the records are neither a void nor a filing, which rejects the file. */
  close(): Filing | 'void' | undefined {
    const [heading, paid, crossReference, form] = [returnHeader, payment, voided, st100].map(
      (layout) => this.#singles.get(layout()),
    );
    if (crossReference && isPlainVoid(crossReference.layout, crossReference)) {
      if (this.#count === 1) return 'void';
      this.#reject(
        crossReference,
        'is void, and has other records. Take them out, or give the original DLN if this is a cross-reference.',
      );
    } else if (!heading || !paid) {
      const missing = heading
        ? 'payment record, which even a filing with no money has'
        : 'return header';
      this.#reject(this.first, `has no ${missing}. Send it with the DLN's other records.`);
    } else {
      const place = { line: this.first.number, lastLine: this.#lastLine };
      return {
        dln: this.dln,
        heading,
        paid,
        crossReference,
        form,
        schedules: this.#schedules,
        ...place,
      };
    }
    return undefined;
  }

  #reject(line: DetailLine, fault: string): void {
    this.findings.add(rules.filing, problemOnLine(line.number, `DLN ${this.dln} ${fault}`));
  }
}

import type { Field, Findings, Line } from '@fisc/formats';
import type { Serials } from './bank-file/serials.js';
import { header } from './records/control.js';
import { rules } from './rules.js';

const seriesOf = (dln: string): string => dln.slice(0, 4);
const numberOf = (dln: string): number => Number(dln.slice(4));
const dlnOf = (series: string, number: number): string => series + String(number).padStart(8, '0');

/** The DLNs that a header promises, against those that its records bring. */
export class DlnRun {
  readonly #voided = new Set<string>();
  #last: string | undefined;

  constructor(
    private readonly heading: Line,
    private readonly begin: string,
    private readonly end: string,
    private readonly findings: Findings,
  ) {}

  get serials(): Serials {
    const series = seriesOf(this.begin);
    return {
      ...{ series, first: numberOf(this.begin), last: numberOf(this.end) },
      ...{ line: this.heading, field: header.fields.beginDln },
      show: (number) => `DLN ${dlnOf(series, number)}`,
    };
  }

  holds(dln: string): boolean {
    return seriesOf(dln) === seriesOf(this.begin) && dln >= this.begin && dln <= this.end;
  }

  markVoided(dln: string): void {
    this.#voided.add(dln);
  }

  isVoided(dln: string): boolean {
    return this.#voided.has(dln);
  }

  /** Is given each DLN at its first record. */
  next(dln: string, field: Field<string>, line: Line): void {
    const last = this.#last;
    this.#last = dln;
    const report = (rule: keyof typeof rules, message: string): void =>
      this.findings.add(rules[rule], field.problem(line, message));
    if (last === undefined) {
      if (dln !== this.begin)
        report(
          'dln-first',
          `The first DLN is ${dln}, and the header begins at ${this.begin}. Correct the header, or send what is missing.`,
        );
    } else if (!this.holds(dln)) {
      report(
        'dln-range',
        `DLN ${dln} is outside the header's range, ${this.begin} to ${this.end}. Correct the one or the other.`,
      );
      // What follows is judged as if this one had been right.
      this.#last = dlnOf(seriesOf(last), numberOf(last) + 1);
    } else if (numberOf(dln) !== numberOf(last) + 1) {
      report(
        'dln-sequence',
        `DLN ${dln} follows ${last}. Send each DLN once and in order, with a void record for any that was not used.`,
      );
    }
  }

  close(): void {
    const last = this.#last;
    if (last === this.end) return;
    const message = `The header ends at DLN ${this.end}, and the last in the file is ${last ?? 'missing'}. Correct the header, or send what is missing.`;
    this.findings.add(rules['dln-last'], header.fields.endDln.problem(this.heading, message));
  }
}

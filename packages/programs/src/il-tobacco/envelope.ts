import { problemOnLine, type Findings, type RecordLine } from '@fisc/formats';
import { endOfFile, header } from './records/envelope.js';
import { rules } from './rules.js';
import type { Submission } from './submission.js';

/** A header, with its fields as they were written, and what came under it. */
export interface Section {
  readonly line: number;
  readonly transmitterId: string;
  readonly jobType: string;
  readonly submissions: Submission[];
}

export type TransmissionFault = 'BAD TRANSMISSION' | 'OUT OF BALANCE';

const faultLimit = 100;

/** The headers and the end-of-file record, by which a transmission stands or falls. */
export class Envelope {
  readonly sections: Section[] = [];
  fault: TransmissionFault | undefined;
  /** Nothing further can be told from the file. */
  isAbandoned = false;
  /** As the guide counts them: all but the end-of-file record. */
  recordCount = 0;
  #lastLine = 0;
  #hasEnded = false;

  constructor(private readonly findings: Findings) {}

  /** Gives the section of a record that is not the envelope's own. */
  take(line: RecordLine): Section | undefined {
    const section = this.sections.at(-1);
    const isOwn = line.layout ? line.layout === header : /^\s*\*/.test(line.text);
    this.#lastLine = line.number;
    if (this.#hasEnded) {
      const message = 'This comes after the end-of-file record. Send one file at a time.';
      this.#abandon('end-of-file', line, message);
    } else if (!section && line.layout !== header) {
      const message =
        'The file does not start with a header. Its first line must be 13 asterisks, HDR, the transmitter ID, the job type and H.';
      this.#abandon('header', line, message);
    } else if (line.layout === endOfFile) this.#end(line);
    else {
      this.recordCount += 1;
      if (!isOwn) return section;
      this.#open(line);
    }
    return undefined;
  }

  finish(): void {
    if (this.#hasEnded || this.isAbandoned) return;
    const message =
      'The file has no end-of-file record, so it may have been cut short. Send it again, whole.';
    this.#reject('end-of-file', this.#lastLine, message);
  }

  #open(line: RecordLine): void {
    this.#checkNotEmpty();
    if (!line.layout) {
      const message =
        'This is neither a header nor an end-of-file record. Write 13 asterisks, and then HDR or EOF.';
      return this.#abandon('header', line, message);
    }
    const { transmitterId, jobType } = header.fields;
    this.sections.push({
      line: line.number,
      transmitterId: transmitterId.raw(line),
      jobType: jobType.raw(line),
      submissions: [],
    });
    this.#checkFields('header', line);
  }

  #end(line: RecordLine): void {
    this.#hasEnded = true;
    this.#checkNotEmpty();
    this.#checkFields('end-of-file', line);
    const field = endOfFile.fields.recordCount;
    const stated = field.read(line);
    if (stated === null || stated === this.recordCount) return;
    const message = `The file says that it has ${stated} records, but has ${this.recordCount}. Count every header, and not this record.`;
    this.findings.add(rules['record-count'], field.problem(line, message));
    this.fault ??= 'OUT OF BALANCE';
  }

  #checkNotEmpty(): void {
    const section = this.sections.at(-1);
    if (section?.submissions.length !== 0) return;
    const message = 'No return or debit follows this header. Add it, or leave the header out.';
    this.#reject('header', section.line, message);
  }

  #checkFields(rule: 'header' | 'end-of-file', line: RecordLine): void {
    const layout = rule === 'header' ? header : endOfFile;
    for (const problem of layout.check(line)) {
      this.findings.add(rules[rule], problem);
      this.#fail();
    }
    if (line.text.slice(layout.length).trim() === '') return;
    const message = `This record ends at column ${layout.length}, but the line runs on. Put each record on a line of its own.`;
    this.#abandon(rule, line, message);
  }

  #abandon(rule: 'header' | 'end-of-file', line: RecordLine, message: string): void {
    this.#reject(rule, line.number, message);
    this.isAbandoned = true;
  }

  #reject(rule: 'header' | 'end-of-file', line: number, message: string): void {
    this.findings.add(rules[rule], problemOnLine(line, message));
    this.#fail();
  }

  #fail(): void {
    this.fault = 'BAD TRANSMISSION';
    this.isAbandoned ||= this.findings.rejections >= faultLimit;
  }
}

import type { Field, RecordLine } from '@fisc/formats';
import { rules } from './rules.js';
import type { Submission } from './submission.js';

const largest = 99_999;

/** The number of a run's nth record. Five digits run out, and then start again. */
export function sequenceNumber(nth: number): number {
  return ((nth - 1) % largest) + 1;
}

/** Follows one run of sequence numbers, so that one wrong number is one finding. */
export class Sequence {
  #count = 0;
  #last: number | null = 0;

  check(submission: Submission, line: RecordLine, field: Field<number>, mayRestart = false): void {
    const [given, last] = [field.read(line), this.#last];
    if (mayRestart && given === 1) this.#count = 0;
    const byCount = sequenceNumber(++this.#count);
    const byLast = last === null ? byCount : sequenceNumber(last + 1);
    this.#last = given;
    if (given === byLast || (given === byCount && (given !== last || mayRestart))) return;
    if (given === 0 && last === largest) return;
    const fault = given === null ? 'is not five digits' : `${field.raw(line)} is out of order`;
    const message = `Sequence number ${fault}. Write ${field.write(byLast)}.`;
    submission.flag(rules.sequence, line, field, message);
  }
}

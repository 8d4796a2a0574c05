import type { Field, Findings, Line } from '@fisc/formats';
import type { Register, SerialRun } from '../../register.js';
import { serialRules } from './rules.js';

/** The numbers that a file takes up, which go on from file to file. */
export interface Serials extends Omit<SerialRun, 'key'> {
  readonly series: string;
  readonly line: Line;
  readonly field: Field<unknown>;
  /** As in `DLN SB2600000007`. */
  readonly show: (number: number) => string;
}

/** A gap is only a warning: the missing file may be one that was rejected, and is still to come. */
export async function checkSerials(
  register: Register,
  { program, key }: { program: string; key: string },
  { series, first, last, line, field, show }: Serials,
  findings: Findings,
): Promise<void> {
  // A copy of a file that has posted is named as that, by intake.
  const posted = (await register.postedRuns(program, series)).filter((run) => run.key !== key);
  const used = posted.find((run) => run.first <= last && run.last >= first);
  if (used) {
    const message = `${show(Math.max(first, used.first))} was used by the file created at ${used.key}, which has posted. If this file is another, give it numbers of its own.`;
    return findings.add(serialRules['number-used'], field.problem(line, message));
  }
  const before = posted.findLast((run) => run.last < first);
  if (!before || before.last + 1 === first) return;
  const message = `${show(first)} does not follow ${show(before.last)}, the last before it to post. Ask the bank for the file that lies between.`;
  findings.add(serialRules['number-gap'], field.problem(line, message));
}

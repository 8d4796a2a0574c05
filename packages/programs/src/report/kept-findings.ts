import { byPlace } from '@fisc/formats';
import type { Finding } from '../program.js';

/** So many findings of a file are kept. The rest are only counted. */
export const findingLimit = 10_000;

/** Room for the last errors, which are where a file's controls, and so its rejection, are. */
const tailLimit = 200;

/** Keeps a file's findings up to the limit. No number of warnings crowds out an error. */
export class KeptFindings {
  errors = 0;
  total = 0;
  private readonly firstErrors: Finding[] = [];
  private lastErrors: Finding[] = [];
  private readonly warnings: Finding[] = [];

  add(findings: readonly Finding[]): void {
    for (const finding of findings) {
      if (finding.severity === 'warning') {
        if (this.warnings.length < findingLimit) this.warnings.push(finding);
      } else if (++this.errors <= findingLimit - tailLimit) this.firstErrors.push(finding);
      else this.lastErrors.push(finding);
    }
    this.lastErrors = this.lastErrors.slice(-tailLimit);
    this.total += findings.length;
  }

  /** In the order of the file. */
  list(): Finding[] {
    const all = [...this.firstErrors, ...this.lastErrors, ...this.warnings];
    return all.slice(0, findingLimit).sort(byPlace);
  }
}

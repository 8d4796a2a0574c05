import { byPlace, toFinding, type Finding, type RuleHeading } from '@fisc/formats';
import type { FileText, Span } from '../json/text.js';
import { limits, rules } from '../rules.js';
import { labelOf, type Field } from '../worksheet/form.js';

/** What is wrong, before it is placed. */
export interface Fault {
  readonly rule: RuleHeading;
  readonly message: string;
}

/** The findings of one form. */
export class Faults {
  private readonly findings: Finding[] = [];

  constructor(private readonly text: FileText) {}

  add(rule: RuleHeading, span: Span, message: string, field?: Field): void {
    const room = limits.findingsPerForm - this.findings.length;
    if (room < 0) return;
    const place = this.text.place(span, field ? labelOf(field) : null);
    const more = `The form has more than ${limits.findingsPerForm} findings. Mend those listed, and check it again.`;
    this.findings.push(
      room > 0
        ? toFinding(rule, { ...place, message })
        : toFinding(rules['too-many'], { ...place, field: null, message: more }),
    );
  }

  list(): Finding[] {
    return this.findings.toSorted(byPlace);
  }
}

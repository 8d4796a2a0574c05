import type { Findings, RuleHeading } from './rule.js';

/** Stops a reading at a fault after which nothing more can be told. */
export class Unreadable extends Error {
  constructor(
    readonly heading: RuleHeading,
    readonly line: number,
    message: string,
    readonly place: { column: number; length: number; field: string } | null = null,
  ) {
    super(message);
  }

  addTo(findings: Findings): void {
    const { column = null, length = null, field = null } = this.place ?? {};
    findings.add(this.heading, { line: this.line, column, length, field, message: this.message });
  }
}

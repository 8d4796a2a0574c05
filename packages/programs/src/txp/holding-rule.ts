import type { Findings, Rule } from '@fisc/formats';
import type { Fault, FaultReason } from '../items.js';

/** A rule that holds a payment says under which reason it waits in suspense. */
export interface TxpRule<Subject> extends Rule<Subject> {
  readonly reason?: FaultReason;
}

export function suspends<Subject>(
  code: string,
  reason: FaultReason,
  check: Rule<Subject>['check'],
): TxpRule<Subject> {
  return { code, level: 'holds-item', check, reason };
}

/** Runs every rule. The first that holds the payment gives its fault. */
export function faultOf<Subject>(
  findings: Findings,
  rules: readonly TxpRule<Subject>[],
  subject: Subject,
): Fault | null {
  const held = findings.check(rules, subject);
  if (!held) return null;
  return { reason: held.rule.reason ?? 'conflicting-details', detail: held.problem.message };
}

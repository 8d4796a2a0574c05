import type { Findings, Problem, RuleHeading, x12 } from '@fisc/formats';
import type { DocumentItem, Item } from '../items.js';
import type { ReturnPart } from '../return-parts.js';
import type { EndedSet, OpenSet } from './contract.js';

export class SetInHand implements OpenSet {
  readonly isa: x12.Segment;
  readonly gs: x12.Segment;
  private isHeld = false;

  constructor(
    readonly envelope: x12.TransactionSet,
    readonly st: x12.Segment,
    readonly guide: x12.Guide,
    readonly isTest: boolean,
    private readonly findings: Findings,
    private readonly parts: ReturnPart[],
  ) {
    this.gs = envelope.group.header;
    this.isa = envelope.group.interchange.header;
  }

  get isSound(): boolean {
    return this.envelope.codes.length === 0;
  }

  get isRejected(): boolean {
    return this.isHeld || !this.isSound;
  }

  add(rule: RuleHeading, problem: Problem): void {
    this.findings.add(rule, problem);
    this.isHeld ||= rule.level === 'holds-item';
  }

  addAlone(rule: RuleHeading, problem: Problem): void {
    this.findings.add(rule, problem);
  }

  addPart(part: ReturnPart): void {
    this.parts.push(part);
  }
}

/** A set that is kept and posts nothing. */
export function documentOf({ line, lastLine, codes }: x12.TransactionSet): DocumentItem {
  const outcome = codes.length > 0 ? 'rejected' : 'accepted';
  return { kind: 'document', line, lastLine, outcome, amount: null };
}

export function finalItems({ set, items }: EndedSet): readonly Item[] {
  return set.isRejected ? items.map((item) => ({ ...item, outcome: 'rejected' })) : items;
}

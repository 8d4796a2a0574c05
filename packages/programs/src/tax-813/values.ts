import { x12 } from '@fisc/formats';
import type { RuleBook } from '../reference/rule-book.js';
import type { OpenSet } from '../x12/index.js';

/** Reports what breaks a guide's rules in one set. */
export class SetValues<Name extends string> {
  constructor(
    readonly set: OpenSet,
    private readonly rules: RuleBook<Name>,
  ) {}

  flag(rule: Name, segment: x12.Segment, position: number, message: string): void {
    this.set.add(this.rules[rule], segment.problem(position, message));
  }

  /** @param fault The rest of a sentence that starts with the element and its value. */
  refuse(rule: Name, segment: x12.Segment, position: number, fault: string): null {
    this.flag(rule, segment, position, `${x12.valueIn(segment, position)} ${fault}`);
    return null;
  }

  /** For an item that is rejected while the rest of its set stands. */
  flagAlone(rule: Name, segment: x12.Segment, position: number, message: string): void {
    this.set.addAlone(this.rules[rule], segment.problem(position, message));
  }
}

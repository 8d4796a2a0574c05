import { Findings, type Finding, type Problem, type RuleHeading } from '@fisc/formats';

/**
 * A filing is judged once its last record has come. Sorted a batch at a time, its findings would
 * come in an order that depends on how the bytes arrive, so they keep the order they were made in.
 */
export class FindingsInOrder extends Findings {
  readonly #made: Finding[] = [];

  override add(heading: RuleHeading, problem: Problem): void {
    super.add(heading, problem);
    this.#made.push(...super.take());
  }

  override take(): Finding[] {
    return this.#made.splice(0);
  }
}

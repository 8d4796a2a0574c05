/** A small seeded generator (xorshift), so that a sample is the same on every machine. */
export class Random {
  private state: number;

  constructor(seed: number) {
    this.state = Math.imul(seed + 1, 0x9e3779b1) ^ 0x5bd1e995 || 1;
    for (let round = 0; round < 4; round++) this.below(1);
  }

  /** A whole number from 0 up to, and without, the limit. */
  below(limit: number): number {
    this.state ^= this.state << 13;
    this.state ^= this.state >>> 17;
    this.state ^= this.state << 5;
    return Math.floor(((this.state >>> 0) / 2 ** 32) * limit);
  }

  pick<Choice>(choices: readonly Choice[]): Choice {
    return choices[this.below(choices.length)] as Choice;
  }

  /** From a dollar up to the limit. Most amounts are small, as real ones are. */
  cents(limit: number): bigint {
    return BigInt(100 + this.below(this.below(limit - 100)));
  }
}

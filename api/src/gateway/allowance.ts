/** Counts what each holder has open in this process, up to a limit. */
export class Allowance<Holder> {
  readonly #counts = new Map<Holder, number>();

  constructor(private readonly limit: number) {}

  /** Gives the function that returns the place, or nothing if none is left. */
  take(holder: Holder): (() => void) | undefined {
    const count = this.#counts.get(holder) ?? 0;
    if (count >= this.limit) return undefined;
    this.#counts.set(holder, count + 1);
    return () => {
      const left = (this.#counts.get(holder) ?? 1) - 1;
      if (left > 0) this.#counts.set(holder, left);
      else this.#counts.delete(holder);
    };
  }
}

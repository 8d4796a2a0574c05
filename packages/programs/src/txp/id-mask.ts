/** What a mask may be written with. It is never run as a regular expression. */
export const maskSyntax = /^[#@?A-Z\d-]+(\[[#@?A-Z\d-]+\])?$/;

const slots: Readonly<Record<string, string>> = { '#': '\\d', '@': '[A-Z]', '?': '[A-Z\\d]' };
const patternOf = (character: string): string => slots[character] ?? character;

/** The shape of an identifier, such as `1############`. */
export class IdMask {
  readonly shortest: number;
  readonly longest: number;
  /** The mask without its brackets. */
  readonly shape: string;
  private readonly pattern: RegExp;

  constructor(mask: string) {
    if (!maskSyntax.test(mask)) throw new Error(`"${mask}" is not a mask.`);
    const [required = '', optional = ''] = mask.split(/[[\]]/);
    this.shape = required + optional;
    this.shortest = required.length;
    this.longest = this.shape.length;
    const tail = [...optional].reduceRight((rest, each) => `(?:${patternOf(each)}${rest})?`, '');
    this.pattern = new RegExp(`^${[...required].map(patternOf).join('')}${tail}$`);
  }

  fits(id: string): boolean {
    return this.pattern.test(id);
  }

  /** Such as "8 digits", "1 and then 12 digits" or "6 characters, like AA0001". */
  get inWords(): string {
    const [, start = '', digits] = /^([A-Z\d-]*)(#+)$/.exec(this.shape) ?? [];
    if (!digits) {
      const range = this.shortest < this.longest ? `${this.shortest} to ` : '';
      return `${range}${this.longest} characters, like ${this.example('1')}`;
    }
    const fewest = Math.max(0, this.shortest - start.length);
    const count = fewest === digits.length ? fewest : `${fewest} to ${digits.length}`;
    return `${start && `${start} and then `}${count} digits`;
  }

  /** An identifier that fits, and ends in as many of these digits as it has room for. */
  example(digits: string): string {
    const shape = this.shape.slice(0, Math.max(this.shortest, digits.length));
    const rest = [...digits];
    const filled = [...shape].reverse().map((slot) => {
      if (slot === '#' || slot === '?') return rest.pop() ?? '0';
      return slot === '@' ? 'A' : slot;
    });
    return filled.reverse().join('');
  }
}

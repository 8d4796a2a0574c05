import { centsLimit, x12 } from '@fisc/formats';
import type { OpenSet } from '../x12/index.js';
import type { SupplierForm } from './codes/forms.js';
import { formOfProduct, whyRefused } from './codes/products.js';
import { rules } from './rules.js';
import { terminalPattern, type IndianaSettings } from './settings.js';

/** The agency's settings, ready for look-ups. */
export class Agency {
  readonly terminals: ReadonlySet<string>;
  readonly #products: ReadonlyMap<string, SupplierForm>;

  constructor(readonly settings: IndianaSettings) {
    this.terminals = new Set(settings.terminals.map(({ number }) => number));
    this.#products = new Map(
      settings.products.map(({ product, form }) => [product, form as SupplierForm]),
    );
  }

  formOf(product: string): SupplierForm | undefined {
    return this.#products.get(product) ?? formOfProduct(product);
  }
}

export function magnitude(amount: bigint): bigint {
  return amount < 0n ? -amount : amount;
}

/** Hundredths of a gallon, for a sentence. */
export function showGallons(gallons: bigint): string {
  return (gallons / 100n).toLocaleString('en-US');
}

const decimal = /^-?(\d+\.?\d*|\.\d+)$/;

/**
 * Reads the values of one set, and reports those that break the guide's rules. What is absent, or
 * breaks the syntax, has had its finding from the map, and is null here.
 */
export class Values {
  constructor(
    readonly set: OpenSet,
    readonly agency: Agency,
  ) {}

  flag(rule: keyof typeof rules, segment: x12.Segment, position: number, message: string): void {
    this.set.add(rules[rule], segment.problem(position, message));
  }

  /** @param fault The rest of a sentence that starts with the element and its value. */
  refuse(rule: keyof typeof rules, segment: x12.Segment, position: number, fault: string): null {
    this.flag(rule, segment, position, `${x12.valueIn(segment, position)} ${fault}`);
    return null;
  }

  /** TIA04, in hundredths. */
  gallons(tia: x12.Segment | undefined): bigint | null {
    if (!tia) return null;
    const gallons = tia.hundredths(4);
    if (gallons === null && !decimal.test(tia.value(4))) return null;
    if (gallons === null || gallons % 100n !== 0n)
      this.refuse('gallons', tia, 4, 'is not whole gallons. Round it to the nearest.');
    else if (magnitude(gallons) > centsLimit)
      return this.refuse('gallons', tia, 4, 'has more than 12 digits. Check the figure.');
    return gallons;
  }

  /** TIA02, in cents. */
  dollars(tia: x12.Segment | undefined): bigint | null {
    if (!tia || !decimal.test(tia.value(2))) return null;
    const cents = tia.hundredths(2);
    if (cents !== null && magnitude(cents) <= centsLimit) return cents;
    const fault = 'is not an amount that can be filed. Write up to 12 digits, and two decimals.';
    return this.refuse('dollars', tia, 2, fault);
  }

  /** An FEIN or an SSN. */
  tin(segment: x12.Segment, position: number): string | null {
    const tin = segment.value(position);
    if (tin === '') return null;
    if (/\D|^0+$|^9+$/.test(tin)) {
      const fault = 'is no FEIN or SSN. Write the real one, in digits alone.';
      return this.refuse('id-number', segment, position, fault);
    }
    if (tin.length === 9) return tin;
    const fault = `has ${tin.length} digits. Write all nine, with any leading zeros.`;
    return this.refuse('id-length', segment, position, fault);
  }

  terminal(segment: x12.Segment, position: number): string | null {
    const number = segment.value(position);
    if (number === '') return null;
    if (!terminalPattern.test(number)) {
      const fault = "is no terminal control number. Write the IRS's, as in T35IN3202.";
      return this.refuse('terminal', segment, position, fault);
    }
    const { terminals } = this.agency;
    if (terminals.size === 0 || terminals.has(number)) return number;
    const fault = "is not in the agency's list of terminals. Check it against the IRS's.";
    return this.refuse('terminal', segment, position, fault);
  }

  /** A product code, with the supplier's form that it goes on. */
  product(segment: x12.Segment, position: number): { code: string; form: SupplierForm } | null {
    const code = segment.value(position);
    const form = this.agency.formOf(code);
    if (form) return { code, form };
    return code === '' ? null : this.refuse('product', segment, position, whyRefused(code));
  }
}

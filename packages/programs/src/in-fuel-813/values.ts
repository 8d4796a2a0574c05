import type { x12 } from '@fisc/formats';
import { FuelValues, type Places } from '../tax-813/index.js';
import type { OpenSet } from '../x12/index.js';
import type { SupplierForm } from './codes/forms.js';
import { formOfProduct, whyRefused } from './codes/products.js';
import { isState } from './codes/states.js';
import { rules } from './rules.js';
import type { IndianaSettings } from './settings.js';

/** The agency's settings, ready for look-ups. */
export class Agency implements Places {
  readonly exampleTerminal = 'T35IN3202';
  readonly isState = isState;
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

/** Hundredths of a gallon, for a sentence. */
export function showGallons(gallons: bigint): string {
  return (gallons / 100n).toLocaleString('en-US');
}

/** Adds Indiana's products to what any fuel report reads. */
export class Values extends FuelValues<keyof typeof rules> {
  constructor(
    set: OpenSet,
    readonly agency: Agency,
  ) {
    super(set, rules, agency);
  }

  /** A product code, with the supplier's form that it goes on. */
  product(segment: x12.Segment, position: number): { code: string; form: SupplierForm } | null {
    const code = segment.value(position);
    const form = this.agency.formOf(code);
    if (form) return { code, form };
    return code === '' ? null : this.refuse('product', segment, position, whyRefused(code));
  }
}

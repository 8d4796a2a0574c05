import type { IsoDate } from '@fisc/formats';
import { rowInEffect } from '../settings/declared.js';
import { localSettings, type Locality, type RowOf } from './settings.js';

/** Dated rows by their key, so that a look-up sees only one key's history. */
class DatedRows<Row extends { readonly from: IsoDate }> {
  readonly #histories = new Map<string, Row[]>();

  constructor(rows: readonly Row[], keyOf: (row: Row) => string) {
    for (const row of rows) {
      const key = keyOf(row);
      const history = this.#histories.get(key);
      if (history) history.push(row);
      else this.#histories.set(key, [row]);
    }
  }

  get keys(): string[] {
    return [...this.#histories.keys()];
  }

  history(key: string): readonly Row[] {
    return this.#histories.get(key) ?? [];
  }

  /** The row in effect of the first key that has one. */
  find(on: IsoDate, ...keys: string[]): Row | undefined {
    for (const key of keys) {
      const row = rowInEffect(this.history(key), on);
      if (row) return row;
    }
    return undefined;
  }
}

interface Taxed {
  readonly locality: string;
  readonly taxType: string;
  readonly rateType: string;
}

const rateKey = ({ locality, taxType, rateType }: Taxed): string =>
  `${locality} ${taxType} ${rateType}`;

/** The agency's tables, indexed once for a whole file. */
export class LocalTables {
  readonly hasLocalities: boolean;
  readonly hasRates: boolean;
  readonly #localities: DatedRows<Locality>;
  readonly #rates: DatedRows<RowOf<'rates'>>;
  readonly #discounts: DatedRows<RowOf<'discounts'>>;
  readonly #penalties: DatedRows<RowOf<'penalties'>>;
  readonly #interest: DatedRows<RowOf<'interest'>>;

  constructor(settings: unknown) {
    const { localities, rates, discounts, penalties, interest } = localSettings.parse(settings);
    this.hasLocalities = localities.length > 0;
    this.hasRates = rates.length > 0;
    this.#localities = new DatedRows(localities, ({ code }) => code);
    this.#rates = new DatedRows(rates, rateKey);
    this.#discounts = new DatedRows(discounts, (row) => `${row.locality} ${row.taxType}`);
    this.#penalties = new DatedRows(penalties, ({ locality }) => locality);
    this.#interest = new DatedRows(interest, ({ locality }) => locality);
  }

  locality(code: string, on: IsoDate): Locality | undefined {
    return this.#localities.find(on, code);
  }

  /** All that there are on a day, in the order of their codes. */
  localities(on: IsoDate): Locality[] {
    return this.#localities.keys.sort().flatMap((code) => this.locality(code, on) ?? []);
  }

  rate(taxed: Taxed, on: IsoDate): RowOf<'rates'> | undefined {
    return this.#rates.find(on, rateKey(taxed));
  }

  discount({ locality, taxType }: Taxed, on: IsoDate): RowOf<'discounts'> | undefined {
    return this.#discounts.find(on, `${locality} ${taxType}`, `${locality} `, ` ${taxType}`, ' ');
  }

  penalty(locality: string, on: IsoDate): RowOf<'penalties'> | undefined {
    return this.#penalties.find(on, locality, '');
  }

  interest(locality: string, on: IsoDate): RowOf<'interest'> | undefined {
    return this.#interest.find(on, locality, '');
  }

  /** The days on which a locality's interest rate may change, in no order. */
  interestChanges(locality: string): IsoDate[] {
    return [locality, ''].flatMap((key) => this.#interest.history(key).map(({ from }) => from));
  }
}

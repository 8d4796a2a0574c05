import { rowInEffect, type SettingParts, type SettingsOf } from '../settings/declared.js';
import { choiceOf, codeLike, valueTypes } from '../settings/value-types.js';
import { productGroup } from './products.js';

export const productCodeType = codeLike(
  /^[A-Z\d]{3}$/,
  'a product code of three characters, as in 065',
);

/** To be spread into a fuel program's `declareSettings`. */
export const fuelSettingParts = {
  rates: {
    label: 'Tax rates',
    help:
      'Dollars a gallon, by schedule, for loads dated on or after a day. A row for a product ' +
      'outranks one for its rollup code, and that one a row for no product. A credit is taken ' +
      'off the tax. Gallons with no row bear no tax.',
    // prettier-ignore
    columns: {
      from:     { label: 'From',     type: valueTypes.date },
      schedule: { label: 'Schedule', type: codeLike(/^\d[A-Z\d]{0,5}$/, 'a schedule code, as in 5') },
      product:  { label: 'Product',  type: productCodeType, isOptional: true },
      form:     { label: 'Form',     type: valueTypes.words, isOptional: true },
      rate:     { label: 'Rate',     type: valueTypes.rate },
      effect:   { label: 'Effect',   type: choiceOf('tax', 'credit'), isOptional: true },
    },
    key: ['from', 'schedule', 'product', 'form'],
    initial: [],
  },
  taxedGallons: {
    label: 'Gallons that are taxed',
    help: 'Where a load does not give these, its net, billed or gross gallons stand in, in that order.',
    type: choiceOf('billed', 'net', 'gross'),
    initial: 'billed',
  },
} as const satisfies SettingParts;

export type FuelSettings = SettingsOf<typeof fuelSettingParts>;
export type FuelRate = FuelSettings['rates'][number];

/** Gives the rate of one schedule and product of a form on any day. */
export function ratesFor(
  rates: readonly FuelRate[],
  { form, schedule, product }: Pick<FuelRate, 'form' | 'schedule' | 'product'>,
): (day: string) => FuelRate | undefined {
  const own = rates.filter((rate) => rate.schedule === schedule);
  const ranks = [product, productGroup(product), '']
    .flatMap((code) =>
      [form.toUpperCase(), ''].map((name) =>
        own.filter((rate) => rate.product === code && rate.form.toUpperCase() === name),
      ),
    )
    .filter((rows) => rows.length > 0);
  return (day) => {
    for (const rows of ranks) {
      const rate = rowInEffect(rows, day);
      if (rate) return rate;
    }
    return undefined;
  };
}

import { monthEnd, type IsoDate } from '@fisc/formats';

// prettier-ignore
const places = [
  'Bluff', 'Cedar', 'Delta', 'Elm', 'Fox Run', 'Granite', 'Harbor', 'Juniper', 'Lakeside',
  'Meadow', 'Northgate', 'Prairie', 'Quarry', 'Redbud', 'Summit', 'Tamarack', 'Willow',
];
// prettier-ignore
const trades = [
  'Bakery', 'Cabinets', 'Dental', 'Electric', 'Freight', 'Grocers', 'Hardware', 'Motors',
  'Nursery', 'Plumbing', 'Printing', 'Roofing', 'Supply',
];
const forms = ['LLC', 'Inc', 'Co'];

export const sampleTaxTypes = ['withholding', 'sales', 'corporate'] as const;

export interface SampleTaxpayer {
  readonly accountNumber: string;
  readonly name: string;
  readonly tin: string;
  readonly taxType: (typeof sampleTaxTypes)[number];
}

function nth<Choice>(choices: readonly Choice[], index: number): Choice {
  return choices[index % choices.length] as Choice;
}

/**
 * The made-up taxpayer with a given index. Every program's sample draws on the same ones, so a
 * sample of accounts registers all who appear in any other sample of the same size.
 */
export function sampleTaxpayer(index: number): SampleTaxpayer {
  const name = `${nth(places, index)} ${nth(trades, index)} ${nth(forms, index >> 1)}`;
  return {
    accountNumber: String(20_000_000 + index),
    name,
    // No real employer's number starts with 07.
    tin: `07${String(index + 1).padStart(7, '0')}`,
    taxType: nth(sampleTaxTypes, index),
  };
}

/** A period of 2026, up to September, that suits the tax type's filing frequency. */
export function samplePeriodEnd(taxType: string, choice: number): IsoDate {
  const month = taxType === 'corporate' ? 3 * (1 + (choice % 3)) : 1 + (choice % 9);
  return monthEnd(2026, month) ?? '2026-01-31';
}

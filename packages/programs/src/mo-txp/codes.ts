import type { PaymentType } from '../items.js';
import type { TaxTypeDefinition } from '../program.js';
import type { TaxTypeCode } from '../txp/convention.js';

// prettier-ignore
export const taxTypes: readonly TaxTypeDefinition[] = [
  { slug: 'withholding',   name: 'Withholding' },
  { slug: 'corporate',     name: 'Corporate income' },
  { slug: 'sales',         name: 'Sales' },
  { slug: 'consumers-use', name: "Consumer's use" },
  { slug: 'vendors-use',   name: "Vendor's use" },
];

/** The one code that files a return as well as paying it. */
export const withholdingReturnCode = '0115A';

// prettier-ignore
const codeTable: readonly (readonly [string, string, PaymentType, string])[] = [
  ['0115A', 'withholding',   'return',    'MO-941 return and payment'],
  ['0115P', 'withholding',   'estimated', 'Quarter-monthly withholding'],
  ['0219C', 'corporate',     'estimated', 'MO-1120ES estimated tax'],
  ['0229C', 'corporate',     'return',    'MO-1120 balance due'],
  ['04199', 'sales',         'return',    'Sales tax return or bill'],
  ['04201', 'sales',         'estimated', 'Quarter-monthly sales tax, week 1'],
  ['04202', 'sales',         'estimated', 'Quarter-monthly sales tax, week 2'],
  ['04203', 'sales',         'estimated', 'Quarter-monthly sales tax, week 3'],
  ['04204', 'sales',         'estimated', 'Quarter-monthly sales tax, week 4'],
  ['04205', 'sales',         'estimated', 'Quarter-monthly sales tax, supplement 5'],
  ['04206', 'sales',         'estimated', 'Quarter-monthly sales tax, supplement 6'],
  ['04207', 'sales',         'estimated', 'Quarter-monthly sales tax, supplement 7'],
  ['04498', 'vendors-use',   'return',    "Vendor's use tax return or bill"],
  ['04598', 'consumers-use', 'return',    "Consumer's use tax return or bill"],
];

export const taxTypeCodes: ReadonlyMap<string, TaxTypeCode> = new Map(
  codeTable.map(([code, taxType, paymentType, name]) => [
    code,
    { code, taxType, paymentType, name },
  ]),
);

/** Missouri banks its taxes in three accounts. The use taxes go with sales tax. */
export type Fund = 'withholding' | 'corporate' | 'sales';

export function fundOf(taxType: string): Fund {
  return taxType === 'withholding' || taxType === 'corporate' ? taxType : 'sales';
}

/** An entry's identification number is its fund's prefix and the Missouri tax ID. */
// prettier-ignore
export const funds: Readonly<Record<Fund, { idPrefix: string; batchLabel: string }>> = {
  withholding: { idPrefix: '0115000', batchLabel: 'Withholding' },
  corporate:   { idPrefix: '0219000', batchLabel: 'Corporate' },
  sales:       { idPrefix: '0420000', batchLabel: 'Sales' },
};

export const individualIdPattern = /^0(115|219|420)000\d{8}$/;

import { x12 } from '@fisc/formats';
import type { SupplierForm } from './forms.js';

/** The last three are the sections of the paper forms. `E##` is `E00` to `E99`. */
type MatrixRow = readonly [
  codes: string,
  form: SupplierForm,
  own: string,
  sf401: string,
  ft501: string,
];

// prettier-ignore
export const productMatrix: readonly MatrixRow[] = [
  ['065 125 E## M##',                         'MF-360', 'A', 'A', 'A'],
  ['061',                                     'MF-360', 'A', 'B', 'A'],
  ['073 074 145 147',                         'MF-360', 'B', 'B', 'B'],
  ['231 282',                                 'MF-360', 'C', 'A', 'A'],
  ['092 100 130 152',                         'MF-360', 'C', 'B', 'B'],
  ['052 055 058 059 075 076 090 091 121',     'MF-360', 'C', 'C', 'B'],
  ['126 150 196 198 199 223 248 249 265',     'MF-360', 'C', 'C', 'B'],
  ['153 154 161 167 226 227 232 285 B## D##', 'SF-900', '',  'A', 'A'],
  ['093 101 146 148',                         'SF-900', '',  'B', 'B'],
  ['283',                                     'SF-900', '',  '',  ''],
];

/** Why the guide refuses a code that it lists, as the end of a sentence. */
// prettier-ignore
export const refusedProducts: readonly (readonly [codes: string, reason: string])[] = [
  ['072 122 123 124 142 160 170 171 228',                 "is a rollup code. Write the product's own code."],
  ['241 243 244 284 290 OTH',                             "is retired. Write the product's present code."],
  ['001 054 071 077 175 188 224 225 259 279 280 281 960', 'is not reportable in Indiana. Leave it out.'],
];

const formsByProduct = x12.lazily(
  () =>
    new Map(productMatrix.flatMap(([codes, form]) => codes.split(' ').map((code) => [code, form]))),
);

/** The supplier's form that a product goes on. A terminal and a transporter report them all. */
export function formOfProduct(code: string): SupplierForm | undefined {
  if (code.includes('#')) return undefined;
  return formsByProduct().get(code.replace(/^([A-Z])\d\d$/, '$1##'));
}

export function whyRefused(code: string): string {
  const listed = refusedProducts.find(([codes]) => codes.split(' ').includes(code));
  return listed?.[1] ?? "is not one of Indiana's product codes. Write one from the guide's matrix.";
}

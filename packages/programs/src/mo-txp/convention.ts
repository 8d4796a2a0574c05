import type { PaymentType } from '../items.js';
import type { TaxTypeCode, TxpConvention } from '../txp/convention.js';

/** Missouri banks its taxes in three accounts. The use taxes go with sales tax. */
// prettier-ignore
export const funds = {
  withholding: { routing: '086507174', account: '8600500', idPrefix: '0115000', label: 'Withholding' },
  corporate:   { routing: '086507174', account: '8600505', idPrefix: '0219000', label: 'Corporate' },
  sales:       { routing: '086500634', account: '1015540', idPrefix: '0420000', label: 'Sales' },
} as const;

export function fundOf(taxType: string): keyof typeof funds {
  return taxType === 'withholding' || taxType === 'corporate' ? taxType : 'sales';
}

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

const withholdingReturn: Partial<TaxTypeCode> = {
  form: 'MO-941',
  amountTypes: [
    { code: 'T', label: 'Withholding this period' },
    { code: 'T', label: 'Compensation deduction', key: 'compensation', subtracts: true },
  ],
};

export const missouri: TxpConvention = {
  id: 'mo-txp',
  name: 'Missouri ACH credit',
  description: 'Withholding, corporate, sales and use tax payments, as CCD+ with TXP addenda.',
  taxpayerId: { label: 'Missouri tax ID', mask: '########' },
  // prettier-ignore
  taxTypes: [
    { slug: 'withholding',   name: 'Withholding' },
    { slug: 'corporate',     name: 'Corporate income' },
    { slug: 'sales',         name: 'Sales' },
    { slug: 'consumers-use', name: "Consumer's use" },
    { slug: 'vendors-use',   name: "Vendor's use" },
  ],
  taxTypeCodes: codeTable.map(([code, taxType, paymentType, name]) => ({
    code,
    name,
    taxType,
    paymentType,
    bankAccount: fundOf(taxType),
    entryIdPrefix: funds[fundOf(taxType)].idPrefix,
    ...(code === withholdingReturnCode && withholdingReturn),
  })),
  retiredCodes: { '04198': "Write 04498 for vendor's use tax, or 04598 for consumer's use tax." },
  bankAccounts: Object.fromEntries(
    Object.entries(funds).map(([name, { routing, account }]) => [name, { routing, account }]),
  ),
  entryId: {},
  batchDescription: 'MOTXP',
  creditsOnly: true,
  pennyTestLimit: 100,
  returnAfterDays: 30,
};

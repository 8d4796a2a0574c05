import type { PaymentType } from '../items.js';
import type { AmountType } from '../txp/convention.js';
import { programFromConvention } from '../txp/program.js';

// prettier-ignore
const codeTable: readonly (readonly [string, string, PaymentType, string])[] = [
  ['94105', 'withholding',              'estimated', 'Form 941 deposit'],
  ['94107', 'withholding',              'return',    'Form 941 balance due'],
  ['09405', 'unemployment',             'estimated', 'Form 940 deposit'],
  ['09407', 'unemployment',             'return',    'Form 940 balance due'],
  ['09435', 'agricultural-withholding', 'estimated', 'Form 943 deposit'],
  ['09437', 'agricultural-withholding', 'return',    'Form 943 balance due'],
  ['09455', 'nonpayroll-withholding',   'estimated', 'Form 945 deposit'],
  ['09457', 'nonpayroll-withholding',   'return',    'Form 945 balance due'],
  ['72005', 'excise',                   'estimated', 'Form 720 deposit'],
  ['72007', 'excise',                   'return',    'Form 720 balance due'],
  ['11206', 'corporate',                'estimated', 'Form 1120 deposit'],
  ['11207', 'corporate',                'return',    'Form 1120 balance due'],
  ['11202', 'corporate',                'estimated', 'Form 1120 extension'],
];

/** An amount's type repeats the tax type code, unless a Form 941 deposit is given in its parts. */
function amountTypesFor(code: string): AmountType[] {
  if (code !== '94105') return [{ code, key: 'T', label: 'Tax', also: ['T'] }];
  return [
    { code, key: 'T', label: 'Deposit, if not given in parts' },
    { code: '1', label: 'Social Security' },
    { code: '2', label: 'Medicare' },
    { code: '3', label: 'Withholding' },
  ];
}

export const usEftps = programFromConvention({
  id: 'us-eftps',
  name: 'Federal ACH credit (EFTPS)',
  description: 'Federal tax deposits and payments, as CCD+ with TXP addenda.',
  taxpayerId: { label: 'EIN, SSN or ITIN', mask: '#########', isTin: true },
  taxTypeCodes: codeTable.map(([code, taxType, paymentType, name]) => ({
    code,
    name,
    taxType,
    paymentType,
    amountTypes: amountTypesFor(code),
  })),
  period: { day: 'ignored' },
  bankAccounts: { main: null },
  returnAfterDays: 0,
});

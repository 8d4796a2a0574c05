import type { PaymentType } from '../items.js';
import { programFromConvention } from '../txp/program.js';

// prettier-ignore
const codeTable: readonly (readonly [string, string, PaymentType, string])[] = [
  ['02001', 'sales',                  'return', 'Monthly sales return'],
  ['02002', 'sales',                  'return', 'Amended sales return'],
  ['02003', 'sales',                  'bill',   'Sales tax debit payment'],
  ['02006', 'sales',                  'return', 'Quarterly sales return'],
  ['02007', 'sales',                  'return', 'Annual sales return'],
  ['02010', 'sales',                  'return', 'Cable and telecommunications, monthly'],
  ['02011', 'sales',                  'return', 'Cable and telecommunications, quarterly'],
  ['02012', 'sales',                  'return', 'Cable and telecommunications, annual'],
  ['02013', 'sales',                  'return', 'Streamlined sales tax return, monthly'],
  ['02014', 'sales',                  'return', 'Amended streamlined sales tax return'],
  ['02015', 'sales',                  'return', 'Streamlined sales tax return, annual'],
  ['02016', 'sales',                  'return', 'Amended streamlined sales tax return, annual'],
  ['03001', 'liquor-by-the-drink',    'return', 'Liquor-by-the-drink return'],
  ['03002', 'liquor-by-the-drink',    'bill',   'Liquor-by-the-drink debit payment'],
  ['05001', 'tva',                    'return', 'TVA return'],
  ['05002', 'tva',                    'bill',   'TVA debit payment'],
  ['11001', 'tobacco',                'return', 'Purchase of cigarette stamps'],
  ['11002', 'tobacco',                'return', 'Tobacco products return'],
  ['11004', 'tobacco',                'bill',   'Tobacco debit payment'],
  ['13001', 'professional-privilege', 'return', 'Broker-dealer payment'],
];

export const tnTxp = programFromConvention({
  id: 'tn-txp',
  name: 'Tennessee ACH credit',
  description: 'Sales, liquor, privilege, TVA and tobacco tax payments, as CCD+ with TXP addenda.',
  taxpayerId: { label: 'Revenue account number', mask: '#[#########]' },
  taxTypes: [
    { slug: 'liquor-by-the-drink', name: 'Liquor-by-the-drink' },
    { slug: 'tva', name: 'Tennessee Valley Authority' },
  ],
  taxTypeCodes: codeTable.map(([code, taxType, paymentType, name]) => ({
    code,
    name,
    taxType,
    paymentType,
  })),
  period: { day: 'real-or-00' },
  bankAccounts: { main: { routing: '064107091', account: '82334700' } },
});

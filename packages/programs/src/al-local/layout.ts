import { cell, position, positionalFile, rowLayout, type RowOf } from '@fisc/formats';
import { frequencies, localRateTypes, localTaxTypes } from './codes.js';
import { localPaymentMethods } from './payment-methods.js';

function keyOf<Code extends string>(
  table: Record<Code, unknown>,
): ReturnType<typeof cell.code<Code>> {
  return cell.code(Object.keys(table) as Code[]);
}

const yesOrNo = cell.code(['Y', 'N']);
const date = cell.date('CCYYMMDD');

// prettier-ignore
export const localReturn = rowLayout('Local return', {
  accountNumber:       position('Account Number',        10, cell.identifier),
  periodEnd:           position('Filing Period',          8, date),
  frequency:           position('Filing Frequency',       1, keyOf(frequencies)),
  netTax:              position('Net Tax Due',           13, cell.dollars()),
  credit:              position('Credit Claimed Amount', 13, cell.dollars(),        'optional'),
  method:              position('Payment Method',         1, keyOf(localPaymentMethods)),
  isInternational:     position('Funding Source',         1, yesOrNo,               'conditional'),
  street:              position('Address',               35, cell.text,             'conditional', 'free-text'),
  city:                position('City',                  33, cell.text,             'conditional'),
  state:               position('State',                  2, cell.identifier,       'conditional'),
  zip:                 position('Zip Code',               5, cell.fixedDigits(),    'conditional'),
  zipPlusFour:         position('Zip Plus 4',             4, cell.fixedDigits(),    'conditional'),
  paymentDate:         position('Payment Date',           8, date,                  'conditional'),
  bankAccountType:     position('Bank Acct Type',         1, cell.code(['C', 'S']), 'conditional'),
  routingNumber:       position('Bank Routing Number',    9, cell.fixedDigits(1),   'conditional'),
  bankAccountNumber:   position('Bank Acct Number',      18, cell.identifier,       'conditional', 'sensitive'),
  bankCustomerType:    position('Bank Customer Type',     1, cell.code(['P', 'B']), 'conditional'),
}, { name: 'locality line', usage: 'required', columns: {
  locality:            position('City County Code',       5, cell.identifier),
  taxType:             position('Tax Type',               2, keyOf(localTaxTypes)),
  rateType:            position('Rate Type',              6, keyOf(localRateTypes)),
  gross:               position('Gross Amount',          13, cell.dollars()),
  deductions:          position('Deductions',            13, cell.dollars()),
  units:               position('Number of Auto',         4, cell.wholeNumber()),
  policeJurisdiction:  position('PJ',                     1, yesOrNo),
  jurisdictionAccount: position('Jurisdiction Acct No',  17, cell.text,             'conditional', 'free-text'),
} });

export const localFile = positionalFile({
  layouts: [localReturn],
  separators: [',', '\t', ';', '|'],
});

export type ReturnRow = RowOf<typeof localReturn>;
export type LineCells = ReturnRow['repeats'][number];

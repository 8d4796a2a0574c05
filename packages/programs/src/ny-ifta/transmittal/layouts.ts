import {
  byTypeCode,
  constant,
  copybook,
  dateAs,
  digits,
  filler,
  pic,
  recordFile,
} from '@fisc/formats';
import { coded, lazy } from '../../mainframe/field-types.js';
import { fuel, jurisdiction, mmddccyy, quarter } from '../shared/field-types.js';
import { batchHeading, count, keyedLength, opening, sender } from '../shared/keyed-layouts.js';
import { signedMoney, signedWhole, voided } from '../shared/keyed-layouts.js';

// prettier-ignore
export const header = copybook('Header', keyedLength, {
  type:       pic('X',    'Record type', constant('H')),
  filler1:    filler(1),
  serial:     pic('X(5)', 'File serial number'),
  filler2:    filler(1),
  identifier: pic('X(8)', 'File identifier', constant('FEE TRAN')),
  ...sender,
  ...batchHeading,
});

// prettier-ignore
const transmittal = {
  from:      pic('X(2)', 'Reporting jurisdiction', jurisdiction),
  to:        pic('X(2)', 'Traveled jurisdiction',  jurisdiction),
  periodEnd: pic('X(6)', 'Reported period',        dateAs('MMCCYY')),
  received:  pic('X(8)', 'Date received',          mmddccyy),
};

const sequence = pic('9(4)', 'Fee sequence number', digits);
const medium = pic('X', 'Filing medium', coded('E', 'P'), 'optional');

// prettier-ignore
export const carrierData = copybook('Carrier data', keyedLength, {
  ...opening('RA'),
  ...transmittal,
  sequence,
  medium,
  license:        pic('X(13)', 'Taxpayer ID',       'sensitive'),
  quarter:        pic('X(5)',  'Period designator', quarter, 'optional'),
  fuel:           pic('X',     'Fuel type',         fuel,    'optional'),
  miles:          signedWhole('Total miles'),
  taxableMiles:   signedWhole('Taxable miles'),
  mpg:            pic('99V99', 'Fleet MPG', 'optional'),
  taxableGallons: signedWhole('Taxable gallons'),
  paidGallons:    signedWhole('Tax paid gallons'),
  netGallons:     signedWhole('Net taxable gallons'),
  rate:           pic('99V9999', 'Tax rate', 'optional'),
  tax:            signedMoney('Tax due'),
  interest:       signedMoney('Interest due'),
  due:            signedMoney('Total due'),
  deficient:      signedMoney('Deficient amount'),
  filler1:        filler(112),
});

// prettier-ignore
export const feeSummary = copybook('Fee summary', keyedLength, {
  ...opening('RB'),
  ...transmittal,
  sequence,
  total:   pic('+9(8)V99', 'Fee total'),
  medium,
  filler1: filler(219),
});

// prettier-ignore
export const payment = copybook('Payment', keyedLength, {
  ...opening('RC'),
  from:        pic('X(2)',     'Paying jurisdiction', jurisdiction),
  to:          pic('X(2)',     'Paid jurisdiction',   jurisdiction),
  periodEnd:   pic('X(6)',     'Period',              dateAs('MMCCYY')),
  received:    pic('X(8)',     'Payment date',        mmddccyy),
  amount:      pic('+9(8)V99', 'Amount paid'),
  code:        pic('X',        'Code',                coded('E', 'G')),
  depositDate: pic('X(8)',     'Deposit date',        mmddccyy, 'optional'),
  filler1:     filler(215),
});

// prettier-ignore
export const trailer = copybook('Trailer', keyedLength, {
  type:      pic('X', 'Record type', constant('T')),
  filler1:   filler(1),
  records:   count('Records submitted'),
  carriers:  count('Carrier data records submitted'),
  summaries: count('Fee summary records submitted'),
  payments:  count('Payment records submitted'),
  filler2:   filler(30),
  voids:     count('Void records submitted'),
  total:     pic('9(12)V99', 'Total paid amount'),
  filler3:   filler(194),
});

export const layouts = [header, carrierData, feeSummary, payment, voided, trailer];

export const transmittalFile = lazy(() =>
  recordFile({ layouts, picker: byTypeCode('type', layouts) }),
);

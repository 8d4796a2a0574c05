import { byTypeCode, constant, copybook, filler, pic, recordFile } from '@fisc/formats';
import { coded, lazy } from '../../mainframe/field-types.js';
import { fuel, jurisdiction, license, mmddccyy, quarter, yesOrNo } from '../shared/field-types.js';
import { batchHeading, count, keyedLength, opening, sender } from '../shared/keyed-layouts.js';
import { signedMoney, signedWhole, voided } from '../shared/keyed-layouts.js';

// prettier-ignore
const heading = {
  filler1:    filler(1),
  serial:     pic('9(5)', 'File serial number', 'optional'),
  filler2:    filler(1),
  identifier: pic('X(8)', 'File identifier', constant('RETURN')),
  ...sender,
};

export const fileHeader = copybook('File header', keyedLength, {
  type: pic('X', 'Record type', constant('A')),
  ...heading,
  filler6: filler(216),
});

export const batchHeader = copybook('Batch header', keyedLength, {
  type: pic('X', 'Record type', constant('H')),
  ...heading,
  ...batchHeading,
});

// prettier-ignore
const taxpayer = {
  license:    pic('X(13)', 'Taxpayer ID', license, 'sensitive'),
  checkDigit: pic('X',     'Check digit'),
  nameCheck:  pic('X(4)',  'Name check'),
};

// prettier-ignore
const dated = {
  periodEnd: pic('X(5)', 'Period',        quarter),
  received:  pic('X(8)', 'Date received', mmddccyy),
};

const ofFuel = { ...taxpayer, fuel: pic('X', 'Fuel type', fuel, 'optional'), ...dated };
const ofReturn = { ...taxpayer, filler1: filler(1), ...dated };

// prettier-ignore
export const fuelSummary = copybook('Fuel summary', keyedLength, {
  ...opening('RB'),
  ...ofFuel,
  iftaMiles:  signedWhole('IFTA miles'),
  otherMiles: signedWhole('Non-IFTA miles'),
  miles:      signedWhole('Total miles'),
  gallons:    signedWhole('Total gallons'),
  mpg:        pic('99V99', 'Fleet MPG', 'optional'),
  due:        signedMoney('Amount due for this fuel type'),
  filler1:    filler(170),
});

// prettier-ignore
export const scheduleDetail = copybook('Schedule detail', keyedLength, {
  ...opening('RC'),
  ...ofFuel,
  jurisdiction:   pic('X(2)', 'Jurisdiction code', jurisdiction),
  rateCode:       pic('X(3)', 'Tax rate code'),
  miles:          signedWhole('Total miles'),
  taxableMiles:   signedWhole('Taxable miles'),
  mpg:            pic('99V99', 'MPG', 'optional'),
  taxableGallons: signedWhole('Taxable gallons'),
  paidGallons:    signedWhole('Tax paid gallons'),
  netGallons:     signedWhole('Net taxable gallons'),
  rate:           pic('99V9999', 'Tax rate', 'optional'),
  tax:            signedMoney('Tax due'),
  interest:       signedMoney('Interest due'),
  due:            signedMoney('Total due'),
  filler1:        filler(128),
});

// prettier-ignore
export const returnSummary = copybook('Return summary', keyedLength, {
  ...opening('RA'),
  ...ofReturn,
  remitted:          signedMoney('Amount remitted'),
  diesel:            signedMoney('Diesel'),
  gasoline:          signedMoney('Motor fuel gasoline'),
  ethanol:           signedMoney('Ethanol'),
  propane:           signedMoney('Propane'),
  otherFuels:        signedMoney('Alternative fuels'),
  filler2:           filler(52),
  bankReceived:      pic('X(8)', 'Contractor received date', mmddccyy, 'optional'),
  subtotal:          signedMoney('Subtotal of amount due'),
  credit:            signedMoney('Credit requested'),
  balance:           signedMoney('Balance due'),
  penalty:           signedMoney('Penalties'),
  total:             signedMoney('Total amount due or overpaid'),
  filler3:           filler(11),
  refund:            signedMoney('Amount to be refunded'),
  hasCorrespondence: pic('X', 'Correspondence',    yesOrNo, 'optional'),
  isAmended:         pic('X', 'Amended return',    yesOrNo, 'optional'),
  cancelsLicense:    pic('X', 'Cancel license',    yesOrNo, 'optional'),
  hasNoOperation:    pic('X', 'No operation',      yesOrNo, 'optional'),
  changesName:       pic('X', 'ID or name change', yesOrNo, 'optional'),
  lacksSignature:    pic('X', 'Missing signature', yesOrNo, 'optional'),
  medium:            pic('X', 'Filing medium',     coded('P'), 'optional'),
  source:            pic('X', 'Return source',     coded('O'), 'optional'),
  filler4:           filler(10),
});

// prettier-ignore
export const payment = copybook('Payment', keyedLength, {
  ...opening('RD'),
  ...ofReturn,
  received:    pic('X(8)',     'Payment date', mmddccyy),
  amount:      pic('+9(8)V99', 'Amount paid'),
  code:        pic('X',        'Code',         coded('E', 'Q')),
  depositDate: pic('X(8)',     'Deposit date', mmddccyy, 'optional'),
  paymentType: pic('X',        'Payment type', coded('A'), 'optional'),
  filler2:     filler(200),
});

// prettier-ignore
export const preparer = copybook('Preparer', keyedLength, {
  ...opening('RH'),
  ...ofReturn,
  ein:     pic('X(11)', 'Preparer EIN',  'sensitive'),
  name:    pic('X(40)', 'Preparer name', 'free-text'),
  filler2: filler(170),
});

// prettier-ignore
export const batchTrailer = copybook('Batch trailer', keyedLength, {
  type:      pic('X', 'Record type', constant('T')),
  filler1:   filler(1),
  records:   count('Records submitted'),
  summaries: count('Return summaries submitted'),
  fuels:     count('Fuel summaries submitted'),
  details:   count('Schedule details submitted'),
  payments:  count('Payment records submitted'),
  filler2:   filler(12),
  zeros:     pic('9(6)', 'Filler', 'optional'),
  preparers: count('Preparer records submitted'),
  voids:     count('Void records submitted'),
  total:     pic('9(12)V99', 'Total paid amount'),
  filler3:   filler(194),
});

// prettier-ignore
export const fileTrailer = copybook('File trailer', keyedLength, {
  type:    pic('X', 'Record type', constant('Z')),
  filler1: filler(1),
  batches: count('Batches submitted'),
  filler2: filler(262),
});

export const layouts = [
  ...[fileHeader, batchHeader, fuelSummary, scheduleDetail, returnSummary],
  ...[payment, preparer, voided, batchTrailer, fileTrailer],
];

export const returnsFile = lazy(() => recordFile({ layouts, picker: byTypeCode('type', layouts) }));

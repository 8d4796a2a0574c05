import { copybook, filler, pic } from '@fisc/formats';
import { coded, lazy, matching } from '../../mainframe/field-types.js';
import { bankAccount, date, dln, indicator, money, processCode } from '../bank-file/field-types.js';
import { recordLength } from './control.js';
import { keys, shortKeys } from './keys.js';

const time = matching(/^([01]\d|2[0-3])[0-5]\d[0-5]\d$/, 'a time as HHMMSS');

// prettier-ignore
export const returnHeader = lazy(() => copybook('Return header', recordLength, {
  code:          processCode('STRTN'),
  ...keys,
  headerOnly:    pic('X(1)',  'Header only', coded('0')),
  receivedOn:    date('Date received'),
  postmark:      date('Postmark date'),
  checkDigit:    pic('X(1)',  'Check digit'),
  geoCode:       pic('9(3)',  'Geo code', 'optional'),
  naics:         pic('X(12)', 'NAICS code', 'free-text'),
  formType:      pic('9(3)',  'Form type'),
  hasImage:      indicator('Image available'),
  vendorSource:  pic('X(11)', 'Vendor source code', 'free-text'),
  preparerId:    pic('X(11)', 'Paid preparer ID', 'sensitive'),
  amended:       indicator('Amended return'),
  special1:      indicator('Special processing 1'),
  special2:      indicator('Special processing 2'),
  special3:      indicator('Special processing 3'),
  special4:      indicator('Special processing 4'),
  special5:      indicator('Special processing 5'),
  special6:      indicator('Special processing 6'),
  special7:      indicator('Special processing 7'),
  special8:      indicator('Special processing 8'),
  special9:      indicator('Special processing 9'),
  special10:     indicator('Special processing 10'),
  areaCode:      pic('X(3)',  'Phone area code'),
  exchange:      pic('X(3)',  'Phone exchange'),
  phoneLine:     pic('X(4)',  'Phone line'),
  extension:     pic('X(4)',  'Phone extension'),
  submitDate:    date('E-file date', 'optional'),
  submitTime:    pic('9(6)',  'E-file time', time, 'optional'),
  warehouseDate: date('E-file warehouse date', 'optional'),
  pin:           pic('X(8)',  'E-file PIN', 'sensitive'),
  filler:        filler(424),
}));

// prettier-ignore
export const payment = lazy(() => copybook('Generic payment', recordLength, {
  code:            processCode('STPAY'),
  ...shortKeys,
  transactionType: pic('X(2)',  'Transaction type'),
  originalDln:     dln('Original DLN', 'optional'),
  amount:          money('Amount remitted'),
  paymentType:     pic('X(2)',  'Payment type'),
  method:          pic('X(2)',  'Payment method'),
  ...bankAccount,
  checkNumber:     pic('X(15)', 'Check number', 'free-text'),
  depositDate:     date('Deposit date', 'optional'),
  bankReceivedOn:  date('Date the bank received it', 'optional'),
  isLoose:         indicator('Loose check'),
  filler:          filler(450),
}));

// prettier-ignore
export const voided = lazy(() => copybook('Void', recordLength, {
  code:        processCode('STVOD'),
  ...shortKeys,
  originalDln: dln('Original DLN', 'optional'),
  reason:      pic('9(5)', 'Void reason', 'optional'),
  voidedOn:    date('Void date', 'optional'),
  filler:      filler(521),
}));

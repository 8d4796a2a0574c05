import { at, constant, digits, record, text } from '@fisc/formats';
import { rateTypeCodes, taxTypeCodes } from './codes.js';
import * as type from './field-types.js';

// prettier-ignore
export const paymentDetail = record('Payment detail', 775, {
  recordType:          at(  1,   2, 'Record type',                 constant('AD')),
  paymentMethod:       at(  3,   3, 'Payment method',              constant('2')),
  filler1:             at(  4,  16, 'Filler',                      text),
  filedAt:             at( 17,  32, 'Transaction date',            type.timestamp),
  paymentCode:         at( 33,  34, 'Payment code',                type.one),
  commandCode:         at( 35,  36, 'Payment command code',        type.one),
  amount:              at( 37,  49, 'Payment amount',              type.dollars),
  paymentConfirmation: at( 50,  66, 'Payment confirmation number', type.required),
  filler2:             at( 67,  89, 'Filler',                      text),
  filler3:             at( 90,  90, 'Filler',                      constant('0')),
  routingNumber:       at( 91,  99, 'Routing number',              digits, 'optional'),
  bankAccountLastFour: at(100, 108, 'Account number',              type.lastFour, 'sensitive'),
  firstName:           at(109, 133, 'First name',                  text),
  middleInitial:       at(134, 134, 'Middle initial',              text),
  lastName:            at(135, 184, 'Last name',                   text),
  holderName:          at(185, 284, 'Account holder name',         text),
  payerEmail:          at(285, 359, 'Email address',               text),
  street:              at(360, 409, 'Street name 1',               text),
  street2:             at(410, 459, 'Street name 2',               text),
  city:                at(460, 509, 'City',                        text),
  state:               at(510, 511, 'State',                       text),
  zip:                 at(512, 521, 'Zip',                         text),
  medium:              at(522, 522, 'Authorization medium code',   constant('1')),
  jurisdictionAccount: at(523, 539, 'Jurisdiction account number', text, 'free-text'),
  accountNumber:       at(540, 549, 'AL DOR account number',       type.required),
  locality:            at(550, 553, 'Locality code',               type.localityCode),
  returnConfirmation:  at(554, 564, 'Return confirmation number',  type.confirmationNumber),
  period:              at(565, 572, 'Period',                      type.filingPeriod),
  contactEmail:        at(573, 622, 'Email',                       text),
  contactPhone:        at(623, 632, 'Phone number',                text),
  taxType:             at(633, 634, 'Tax type',                    type.oneOf(taxTypeCodes)),
  rateType:            at(635, 640, 'Rate type',                   type.oneOf(rateTypeCodes)),
  filler4:             at(641, 775, 'Filler',                      text),
});

export const debitDetail = record('Debit detail', 775, {
  ...paymentDetail.fields,
  commandCode: at(35, 36, 'Payment command code', type.returnCode),
});

// prettier-ignore
export const paymentTrailer = record('Trailer', 77, {
  recordType:    at( 1,  2, 'Record type',           constant('AF')),
  filler:        at( 3, 25, 'Filler',                text),
  locality:      at(26, 38, 'Locality code',         type.localityNumber),
  localityAgain: at(39, 51, 'Locality code (again)', type.localityNumber),
  count:         at(52, 64, 'Total records',         type.count),
  total:         at(65, 77, 'Total amount',          type.dollars),
});

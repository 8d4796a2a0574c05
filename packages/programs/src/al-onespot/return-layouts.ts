import { at, constant, dateAs, integer, record, text } from '@fisc/formats';
import {
  administratorCodes,
  eftFlags,
  filingMethods,
  rateTypeCodes,
  taxTypeCodes,
} from './codes.js';
import * as type from './field-types.js';

const date = dateAs('CCYYMMDD');
const yesOrNo = type.oneOf(['Y', 'N']);
const zeros = { ...text, preset: '0'.repeat(13) };

// prettier-ignore
export const returnDetail = record('Return detail', 856, {
  taxForm:             at(  1,   4, 'Tax form',                    constant('9501')),
  jurisdictionAccount: at(  5,  21, 'Jurisdiction account number', text, 'free-text'),
  accountNumber:       at( 22,  31, 'ADOR account number',         type.required),
  vendorCode:          at( 32,  35, 'Vendor code',                 constant('0005')),
  delinquent:          at( 36,  36, 'Delinquent',                  type.oneOf(['1']), 'optional'),
  taxFormAgain:        at( 37,  40, 'Tax form (again)',            constant('9501')),
  period:              at( 41,  48, 'Filing period',               type.filingPeriod),
  name:                at( 49,  94, "Taxpayer's legal name",       text),
  returnConfirmation:  at( 95, 105, 'Confirmation number',         type.confirmationNumber),
  remit:               at(106, 118, 'Remit',                       zeros),
  filler1:             at(119, 131, 'Filler',                      text),
  locality:            at(132, 136, 'Locality code',               type.localityCode),
  taxType:             at(137, 138, 'Tax type',                    type.oneOf(taxTypeCodes)),
  gross:               at(139, 151, 'Gross amount',                type.amount),
  tax:                 at(152, 164, 'Tax due',                     type.amount),
  filler2:             at(165, 177, 'Filler',                      zeros),
  discount:            at(178, 190, 'Discount',                    type.amount),
  amount:              at(191, 203, 'Total due',                   type.amount),
  filler3:             at(204, 211, 'Filler',                      text),
  eftFlag:             at(212, 212, 'EFT flag',                    type.oneOf(Object.keys(eftFlags))),
  filler4:             at(213, 214, 'Filler',                      text),
  filingType:          at(215, 215, 'Filing type',                 type.oneOf(['W', 'B'])),
  rateType:            at(216, 221, 'Rate type',                   type.oneOf(rateTypeCodes)),
  deductions:          at(222, 234, 'Deductions',                  type.amount),
  netTaxable:          at(235, 247, 'Net taxable',                 type.amount),
  rate:                at(248, 254, 'Tax rate',                    type.taxRate),
  epayCode:            at(255, 256, 'Epay payment code',           text),
  settlementDate:      at(257, 264, 'Settlement date',             date, 'optional'),
  filler5:             at(265, 278, 'Filler',                      text),
  periodEnd:           at(279, 286, 'Period end',                  date),
  contactName:         at(287, 331, 'Contact name',                text),
  contactPhone:        at(332, 341, 'Contact phone number',        text),
  contactEmail:        at(342, 391, 'Contact email address',       text),
  policeJurisdiction:  at(392, 392, 'PJ indicator',                yesOrNo),
  filingMethod:        at(393, 393, 'Filing method',               type.oneOf(Object.keys(filingMethods))),
  filingPenalty:       at(394, 406, 'Failure to file penalty',     type.amount),
  paymentPenalty:      at(407, 419, 'Failure to pay penalty',      type.amount),
  interest:            at(420, 432, 'Interest',                    type.amount),
  filler6:             at(433, 433, 'Filler',                      text),
  filedAt:             at(434, 449, 'Transaction date',            type.timestamp),
  administrator:       at(450, 454, 'Administered by',             type.oneOf(administratorCodes)),
  passesFiles:         at(455, 455, 'Pass return/payment file',    yesOrNo),
  passesPayment:       at(456, 456, 'Pass payment',                yesOrNo),
  oneTime:             at(457, 457, 'One-time flag',               yesOrNo),
  paymentConfirmation: at(458, 474, 'Payment confirmation number', text),
  filler7:             at(475, 856, 'Filler',                      text),
});

// prettier-ignore
export const returnTrailer = record('Trailer', 856, {
  recordType: at( 1,  12, 'Trailer',       constant('***TRAILER**')),
  count:      at(13,  24, 'Record count',  integer),
  total:      at(25,  37, 'Record amount', type.amount),
  filler:     at(38, 856, 'Filler',        text),
});

import { cell, position, positionalFile, rowLayout } from '@fisc/formats';
import type { Position, PositionalRow, PositionType, PositionValues, RowOf } from '@fisc/formats';
import { errorCode, identifier, recordId, routingNumber, time, traceNumber } from './cells.js';

// The names and their order are the guide's, whose field 010 is column 1. The widths are ours.

/** Whether a field must be filled depends on the type of the file, so the edits say. */
function field<Value>(
  name: string,
  width: number,
  type: PositionType<Value>,
  privacy?: 'sensitive',
): Position<Value> {
  return position(name, width, type, 'conditional', privacy);
}

const reserved = (name: string, width: number): Position<string> =>
  position(name, width, cell.text, 'unused');

const { code, text } = cell;
const [date, amount, count] = [cell.date('CCYYMMDD'), cell.impliedCents(), cell.wholeNumber()];

// prettier-ignore
const opening = {
  recordId:       field('Record ID',   12, recordId),
  recordCode:     field('Record Code',  3, code(['HDR', 'DTL', 'BAL', 'TRL'])),
  createdOn:      field('Create Date',  8, date),
  createdAt:      field('Create Time',  6, time),
};

const taxCode = field('FTA Tax Type', 5, cell.identifier);

// prettier-ignore
const errors = {
  errorCode1:     field('Error Code 1',              3, errorCode),
  errorMessage1:  field('Error Message 1',          60, text),
  errorCode2:     field('Error Code 2',              3, errorCode),
  errorMessage2:  field('Error Message 2',          60, text),
  errorCode3:     field('Error Code 3',              3, errorCode),
  errorMessage3:  field('Error Message 3',          60, text),
  recordNumber:   field('Record Number',             9, count),
  answeredId:     field('Acknowledgment Record ID', 12, recordId),
};

export const header = rowLayout('Header', { ...opening, vendor: field('Vendor Name', 40, text) });

// prettier-ignore
export const detail = rowLayout('Detail', {
  ...opening, taxCode, ...errors,
  amount:             field('Debit Authorization Amount',      15, amount),
  settlementDate:     field('Requested Settlement Date',        8, date),
  taxpayerId:         field('Tax Identification Number',       20, identifier, 'sensitive'),
  periodEnd:          field('Account Period Ending',            8, date),
  confirmationNumber: field('Confirmation Number',             20, identifier),
  routingNumber:      field('Taxpayer Bank Routing Number',     9, routingNumber),
  bankAccount:        field('Taxpayer Bank Account Number',    17, identifier, 'sensitive'),
  accountType:        field('Checking or Savings Indicator',    1, code(['C', 'S'])),
  holderType:         field('Personal or Corporate Indicator',  3, code(['PPP', 'CCP'])),
  name:               field('Name on Bank Account',            60, text),
  method:             field('Payment Method Code',              1, code(['C', 'D', 'F', 'M', 'V'])),
  traceNumber:        field('Trace Number',                    15, traceNumber),
  batchNumber:     reserved('Batch Number',                    13),
  documentNumber:  reserved('Document Number',                  3),
  calledOn:           field('Effective Entry Date',             8, date),
  amountType1:        field('Amount Type 1',                    1, text),
  amount1:            field('Amount 1',                        15, amount),
  amountType2:        field('Amount Type 2',                    1, text),
  amount2:            field('Amount 2',                        15, amount),
  amountType3:        field('Amount Type 3',                    1, text),
  amount3:            field('Amount 3',                        15, amount),
  addenda:            field('Addenda Information',             80, text, 'sensitive'),
  isInternational:    field('IAT Indicator',                    1, code(['Y', 'N'])),
  transactionType:    field('Transaction Type Code',            3, code(['IAT'])),
  receiverName:       field('Receiver Name',                   35, text),
  originatorName:     field('Originator Name',                 35, text),
  originatorStreet:   field('Originator Street Address',       35, text),
  originatorCity:     field('Originator City',                 35, text),
  originatorState:    field('Originator State',                 2, text),
  originatorProvince: field('Originator Province',             35, text),
  originatorCountry:  field('Originator Country',               3, text),
  originatorPostal:   field('Originator Postal Code',          10, text),
  odfiName:           field('ODFI Name',                       35, text),
  odfiId:             field('ODFI ID',                         34, text),
  odfiCountry:        field('ODFI Branch Country Code',         3, text),
  rdfiName:           field('RDFI Name',                       35, text),
  rdfiId:             field('RDFI ID',                         34, text),
  rdfiCountry:        field('RDFI Branch Country Code',         3, text),
  receiverId:         field('Receiver ID Number',              15, text, 'sensitive'),
  receiverStreet:     field('Receiver Street Address',         35, text),
  receiverCity:       field('Receiver City',                   35, text),
  receiverState:      field('Receiver State',                   2, text),
  receiverProvince:   field('Receiver Province',               35, text),
  receiverCountry:    field('Receiver Country',                 3, text),
  receiverPostal:     field('Receiver Postal Code',            10, text),
  returnedItem:       field('Returned Bank Item BDN',          16, text),
  action:             field('Add, Change or Delete Indicator',  1, code(['A', 'C', 'D'])),
  detailFiller:    reserved('Reserved (Detail)',               20),
});

// prettier-ignore
export const balance = rowLayout('Balance', {
  ...opening, taxCode, ...errors,
  groupCount:       field('Count for Tax Type',   9, count),
  groupAmount:      field('Amount for Tax Type', 15, amount),
  balanceFiller: reserved('Reserved (Balance)',  20),
});

// prettier-ignore
export const trailer = rowLayout('Trailer', {
  ...opening,
  noTaxCode:     reserved('Reserved (Tax Type)',           5),
  ...errors,
  recordCount:      field('Number of Records',             9, count),
  total:            field('Total Amount in Transmission', 15, amount),
  trailerFiller: reserved('Reserved (Trailer)',           20),
});

const byCode = { HDR: header, DTL: detail, BAL: balance, TRL: trailer };

export const eftFile = positionalFile({
  layouts: [detail, header, balance, trailer],
  separators: ['|', ',', '\t', ';', 'fixed'],
  pick: (at) => (Object.hasOwn(byCode, at(1)) ? byCode[at(1) as keyof typeof byCode] : undefined),
});

/** A key names one field, in every record that has it. */
export const fields = {
  ...header.columns,
  ...detail.columns,
  ...balance.columns,
  ...trailer.columns,
};

export type EftRow = RowOf<(typeof eftFile.definition.layouts)[number]>;
export type DetailRow = PositionalRow<typeof detail.columns>;
export type DetailKey = keyof typeof detail.columns;
export type DetailValues = PositionValues<typeof detail.columns>;
export type OpeningRow = PositionalRow<typeof opening>;
export type ErrorsRow = PositionalRow<typeof errors>;
export type ErrorValues = Partial<PositionValues<typeof errors>>;

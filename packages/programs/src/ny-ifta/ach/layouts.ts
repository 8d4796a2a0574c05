import {
  at,
  byTypeCode,
  cents,
  constant,
  digits,
  integer,
  record,
  recordFile,
  text,
  yymmdd,
} from '@fisc/formats';
import { coded, lazy } from '../../mainframe/field-types.js';
import { serialNumber } from '../shared/field-types.js';

// prettier-ignore
export const header = record('File header', 160, {
  type:        at( 1,   1, 'Record type',      constant('1')),
  createdOn:   at( 2,   7, 'Create date',      yymmdd),
  sequence:    at( 8,   8, 'Sequence number',  integer),
  destination: at( 9,  31, 'Destination name', text),
  origin:      at(32,  54, 'Origin name',      { ...text, preset: 'NYS IFTA ACH'.padEnd(23) }),
  filler1:     at(55, 160, 'Filler',           text, 'free-text'),
});

// prettier-ignore
export const detail = record('Detail', 160, {
  type:          at(  1,   1, 'Record type',             constant('6')),
  serial:        at(  2,  16, 'Deposit serial number',   serialNumber),
  routingNumber: at( 17,  25, 'Routing number',          digits),
  accountNumber: at( 26,  42, 'Account number',          text, 'sensitive'),
  accountType:   at( 43,  43, 'Account type',            coded('C', 'S')),
  amount:        at( 44,  55, 'Debit amount',            cents),
  license:       at( 56,  68, 'Taxpayer ID',             text, 'sensitive'),
  checkDigit:    at( 69,  69, 'Taxpayer ID check digit', text),
  nameCode:      at( 70,  73, 'Name code',               text),
  name:          at( 74,  95, 'Account holder',          text, 'free-text'),
  quarter:       at( 96,  96, 'Return quarter',          coded('1', '2', '3', '4')),
  year:          at( 97, 100, 'Tax year',                digits),
  withReturn:    at(101, 101, 'Received with return',    coded('E'), 'optional'),
  depositDate:   at(102, 107, 'Deposit date',            yymmdd),
  receivedDate:  at(108, 113, 'Received date',           yymmdd),
  filler1:       at(114, 160, 'Filler',                  text, 'free-text'),
});

// prettier-ignore
export const footer = record('File footer', 160, {
  type:    at( 1,   1, 'Record type',  constant('9')),
  batches: at( 2,   7, 'Batch count',  integer),
  details: at( 8,  15, 'Detail count', integer),
  total:   at(16,  27, 'Total amount', cents),
  filler1: at(28, 160, 'Filler',       text, 'free-text'),
});

export const layouts = [header, detail, footer];

export const achFile = lazy(() => recordFile({ layouts, picker: byTypeCode('type', layouts) }));

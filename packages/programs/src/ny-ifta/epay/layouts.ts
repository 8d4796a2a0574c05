import {
  at,
  byTypeCode,
  cents,
  constant,
  dateAs,
  digits,
  integer,
  record,
  recordFile,
  text,
} from '@fisc/formats';
import type { FieldType, IsoDate } from '@fisc/formats';
import { coded, lazy } from '../../mainframe/field-types.js';
import { license, mmddccyy, trackingNumber } from '../shared/field-types.js';

const ccyymmdd = dateAs('CCYYMMDD');

/** For the dates whose order the guide does not give. No eight digits are a date both ways. */
const eitherDate: FieldType<IsoDate> = {
  ...mmddccyy,
  read: (line, start, end) => mmddccyy.read(line, start, end) ?? ccyymmdd.read(line, start, end),
};

// prettier-ignore
export const header = record('File header', 100, {
  type:      at( 1,   4, 'Record type',   constant('1HDR')),
  filler1:   at( 5,   5, 'Filler',        text, 'free-text'),
  system:    at( 6,  10, 'System',        constant('ETR51')),
  filler2:   at(11,  11, 'Filler',        text, 'free-text'),
  firstDsn:  at(12,  15, 'Beginning DSN', digits, 'optional'),
  lastDsn:   at(16,  19, 'Ending DSN',    digits, 'optional'),
  filler3:   at(20,  20, 'Filler',        text, 'free-text'),
  fileName:  at(21,  28, 'File name',     constant('DB01BANK')),
  filler4:   at(29,  40, 'Filler',        text, 'free-text'),
  createdOn: at(41,  48, 'Create date',   ccyymmdd),
  filler5:   at(49,  50, 'Filler',        text, 'free-text'),
  bankName:  at(51,  67, 'Bank name',     text),
  filler6:   at(68,  71, 'Filler',        text, 'free-text'),
  reel:      at(72,  74, 'Reel number',   integer),
  filler7:   at(75, 100, 'Filler',        text, 'free-text'),
});

// prettier-ignore
export const detail = record('Detail', 100, {
  serial:       at(  1,  15, 'Deposit serial number', trackingNumber),
  license:      at( 16,  28, 'Taxpayer ID',           license, 'sensitive'),
  nameCode:     at( 29,  32, 'Name code',             text),
  fileDate:     at( 33,  40, 'Date received',         mmddccyy),
  amount:       at( 41,  50, 'NYS payment',           cents),
  year:         at( 51,  54, 'Tax year',              digits),
  city:         at( 55,  64, 'NYC payment',           cents, 'optional'),
  estateTrust:  at( 65,  66, 'Estate or trust',       text),
  yonkers:      at( 67,  67, 'Yonkers payment',       cents, 'optional'),
  fiduciary:    at( 68,  71, 'Fiduciary ID number',   text),
  receiptDate:  at( 72,  79, 'Receipt date',          eitherDate),
  depositDate:  at( 80,  87, 'Deposit date',          eitherDate),
  reconciledOn: at( 88,  95, 'Reconciliation date',   eitherDate, 'optional'),
  processor:    at( 96,  98, 'Processor indicator',   text),
  method:       at( 99,  99, 'Method',                coded('I'), 'optional'),
  paymentType:  at(100, 100, 'Payment type',          coded('1')),
});

// prettier-ignore
export const trailer = record('File trailer', 100, {
  type:     at( 1,   4, 'Record type',        constant('1EOF')),
  filler1:  at( 5,   5, 'Filler',             text, 'free-text'),
  serial:   at( 6,  10, 'File serial number', digits, 'optional'),
  details:  at(11,  20, 'Record count',       integer),
  fileName: at(21,  28, 'File name',          constant('DB01BANK')),
  filler2:  at(29,  48, 'Filler',             text, 'free-text'),
  bankName: at(49,  65, 'Bank name',          text),
  filler3:  at(66, 100, 'Filler',             text, 'free-text'),
});

export const layouts = [header, detail, trailer];

/** A detail has no type code, but only it has a date and an amount side by side. */
const isDetail = /^.{32}(\d{8}|.{8}\d{10})/;

export const epayFile = lazy(() =>
  recordFile({
    layouts,
    picker: byTypeCode('type', [header, trailer], (line) =>
      isDetail.test(line) ? detail : undefined,
    ),
  }),
);

import { constant, copybook, digits, filler, integer, pic, yymmdd } from '@fisc/formats';
import { matching } from '../../mainframe/field-types.js';

// prettier-ignore
export const header = copybook('Header', 80, {
  type:      pic('X(4)',  'Header label',  constant('1HDR')),
  filler1:   filler(1),
  serial:    pic('9(5)',  'Serial number', digits),
  filler2:   filler(10),
  fileName:  pic('X(8)',  'File name',     matching(/^BT0[12]BANK$/, 'BT01BANK, or BT02BANK for adjustments')),
  filler3:   filler(12),
  createdOn: pic('X(6)',  'Creation date', yymmdd),
  filler4:   filler(2),
  bankName:  pic('X(8)',  'Bank name'),
  filler5:   filler(24),
});

// prettier-ignore
export const hashTotal = copybook('Hash total', 935, {
  type:    pic('X(4)',      'Item type',    constant('HASH')),
  filler1: filler(1),
  total:   pic('X(5)',      'Second item type', constant('TOTAL')),
  filler2: filler(2),
  amount:  pic('S9(11)V99', 'Hash amount'),
  filler3: filler(2),
  count:   pic('X(6)',      'Hash count',   integer),
  filler4: filler(902),
});

// prettier-ignore
export const trailer = copybook('Trailer', 80, {
  type:     pic('X(4)',  'Trailer label', constant('1EOF')),
  filler1:  filler(6),
  count:    pic('X(10)', 'Record count',  integer),
  filler2:  filler(28),
  bankName: pic('X(8)',  'Bank name'),
  filler3:  filler(24),
});

export const envelopeLayouts = [header, hashTotal, trailer];

export const ftn = matching(/^[EG]\d{10}$/, 'E or G, the year as YY, and 8 digits');
export const taxpayerId = matching(/^(\d\d|TF|ES)\d{7}$/, '9 digits, or TF or ES and 7 digits');

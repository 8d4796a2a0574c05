import {
  byTypeCode,
  constant,
  copybook,
  digits,
  filler,
  integer,
  pic,
  recordFile,
  text,
  yymmdd,
} from '@fisc/formats';
import { lazy, matching } from '../../mainframe/field-types.js';
import { serialNumber } from '../shared/field-types.js';

const fileName = pic('X(10)', 'File name', constant('IFTACHGREJ'));
const answerCode = matching(
  /^[RC]\d\d$/,
  'a return code such as R01, or a change code such as C01',
);

// prettier-ignore
export const header = copybook('File header', 160, {
  type:        pic('X(4)',  'Record type', constant('1HDR')),
  filler1:     filler(1),
  fileName,
  filler2:     filler(1),
  createdOn:   pic('9(6)',  'Create date', yymmdd),
  filler3:     filler(1),
  createdAt:   pic('9(4)',  'Create time', 'optional'),
  filler4:     filler(1),
  recordSize:  pic('X(3)',  'Record size', constant('160')),
  filler5:     filler(1),
  blocking:    pic('X(2)',  'Blocking factor', constant('10')),
  filler6:     filler(1),
  origin:      pic('X(23)', 'Origin name'),
  filler7:     filler(1),
  destination: pic('X(23)', 'Destination name', { ...text, preset: 'IFTA ACH - NYS DTF' }),
  filler8:     filler(78),
});

// prettier-ignore
export const detail = copybook('Detail', 160, {
  code:             pic('X(3)',  'Transaction code', answerCode),
  filler1:          filler(1),
  routingNumber:    pic('9(9)',  'Routing number', digits, 'optional'),
  filler2:          filler(1),
  accountNumber:    pic('X(17)', 'Account number', 'sensitive'),
  filler3:          filler(1),
  serial:           pic('X(15)', 'Deposit serial number', serialNumber),
  newRoutingNumber: pic('9(9)',  'Revised routing number', digits, 'optional'),
  filler4:          filler(1),
  newAccountNumber: pic('X(17)', 'Revised account number', 'sensitive'),
  filler5:          filler(1),
  newName:          pic('X(40)', 'Revised taxpayer name', 'free-text'),
  filler6:          filler(45),
});

// prettier-ignore
export const footer = copybook('File footer', 160, {
  type:     pic('X(4)', 'Record type', constant('1TLR')),
  filler1:  filler(1),
  fileName,
  filler2:  filler(1),
  details:  pic('9(6)', 'Record count', integer),
  filler3:  filler(138),
});

export const layouts = [header, detail, footer];

/** A detail has no type code. Its own code or its routing number tells it. */
const isDetail = /^([A-Z]\d\d|.{3} \d{9})/i;

export const answersFile = lazy(() =>
  recordFile({
    layouts,
    picker: byTypeCode('type', [header, footer], (line) =>
      isDetail.test(line) ? detail : undefined,
    ),
  }),
);

import { byTypeCode, copybook, digits, filler, pic, recordFile } from '@fisc/formats';
import { envelopeLayouts, ftn, taxpayerId } from '../ny-estate/bank-file/layouts.js';

// prettier-ignore
export const adjustment = copybook('Adjustment', 80, {
  code:       pic('X(4)',     'Transaction code',     digits),
  taxpayerId: pic('X(9)',     'Current taxpayer ID',  taxpayerId, 'sensitive'),
  filler1:    filler(2),
  ftn:        pic('X(11)',    'Form tracking number', ftn),
  amount:     pic('S9(9)V99', 'Adjustment amount',    'optional'),
  filler2:    filler(43),
});

export const adjustmentsFile = recordFile({
  layouts: [...envelopeLayouts, adjustment],
  // An adjustment has no type code, and starts with its transaction code.
  picker: byTypeCode('type', envelopeLayouts, (text) =>
    /^[\d ]{3}\d/.test(text) ? adjustment : undefined,
  ),
});

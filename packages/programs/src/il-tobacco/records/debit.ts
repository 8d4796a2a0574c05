import { at, cents, constant, dateAs, digits, integer, record } from '@fisc/formats';
import { ftaCode, license, spaceFilled, word } from './field-types.js';

export const nines = '9'.repeat(13);

// prettier-ignore
export const debit = record('Debit authorization', 430, {
  recordId:       at( 1, 13, 'Record ID',       constant(nines)),
  formType:       at(14, 16, 'Form type',       word('DEB')),
  sequence:       at(17, 21, 'Sequence number', integer),
  accountId:      at(22, 29, 'Account ID',      digits),
  field5:         spaceFilled(30, 34),
  period:         at(35, 40, 'Tax period',      dateAs('CCYYMM')),
  taxType:        at(41, 45, 'Tax type',        ftaCode),
  initiationDate: at(46, 53, 'Initiation date', dateAs('CCYYMMDD'), 'optional'),
  amount:         at(54, 63, 'Debit amount',    cents),
  license:        at(64, 70, 'License number',  license, 'optional'),
  field11:        spaceFilled(71, 430),
});

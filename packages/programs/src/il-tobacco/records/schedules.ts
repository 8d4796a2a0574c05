import { at, cents, constant, dateAs, digits, integer, record, text } from '@fisc/formats';
import type { RecordLayout } from '@fisc/formats';
import { fein, neededWords, spaceFilled, state, words, zip } from './field-types.js';

// prettier-ignore
export const scheduleFields = {
  field1:        spaceFilled(1, 13),
  sequence:      at( 17,  21, 'Sequence number',      integer),
  accountId:     at( 22,  29, 'Account ID',           text),
  field5:        spaceFilled(30, 33),
  period:        at( 34,  39, 'Tax period',           text),
  field7:        spaceFilled(40, 87),
  revision:      at( 88,  88, 'Revision number',      digits, 'optional'),
  field9:        spaceFilled(89, 89),
  invoiceNumber: at(225, 249, 'Invoice number',       words),
  invoiceDate:   at(250, 257, 'Invoice date',         dateAs('MMDDCCYY')),
  price:         at(258, 270, 'Wholesale list price', cents,  'optional'),
  lastField:     spaceFilled(271, 455),
};

/** Whom the products were sold to, or returned from. */
// prettier-ignore
export const customerFields = {
  name:   at( 90, 149, 'Name',     neededWords, 'free-text'),
  street: at(150, 184, 'Address',  neededWords),
  city:   at(185, 204, 'City',     neededWords),
  state:  at(205, 206, 'State',    state),
  zip:    at(207, 215, 'ZIP code', zip),
  fein:   at(216, 224, 'FEIN',     fein, 'sensitive'),
};

// prettier-ignore
export const deductionFields = {
  reason:  at(90, 149, 'Reason for deduction', neededWords, 'free-text'),
  field11: spaceFilled(150, 224, 'sensitive'),
};

export type ScheduleName = 'TP-7' | 'TP-11' | 'TP-12' | 'TP-13';

export interface Schedule {
  readonly name: ScheduleName;
  readonly formType: string;
  /** The line of the return that it supports. */
  readonly supports: 11 | 12 | 13;
  readonly layout: RecordLayout;
}

function schedule(name: ScheduleName, formType: string, supports: Schedule['supports']): Schedule {
  const layout = record(name, 455, {
    formType: at(14, 16, 'Form type', constant(formType)),
    ...scheduleFields,
    ...(name === 'TP-13' ? deductionFields : customerFields),
  });
  return { name, formType, supports, layout };
}

// prettier-ignore
export const schedules: readonly Schedule[] = [
  schedule('TP-7',  '802', 13),
  schedule('TP-11', '803', 11),
  schedule('TP-12', '804', 12),
  schedule('TP-13', '805', 13),
];

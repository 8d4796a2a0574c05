import { pic, type FieldsOf, type RecordLayout } from '@fisc/formats';
import { coded, matching } from '../../mainframe/field-types.js';
import { date, dln } from '../bank-file/field-types.js';

const id = matching(/^[A-Z\d]*$/, 'letters and digits only');

// prettier-ignore
const names = {
  taxpayerId:   pic('X(11)', 'Taxpayer ID', 'sensitive'),
  taxType:      pic('X(2)',  'Tax type'),
  subType:      pic('X(2)',  'Tax subtype'),
  dln:          dln('DLN', 'optional'),
};

const filerKind = pic('X(1)', 'Business or personal', coded('B', 'P'), 'optional');

// prettier-ignore
const period = {
  internalId:   pic('X(11)', 'Internal taxpayer ID',       id, 'sensitive'),
  internalSeq:  pic('X(2)',  'Internal taxpayer sequence', id),
  periodStart:  date('Period begin date', 'optional'),
  periodEnd:    date('Period end date', 'optional'),
  taxYear:      pic('9(4)',  'Tax year', 'optional'),
  processYear:  pic('9(4)',  'Processing year', 'optional'),
};

// The fields that follow the process code. A void and a zero transmission leave most of them blank,
// so it is the rules that say when one must be filled.

/** Columns 6–74 of the return header, the ST-100 and most schedules. */
export const keys = { ...names, filerKind, ...period };

/** Columns 6–72 of a void and a payment. */
export const shortKeys = { ...keys, taxpayerId: pic('X(9)', 'Taxpayer ID', 'sensitive') };

/** Columns 6–73 of the two fuel records. */
export const fuelKeys = { ...names, ...period };

export type KeyFields = FieldsOf<typeof fuelKeys>;

/** Every record between the header and the trailer has them. */
export function keysOf(layout: RecordLayout): KeyFields {
  return layout.fields as KeyFields;
}

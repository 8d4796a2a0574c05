import { at, constant, dateAs, record, text } from '@fisc/formats';
import { asterisks } from './envelope.js';

// prettier-ignore
export const ack = record('ACK', 69, {
  mark:         at( 1, 13, 'Constant',            constant(asterisks)),
  formType:     at(14, 16, 'Form type',           constant('ACK')),
  taxpayerId:   at(17, 29, 'Taxpayer ID',         text),
  period:       at(30, 35, 'Tax period',          text),
  dataType:     at(36, 40, 'Type of data',        text),
  acceptance:   at(41, 41, 'Acceptance code',     text),
  receivedDate: at(42, 49, 'Received date',       dateAs('CCYYMMDD'), 'optional'),
  confirmation: at(50, 69, 'Confirmation number', text),
});

/** Its pairs of a field number and an error code follow these columns. */
// prettier-ignore
export const acr = record('ACR', 46, {
  mark:          at( 1, 13, 'Constant',                 constant(asterisks)),
  formType:      at(14, 16, 'Form type',                constant('ACR')),
  taxpayerId:    at(17, 29, 'Taxpayer ID',              text),
  period:        at(30, 35, 'Tax period',               text),
  formInError:   at(36, 40, 'Form type in error',       text),
  acceptance:    at(41, 41, 'Acceptance code',          text),
  sequence:      at(42, 46, 'Sequence number in error', text),
});

import { constant, copybook, filler, integer, pic, type Pic } from '@fisc/formats';
import { mmddccyy, trackingNumber } from './field-types.js';

// What the file of returns and the file of transmittals have alike.

export const keyedLength = 270;

export const signedMoney = (name: string): Pic<bigint> => pic('+9(8)V99', name, 'optional');
export const signedWhole = (name: string): Pic<bigint> => pic('+9(8)', name, 'optional');
export const count = (name: string): Pic<number> => pic('9(6)', name, integer);

/** The guide's record type and transaction type, and the tracking number. */
export function opening(type: string): { type: Pic<string>; tracking: Pic<string> } {
  return {
    type: pic('X(2)', 'Record and transaction type', constant(type)),
    tracking: pic('X(15)', 'Tracking number', trackingNumber),
  };
}

// prettier-ignore
export const sender = {
  filler3:    filler(1),
  createdOn:  pic('X(8)',  'File creation date', mmddccyy),
  filler4:    filler(1),
  senderCode: pic('X(2)',  "Contractor's code"),
  senderName: pic('X(20)', "Contractor's name"),
  filler5:    filler(1),
  sequence:   pic('9(5)',  'File sequence number', 'optional'),
};

// prettier-ignore
export const batchHeading = {
  filler6:       filler(1),
  firstTracking: pic('X(15)', 'First tracking number'),
  filler7:       filler(1),
  lastTracking:  pic('X(15)', 'Last tracking number'),
  filler8:       filler(1),
  batchNumber:   pic('X(8)',  'Batch number'),
  filler9:       filler(1),
  userId:        pic('X(8)',  'Batch user ID'),
  filler10:      filler(166),
};

export const voided = copybook('Void', keyedLength, { ...opening('RV'), filler1: filler(253) });

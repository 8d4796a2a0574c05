import { cancelSelection, cancellationLimits, transactionTypes } from './cancellation.js';

export interface WorksheetField {
  /** Where the map has it. */
  readonly place: string;
  readonly length: number;
  readonly usage: string;
  readonly values?: readonly string[];
  /** It counts something, from 1 to this. */
  readonly most?: number;
}

/** The fields of both forms, CTQ and CTR. */
// prettier-ignore
export const worksheet = {
  CCNA:         { place: 'N102 of N1 78',        length: 3,   usage: 'required' },
  TXNUM:        { place: 'BCH03 or BCA03',       length: 22,  usage: 'required' },
  'D/TSENT':    { place: 'DTM02 and DTM03',      length: 12,  usage: 'required' },
  TXTYP:        { place: 'an SI, after IQ',      length: 1,   usage: 'required', values: Object.keys(transactionTypes) },
  TXACT:        { place: 'an SI, after IR',      length: 1,   usage: 'required', values: [cancelSelection] },
  PON:          { place: 'REF02 of REF PO',      length: 16,  usage: 'required' },
  CC:           { place: 'N104 of N1 BY',        length: 4,   usage: 'optional' },
  'INQRES NBR': { place: 'REF02 of REF IX',      length: 10,  usage: 'required when TXTYP is D' },
  SELNUM:       { place: 'SI03 of SI RQ',        length: 2,   usage: 'required when TXTYP is B', most: cancellationLimits.numbers },
  TNRES:        { place: 'SI03 of each SI RV',   length: 12,  usage: 'given SELNUM times' },
  RESPONSE:     { place: 'ACK29',                length: 1,   usage: 'required', values: ['G', 'B', 'M'] },
  QNCNUM:       { place: 'QTY02 of QTY QO',      length: 2,   usage: 'required when RESPONSE is M', most: cancellationLimits.notCanceled },
  NCTN:         { place: 'SI03 of each SI TN',   length: 12,  usage: 'given QNCNUM times' },
  ERRNUM:       { place: 'QTY02 of QTY 03',      length: 2,   usage: 'required when RESPONSE is B or M', most: cancellationLimits.errors },
  ERRCODE:      { place: 'N902 of each N9 1Q',   length: 14,  usage: 'required for each error' },
  ERRMSG:       { place: 'MTX02 after the N9',   length: cancellationLimits.message, usage: 'required for each error' },
} as const satisfies Record<string, WorksheetField>;

export type FieldName = keyof typeof worksheet;

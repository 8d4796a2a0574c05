import {
  align,
  readRecordLines,
  type LayoutPicker,
  type RecordLine,
} from '../fixed/record-lines.js';
import type { RecordLayout } from '../fixed/record.js';
import type { Source } from '../text/source.js';
import { readDigits } from '../values/numbers.js';
import { adviceEntry } from './records/advice-entry.js';
import { adviceBatchControl, batchControl } from './records/batch-control.js';
import { batchHeader } from './records/batch-header.js';
import { changeAddenda } from './records/change-addenda.js';
import { corporateEntry } from './records/corporate-entry.js';
import { entryDetail } from './records/entry-detail.js';
import { adviceFileControl, fileControl, filler } from './records/file-control.js';
import { fileHeader } from './records/file-header.js';
import { iatBatchHeader } from './records/iat-batch-header.js';
import { iatEntry } from './records/iat-entry.js';
import { otherAddenda } from './records/other-addenda.js';
import { paymentAddenda } from './records/payment-addenda.js';
import { returnAddenda } from './records/return-addenda.js';

export const recordLength = 94;

// prettier-ignore
export const nachaLayouts: readonly RecordLayout[] = [
  fileHeader,
  batchHeader, iatBatchHeader,
  entryDetail, corporateEntry, iatEntry, adviceEntry,
  paymentAddenda, returnAddenda, changeAddenda, otherAddenda,
  batchControl, adviceBatchControl,
  fileControl, adviceFileControl, filler,
];

export type EntryLayout =
  typeof entryDetail | typeof corporateEntry | typeof iatEntry | typeof adviceEntry;

export function entryLayoutOf(entryClass: string): EntryLayout {
  if (entryClass === 'IAT') return iatEntry;
  if (entryClass === 'ADV') return adviceEntry;
  return ['CTX', 'ATX', 'ENR', 'TRX'].includes(entryClass) ? corporateEntry : entryDetail;
}

function addendaLayoutOf(text: string, entryClass: string): RecordLayout {
  // Enrollments and death notices use type 05 too, for account and social security numbers.
  const type = readDigits(text, 1, 3);
  if (type === 5 && entryClass !== 'ENR' && entryClass !== 'DNE') return paymentAddenda;
  if (type === 99) return returnAddenda;
  return type === 98 ? changeAddenda : otherAddenda;
}

/** A record's layout follows from its first character and from the class of its batch. */
function layoutPicker(): LayoutPicker {
  let entryClass = '';
  let entryLayout: RecordLayout = entryDetail;
  return (text) => {
    switch (text[0]) {
      case '6':
        return entryLayout;
      case '7':
        return addendaLayoutOf(text, entryClass);
      case '5':
        entryClass = entryClassIn(text);
        entryLayout = entryLayoutOf(entryClass);
        return entryClass === 'IAT' ? iatBatchHeader : batchHeader;
      case '8':
        return entryClass === 'ADV' ? adviceBatchControl : batchControl;
      case '1':
        return fileHeader;
      case '9':
        if (/^9+\s*$/.test(text)) return filler;
        return entryClass === 'ADV' ? adviceFileControl : fileControl;
      default:
        return undefined;
    }
  };
}

function entryClassIn(text: string): string {
  const line = { number: 0, text: align(text, batchHeader) };
  return batchHeader.fields.entryClass.raw(line).toUpperCase();
}

export function readNachaLines(source: Source): AsyncGenerator<RecordLine[]> {
  return readRecordLines(source, recordLength, layoutPicker());
}

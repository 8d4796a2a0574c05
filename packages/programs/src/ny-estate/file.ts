import { byTypeCode, recordFile, type LayoutPicker, type RecordFile } from '@fisc/formats';
import { lazy } from '../mainframe/field-types.js';
import { envelopeLayouts } from './bank-file/layouts.js';
import { et706 } from './forms/et-706.js';
import { et90 } from './forms/et-90.js';
import type { Form } from './forms/form.js';
import { et30, et85 } from './forms/lien-forms.js';
import { et130, et133, et300 } from './forms/payment-forms.js';
import { unknownForm, voided } from './forms/shared-pictures.js';
import { et500, et501 } from './forms/transfer-forms.js';

export const forms: () => readonly Form[] = lazy(() =>
  [et30, et85, et90, et130, et133, et300, et500, et501, et706].map((form) => form()),
);

export const estateFile: () => RecordFile = lazy(() => {
  const coded = [...envelopeLayouts, ...forms().map(({ layout }) => layout)];
  const byCode = byTypeCode('type', coded, (text) =>
    /^\d{3}/.test(text) ? unknownForm : undefined,
  )();
  const layoutOf: LayoutPicker = (text) => (/^\d{3}VOID/i.test(text) ? voided : byCode(text));
  return recordFile({ layouts: [...coded, voided, unknownForm], picker: () => layoutOf });
});

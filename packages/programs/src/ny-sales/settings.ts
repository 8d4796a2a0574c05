import { declareSettings } from '../settings/declared.js';
import { choiceOf, codeLike } from '../settings/value-types.js';
import { recordCodes } from './bank-file/bank-file.js';
import { headingSettings, taxTypeCode } from './bank-file/settings.js';
import { dataFile } from './file.js';

export const settings = declareSettings({
  recordCodes: recordCodes(dataFile),
  ...headingSettings,
  taxTypeCode,
  dlnPrefix: {
    label: 'DLN letters',
    help: 'The letters for the tax type and the bank that start each DLN. Until they are set, any pass.',
    type: codeLike(/^[A-Z\d]{2}$/, '2 letters or digits'),
    initial: null,
  },
  formTypes: {
    label: 'Form types',
    help: 'Each main form, with a row for each payment type that may come with it. While the table is empty, any passes.',
    columns: {
      form: { label: 'Form type', type: codeLike(/^\d{1,3}$/, 'up to 3 digits') },
      paymentType: { label: 'Payment type', type: choiceOf('01', '02', '03') },
    },
    key: ['form', 'paymentType'],
    initial: [],
  },
});

export type SalesSettings = ReturnType<typeof settings.parse>;

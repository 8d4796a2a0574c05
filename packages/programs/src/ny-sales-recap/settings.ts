import { recordCodes } from '../ny-sales/bank-file/bank-file.js';
import { headingSettings } from '../ny-sales/bank-file/settings.js';
import { declareSettings } from '../settings/declared.js';
import { recapFile } from './layouts.js';

export const settings = declareSettings({
  recordCodes: recordCodes(recapFile),
  ...headingSettings,
});

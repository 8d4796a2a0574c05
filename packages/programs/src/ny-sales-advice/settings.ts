import { recordCodes } from '../ny-sales/bank-file/bank-file.js';
import { headingSettings, taxTypeCode } from '../ny-sales/bank-file/settings.js';
import { declareSettings } from '../settings/declared.js';
import { adviceFile } from './layout.js';

export const settings = declareSettings({
  recordCodes: recordCodes(adviceFile),
  ...headingSettings,
  taxTypeCode,
});

export type AdviceSettings = ReturnType<typeof settings.parse>;

import { inBatches } from '../batches.js';
import { recordBasics } from '../mainframe/read-records.js';
import { isHeaderOf } from '../ny-estate/bank-file/envelope.js';
import { estateTax, transferTax } from '../ny-estate/bank-file/shared.js';
import { sampleEstates, sampleLimit } from '../ny-estate/sample.js';
import type { Program } from '../program.js';
import { adjustmentsFile } from './file.js';
import { readAdjustments } from './read.js';
import { reference } from './reference.js';
import { catalogue } from './rules.js';
import { sampleAdjustments } from './sample.js';
import { settings } from './settings.js';

export const nyEstateAdjustments: Program = {
  id: 'ny-estate-adjustments',
  name: 'New York estate tax adjustments',
  description: "The bank's dishonored checks and corrections of estate tax payments",
  taxTypes: [estateTax, transferTax],
  settings,
  catalogue,
  reference,
  ...recordBasics(
    () => adjustmentsFile,
    (line) => isHeaderOf('BT02BANK', line),
  ),
  read: (source, context) => inBatches(readAdjustments(source, context)),
  sample: sampleAdjustments,
  sampleLimit,
  sampleAccounts: sampleEstates,
};

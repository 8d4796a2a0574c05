import { inBatches } from '../batches.js';
import { recordBasics } from '../mainframe/read-records.js';
import type { Program } from '../program.js';
import { isHeaderOf } from './bank-file/envelope.js';
import { estateTax, transferTax } from './bank-file/shared.js';
import { estateFile } from './file.js';
import { readEstate } from './read.js';
import { reference } from './reference.js';
import { catalogue } from './rules.js';
import { sampleEstate, sampleEstates, sampleLimit } from './sample.js';
import { settings } from './settings.js';

export const nyEstate: Program = {
  id: 'ny-estate',
  name: 'New York estate tax returns',
  description:
    'Estate and generation-skipping transfer tax forms and checks, as the bank keys them',
  taxTypes: [estateTax, transferTax],
  settings,
  catalogue,
  reference,
  accountField: 'Taxpayer ID',
  ...recordBasics(estateFile, (line) => isHeaderOf('BT01BANK', line)),
  read: (source, context) => inBatches(readEstate(source, context)),
  sample: sampleEstate,
  sampleLimit,
  sampleAccounts: sampleEstates,
};

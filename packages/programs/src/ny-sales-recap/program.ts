import { adjustmentPairing } from '../ny-sales-adjustments/pairing.js';
import { bankFileBasics } from '../ny-sales/bank-file/bank-file.js';
import { sampleLimit, sampleVendors } from '../ny-sales/sample-deposit.js';
import type { Program } from '../program.js';
import { recapFile } from './layouts.js';
import { reference } from './reference.js';
import { catalogue } from './rules.js';
import { sampleRecap } from './sample.js';
import { settings } from './settings.js';

export const nySalesRecap: Program = {
  id: 'ny-sales-recap',
  name: 'New York sales tax recap of adjustments',
  description: "The bank's totals of its adjustments, without which they do not post",
  settings,
  catalogue,
  reference,
  pairing: adjustmentPairing,
  ...bankFileBasics(recapFile, settings),
  async *read(source, context) {
    // Every command loads every program, and few read this file.
    const { RecapReader } = await import('./read.js');
    return yield* new RecapReader(context).readFile(source);
  },
  sample: sampleRecap,
  sampleLimit,
  sampleTotalsPartner: true,
  sampleAccounts: sampleVendors,
};

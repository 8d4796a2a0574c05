import { bankFileBasics } from '../ny-sales/bank-file/bank-file.js';
import { sampleLimit, sampleVendors } from '../ny-sales/sample-deposit.js';
import type { Program } from '../program.js';
import { adjustmentFile } from './layouts.js';
import { adjustmentPairing } from './pairing.js';
import { reference } from './reference.js';
import { catalogue } from './rules.js';
import { sampleAdjustmentFile } from './sample.js';
import { settings } from './settings.js';

export const nySalesAdjustments: Program = {
  id: 'ny-sales-adjustments',
  name: 'New York sales tax bank adjustments',
  description: 'Dishonored checks, and debit and credit memos, each for the payment with its DLN',
  settings,
  catalogue,
  reference,
  pairing: adjustmentPairing,
  ...bankFileBasics(adjustmentFile, settings),
  async *read(source, context) {
    // Every command loads every program, and few read this file.
    const { AdjustmentReader } = await import('./read.js');
    return yield* new AdjustmentReader(context).readFile(source);
  },
  sample: sampleAdjustmentFile,
  sampleLimit,
  sampleAccounts: sampleVendors,
};

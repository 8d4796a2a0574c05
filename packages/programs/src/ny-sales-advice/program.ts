import { bankFileBasics } from '../ny-sales/bank-file/bank-file.js';
import { depositPairing } from '../ny-sales/pairing.js';
import { sampleLimit, sampleVendors } from '../ny-sales/sample-deposit.js';
import type { Program } from '../program.js';
import { adviceFile } from './layout.js';
import { reference } from './reference.js';
import { catalogue } from './rules.js';
import { sampleAdvice } from './sample.js';
import { settings } from './settings.js';

export const nySalesAdvice: Program = {
  id: 'ny-sales-advice',
  name: 'New York sales tax advice of deposit',
  description: "The bank's totals of a day's deposit, without which its payment data does not post",
  settings,
  catalogue,
  reference,
  pairing: depositPairing,
  ...bankFileBasics(adviceFile, settings),
  async *read(source, context) {
    // Every command loads every program, and few read this file.
    const { AdviceReader } = await import('./read.js');
    return yield* new AdviceReader(context).readFile(source);
  },
  sample: sampleAdvice,
  sampleLimit,
  sampleTotalsPartner: true,
  sampleAccounts: sampleVendors,
};

import type { Program } from '../program.js';
import { bankFileBasics } from './bank-file/bank-file.js';
import { dataFile } from './file.js';
import { depositPairing } from './pairing.js';
import { reference } from './reference.js';
import { catalogue } from './rules.js';
import { sampleLimit, sampleVendors } from './sample-deposit.js';
import { sampleDataFile } from './sample.js';
import { settings } from './settings.js';

export const nySales: Program = {
  id: 'ny-sales',
  name: 'New York sales tax payment data',
  description: "A day's ST-100 returns, schedules and payments, as the bank keys them",
  settings,
  catalogue,
  reference,
  pairing: depositPairing,
  accountField: 'Taxpayer ID',
  ...bankFileBasics(dataFile, settings),
  async *read(source, context) {
    // Every command loads every program, and few read this file.
    const { DataFileReader } = await import('./read.js');
    return yield* new DataFileReader(context).readFile(source);
  },
  sample: sampleDataFile,
  sampleLimit,
  sampleAccounts: sampleVendors,
};

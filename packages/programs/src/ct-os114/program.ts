import { inBatches } from '../batches.js';
import { readRecords, recordBasics } from '../mainframe/read-records.js';
import type { Program } from '../program.js';
import { batchHeader, fields, os114File } from './layouts.js';
import { BatchReader, isBatchHeader } from './read.js';
import { reference } from './reference.js';
import { catalogue } from './rules.js';
import { sampleOs114, sampleSellers } from './sample.js';
import { settings } from './settings.js';

export const ctOs114: Program = {
  id: 'ct-os114',
  name: 'Connecticut sales and use tax returns',
  description: 'Batches of OS-114 returns and their payments, as the bank keys them',
  taxTypes: [{ slug: 'sales', name: 'Sales' }],
  settings,
  catalogue,
  reference,
  accountField: fields.id.name,
  ...recordBasics(
    () => os114File,
    (line) => isBatchHeader(line) && batchHeader.check(line).length <= 2,
  ),
  read(source, context) {
    const reader = new BatchReader(context.today, settings.parse(context.settings));
    return inBatches(readRecords(os114File, source, reader));
  },
  sample: sampleOs114,
  sampleLimit: 100_000,
  sampleAccounts: sampleSellers,
};

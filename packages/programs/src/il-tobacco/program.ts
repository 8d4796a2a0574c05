import { inBatches } from '../batches.js';
import type { Program } from '../program.js';
import { checklist } from './checklist.js';
import { readTobacco } from './read.js';
import { inspectTobacco, looksLikeTobacco, tobaccoFile } from './records/file.js';
import { returnFields } from './records/returns.js';
import { reference } from './reference.js';
import { catalogue } from './rules.js';
import { sampleDistributors, sampleTobacco } from './sample.js';
import { settings } from './settings.js';

export const ilTobacco: Program = {
  id: 'il-tobacco',
  name: 'Illinois tobacco products returns',
  description: 'TP-1 and TP-1-X returns with their schedules, and debit authorizations',
  taxTypes: [{ slug: 'tobacco', name: 'Tobacco' }],
  settings,
  catalogue,
  checklist,
  reference,
  accountField: returnFields.accountId.name,
  recognises: looksLikeTobacco,
  read: (source, context) => inBatches(readTobacco(source, context)),
  inspect: inspectTobacco,
  toJson: tobaccoFile.toJson,
  fromJson: tobaccoFile.fromJson,
  sample: sampleTobacco,
  sampleLimit: 1_000_000,
  sampleAccounts: sampleDistributors,
};

import { inBatches } from '../batches.js';
import type { Program } from '../program.js';
import { eftFile, fields } from './layouts.js';
import { readEft } from './read.js';
import { reference } from './reference.js';
import { catalogue } from './rules.js';
import { sample, sampleAccounts, sampleLimit } from './sample.js';
import { arrangementOf, settings } from './settings.js';
import { taxTypes } from './tax-types.js';

export const ilEft: Program = {
  id: 'il-eft',
  name: 'Illinois EFT bank files',
  description: "Debits, payments, reversals and enrollments, as exchanged with the agency's bank.",
  taxTypes,
  settings,
  catalogue,
  reference,
  accountField: fields.taxpayerId.name,
  async recognises(source, given) {
    const rows = await eftFile.firstRows(source, arrangementOf(settings.parse(given)));
    return rows.some(({ isAligned, values }) => isAligned && values.recordId !== null);
  },
  read: (source, context) => inBatches(readEft(source, context)),
  inspect: (source, range) =>
    eftFile.inspect(source, range, arrangementOf(settings.parse(range.settings))),
  toJson: (source) => eftFile.toJson(source),
  fromJson: eftFile.fromJson,
  sample,
  sampleLimit,
  sampleAccounts,
};

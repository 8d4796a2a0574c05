import { inBatches } from '../batches.js';
import type { Program } from '../program.js';
import { positionalChecks } from '../reference/positional.js';
import { debitChecks, returnChecks } from '../reference/rule-book.js';
import { taxType } from './items.js';
import { localFile, localReturn, type ReturnRow } from './layout.js';
import { readReturns } from './reader.js';
import { reference } from './reference.js';
import { rules } from './rules/book.js';
import { slippedColumns } from './rules/columns.js';
import { sampleAccounts, sampleReturns } from './sample.js';
import { localSettings } from './settings.js';

function isLocalReturn(row: ReturnRow): boolean {
  const { periodEnd, frequency, method } = row.values;
  const hasLine = row.repeats.some(({ values }) => values.taxType && values.rateType);
  return Boolean(periodEnd && frequency && method && (hasLine || slippedColumns(row)));
}

const twentieth = { monthsAfter: 1, day: 20 };
const dueDates = { monthly: twentieth, quarterly: twentieth, annual: twentieth };

export const alLocal: Program = {
  id: 'al-local',
  name: 'Alabama local taxes',
  description: 'City and county sales, use, rental and lodgings returns, filed in bulk.',
  taxTypes: [{ slug: taxType, name: 'Sales', defaults: { dueDates } }],
  settings: localSettings,
  catalogue: [...Object.values(rules), ...returnChecks, ...debitChecks, ...positionalChecks],
  reference,
  accountField: localReturn.columns.accountNumber.name,
  recognises: async (source) => (await localFile.firstRows(source)).some(isLocalReturn),
  read: (source, context) => inBatches(readReturns(source, context)),
  inspect: (source, range) => localFile.inspect(source, range),
  toJson: (source) => localFile.toJson(source),
  fromJson: localFile.fromJson,
  sample: sampleReturns,
  sampleLimit: 1_000_000,
  sampleAccounts,
};

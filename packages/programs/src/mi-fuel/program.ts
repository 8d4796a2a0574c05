import { inBatches } from '../batches.js';
import { fuelSampleLimit, motorFuel, sampleFuelAccounts } from '../fuel/index.js';
import type { Program, ReadBatch, ReadContext, ReadSummary, Source } from '../program.js';
import { checklist } from './checklist.js';
import { Filings } from './filings.js';
import { fuelFile } from './layouts.js';
import { reference } from './reference.js';
import { catalogue } from './rules.js';
import { sample, trade } from './sample.js';
import { settings } from './settings.js';

async function* read(source: Source, context: ReadContext): AsyncGenerator<ReadBatch, ReadSummary> {
  const opened = await fuelFile.open(source);
  yield { items: [], findings: opened.findings };
  if (!opened.rows) return { rejected: true, totals: {}, identity: null };

  const filings = new Filings(settings.parse(context.settings), context.today);
  const totals = { returns: 0, records: 0 };
  for await (const rows of opened.rows()) {
    for (const row of rows) {
      const part = filings.add(row);
      totals.records += 1;
      yield { items: [], findings: filings.findings.take(), parts: part && [part] };
      if (filings.findings.rejections > 0) return { rejected: true, totals: {}, identity: null };
    }
  }
  for (const step of filings.close()) {
    totals.returns += 1;
    yield step;
  }
  const all = { ...totals, loads: filings.loadCount };
  return { rejected: false, totals: all, identity: opened.identity() };
}

export const miFuel: Program = {
  id: 'mi-fuel',
  name: 'Michigan motor fuel reports',
  description: "Suppliers' returns and terminal operators' reports, with their loads.",
  taxTypes: [motorFuel],
  settings,
  catalogue,
  checklist,
  reference,
  accountField: 'Filer License Number',
  async recognises(source) {
    const rows = await fuelFile.firstRows(source);
    return rows.some(({ values }) => values.jurisdiction !== null && values.taxType !== null);
  },
  read: (source, context) => inBatches(read(source, context)),
  inspect: (source, range) => fuelFile.inspect(source, range),
  toJson: (source) => fuelFile.toJson(source),
  fromJson: fuelFile.fromJson,
  sample,
  sampleLimit: fuelSampleLimit,
  sampleAccounts: (options) => sampleFuelAccounts(options, trade),
};

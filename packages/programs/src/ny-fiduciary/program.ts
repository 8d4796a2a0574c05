import { inspectTable, looksLikeTable, tableFromJson, tableToJson } from '@fisc/formats';
import { inBatches } from '../batches.js';
import type { Program } from '../program.js';
import { readObi } from './obi.js';
import { readVouchers } from './read.js';
import { reference } from './reference.js';
import { catalogue } from './rules.js';
import { sample, sampleAccounts } from './sample.js';
import { periodOf, taxType, vouchers } from './table.js';

export const nyFiduciary: Program = {
  id: 'ny-fiduciary',
  name: 'New York fiduciary vouchers',
  description: 'Divides one wire or check among many trusts, for forms IT-2106 and IT-205.',
  taxTypes: [taxType],
  catalogue,
  reference,
  pairing: {
    with: 'money',
    taxType: taxType.slug,
    daysToMeet: 3,
    daysToMakeUp: 2,
    readRemarks: readObi,
    periodOf,
  },
  recognises: (source) => looksLikeTable(source, vouchers),
  read: (source, context) => inBatches(readVouchers(source, context)),
  inspect: (source, range) => inspectTable(source, vouchers, range),
  toJson: (source) => tableToJson(source, vouchers),
  fromJson: tableFromJson,
  sample,
  // A wire has six digits for the count.
  sampleLimit: 999_999,
  sampleAccounts,
  accountField: vouchers.columns.trustId.name,
  template: () => vouchers.writeHeader(),
};

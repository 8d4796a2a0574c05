import { fuelSampleLimit, motorFuel } from '../fuel/index.js';
import type { Program } from '../program.js';
import { x12Program } from '../x12/index.js';
import { checklist } from './checklist.js';
import { FilingsInFile } from './file.js';
import { Filing } from './filing.js';
import { department, guide } from './map/guide.js';
import { taxAuthority, taxpayerIdName } from './map/header.js';
import { reference } from './reference.js';
import { catalogue, x12Codes } from './rules.js';
import { sampleFilers, sampleFilings } from './sample.js';
import { settings } from './settings.js';
import { checkTaxpayerIds } from './taxpayer-ids.js';
import { Agency, Values } from './values.js';

export const inFuel813: Program = x12Program({
  id: 'in-fuel-813',
  name: 'Indiana motor fuel returns',
  description: 'FT-501, MF-360, SF-900 and SF-401 with their loads and payments, as X12 813',
  taxTypes: [motorFuel],
  settings,
  guide,
  catalogue,
  checklist,
  agencyCodes: x12Codes,
  reference,
  accountField: `${taxpayerIdName} (BTI10)`,
  recognises: ({ isa, find }) =>
    find('BTI')?.value(4) === taxAuthority || isa.value(8) === department,
  open(context) {
    const agency = new Agency(settings.parse(context.settings));
    const file = new FilingsInFile(context);
    const { register } = context;
    return {
      readSet: (set) => new Filing(new Values(set, agency), file),
      review: register && ((sets) => checkTaxpayerIds(register, sets)),
      end: (ended) => file.end(ended),
    };
  },
  sample: sampleFilings,
  sampleLimit: fuelSampleLimit,
  sampleAccounts: sampleFilers,
});

import { fuelSampleLimit, motorFuel } from '../fuel/index.js';
import type { Program } from '../program.js';
import { x12Program, type OpenFile } from '../x12/index.js';
import { Filing } from './filing.js';
import { guide, receiver } from './map/guide.js';
import { licenseName, taxAuthority } from './map/header.js';
import { reference } from './reference.js';
import { catalogue, rules } from './rules.js';
import { sampleFilers, sampleFilings } from './sample.js';
import { settings } from './settings.js';
import { Agency, Values } from './values.js';

/** The map cannot check ISA02, since it may not quote it. */
function checkAuthorizations(file: OpenFile): undefined {
  for (const { header } of file.interchanges) {
    if (/^\d{9}0$/.test(header.value(2))) continue;
    const message = "ISA02 is not the filer's FEIN and a zero. Write those ten digits.";
    file.add(rules.envelope, header.problem(2, message));
  }
}

export const vaFuel813: Program = x12Program({
  id: 'va-fuel-813',
  name: 'Virginia motor fuel returns',
  description:
    'Terminal, supplier, carrier, other and wholesale reports with their loads, as X12 813',
  taxTypes: [motorFuel],
  settings,
  guide,
  catalogue,
  reference,
  accountField: `${licenseName} (BTI10)`,
  recognises: ({ isa, find }) =>
    find('BTI')?.value(4) === taxAuthority || isa.value(8) === receiver,
  open(context) {
    const agency = new Agency(settings.parse(context.settings));
    return {
      readSet: (set) => new Filing(new Values(set, agency), context),
      end: checkAuthorizations,
    };
  },
  sample: sampleFilings,
  sampleLimit: fuelSampleLimit,
  sampleAccounts: sampleFilers,
});

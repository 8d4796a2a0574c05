import type { x12 } from '@fisc/formats';
import type { Program } from '../program.js';
import { SetValues } from '../tax-813/index.js';
import { x12Program, type OpenFile } from '../x12/index.js';
import { findMotorFuelAccounts } from './accounts.js';
import { ifta, readFiling } from './filing.js';
import { guide, productionCode, taxAuthority, taxCode, testCode } from './guide.js';
import { taxpayerNumberName } from './guide.js';
import { reference } from './reference.js';
import { catalogue, rules } from './rules.js';
import { sampleCarriers, sampleFilings } from './sample.js';

const isTest = (isa: x12.Segment): boolean => isa.value(2) === testCode;

function checkTestMarks(file: OpenFile): undefined {
  for (const { header } of file.interchanges) {
    if (isTest(header) === (header.value(15) === 'T')) continue;
    const message =
      'Only one of ISA02 and ISA15 marks this as a test. It is taken as one, and nothing is filed. Make the two agree.';
    file.add(rules['test-marks'], header.problem(15, message));
  }
}

export const txIfta813: Program = x12Program({
  id: 'tx-ifta-813',
  name: 'Texas IFTA returns of no operation',
  description:
    'Form 56-101 with no operation, with its payment, cancellation or new address, as X12 813',
  taxTypes: [ifta],
  guide,
  catalogue,
  reference,
  isTest,
  accountField: `${taxpayerNumberName} (BTI10)`,
  // The Comptroller takes other taxes as 813s too.
  recognises: ({ isa, find }) =>
    [productionCode, testCode].includes(isa.value(2)) ||
    (find('BTI')?.value(4) === taxAuthority && find('BTI')?.value(2) === taxCode),
  open: ({ today, register }) => ({
    readSet: (set) => ({ end: (root) => readFiling(new SetValues(set, rules), root, today) }),
    review: register && ((sets) => findMotorFuelAccounts(register, sets)),
    end: checkTestMarks,
  }),
  sample: sampleFilings,
  // GE01 has six digits.
  sampleLimit: 999_999,
  sampleAccounts: sampleCarriers,
});

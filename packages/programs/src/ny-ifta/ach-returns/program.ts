import { inBatches } from '../../batches.js';
import type { Program, SampleOptions } from '../../program.js';
import { layoutTable, type Reference } from '../../reference/reference.js';
import { basicsOf } from '../shared/marks.js';
import { fileRulings, guideOf } from '../shared/reference.js';
import { sampleBank, sampleDate, sampleDebits, sampleRouting } from '../shared/sample.js';
import { answersFile, detail, footer, header, layouts } from './layouts.js';
import { readAnswers } from './read.js';
import { catalogue } from './rules.js';

const sampleCodes = ['R01', 'C01', 'R02', 'R09'];

function* sample(options: SampleOptions): Generator<string> {
  yield `${header.write({ createdOn: sampleDate, createdAt: 0n, origin: sampleBank })}\n`;
  let details = 0;
  for (const { serial, accountNumber } of sampleDebits(options)) {
    const code = sampleCodes[details++ % sampleCodes.length];
    const newAccountNumber = code === 'C01' ? `${accountNumber}01` : '';
    const sent = { serial, accountNumber, routingNumber: sampleRouting };
    yield `${detail.write({ ...sent, code, newRoutingNumber: '0', newAccountNumber })}\n`;
  }
  yield `${footer.write({ details })}\n`;
}

function reference(): Reference {
  return {
    guide: guideOf('5-C.7'),
    introduction: [
      "The bank's returns and change notices for the debits of `ny-ifta-ach`. A return reverses the debit's payment, and a notice corrects the enrolled bank account. Both are listed, and stop an enrollment, just as those of `ach-returns` are and do.",
    ],
    fromTheGuide: ['The layouts and the count. A record has no amount.'],
    rulings: [
      ...fileRulings,
      "The guide lists no codes. They are taken to be NACHA's: R for a return, and C for a change.",
      'A record is matched by its serial number alone. The routing and account numbers that it repeats are not compared.',
      'A return takes back the whole debit, on the date of the file. A second return of one debit is taken as the first sent again, and moves no money.',
      "Revised numbers of zeros mean no change. The layout has no field for an account's type, and a name is not changed, so staff are warned of both.",
    ],
    tables: layouts.map(layoutTable),
  };
}

export const nyIftaAchReturns: Program = {
  ...basicsOf('ny-ifta-ach-returns', answersFile),
  name: 'New York IFTA returned debits and changes',
  description: "The bank's answers to IFTA debits, each named by its serial number",
  taxTypes: [],
  catalogue,
  reference,
  read: (source, context) => inBatches(readAnswers(source, context)),
  sample,
  sampleLimit: 999_999,
};

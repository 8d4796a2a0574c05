import { addDays } from '@fisc/formats';
import { inBatches } from '../../batches.js';
import type { Program, SampleOptions } from '../../program.js';
import { layoutTable, type Reference } from '../../reference/reference.js';
import { iftaTax } from '../shared/license.js';
import { basicsOf } from '../shared/marks.js';
import { fileRulings, guideOf } from '../shared/reference.js';
import {
  sampleBank,
  sampleCarriers,
  sampleDate,
  sampleDebits,
  sampleRouting,
} from '../shared/sample.js';
import { achFile, layouts } from './layouts.js';
import { readDebits } from './read.js';
import { catalogue, settings } from './rules.js';
import { serialsPerDay } from './serial.js';
import { writeIftaDebits, type IftaDebit } from './write.js';

function sample(options: SampleOptions): Iterable<string> {
  const sampled = [...sampleDebits(options)];
  const settlesOn = sampled[0]?.settlesOn ?? sampleDate;
  const debits = sampled.map(({ license, name, amount, accountNumber }): IftaDebit => ({
    ...{ license, amount, accountNumber, taxpayerName: name, holderName: name },
    ...{ routingNumber: sampleRouting, accountType: 'checking', holderType: 'business' },
    ...{ periodEnd: '2026-09-30', isWithReturn: true, receivedDate: settlesOn },
  }));
  // Each sample settles on a Tuesday, so two banking days before is the Friday.
  const createdOn = addDays(settlesOn, -4);
  return writeIftaDebits({ createdOn, sequence: 1, bankName: sampleBank, settlesOn, debits });
}

function reference(): Reference {
  return {
    guide: guideOf('5-C.5'),
    introduction: [
      'The agency sends this file to its bank, to debit carriers. An agency that takes the program has it written each banking day from its scheduled `ifta` debits, in place of NACHA entries. The bank answers with `ny-ifta-ach-ack` and `ny-ifta-ach-returns`.',
      'A file of this layout can also be checked, converted or taken in. It is then only read, and nothing in it posts.',
    ],
    fromTheGuide: [
      'The layouts, the count and the total. A day with no debit has a file of a header and a footer.',
      'A serial number is NY, the settlement date and 4500 to 4599. Settlement is two banking days after the file.',
      'The check digit is not sent. The received date is the day from which the payment counts.',
      'The bank expects the name PR.NYT.FLTIFT.ACHTRXN, with DEV for PR in testing.',
    ],
    rulings: [
      ...fileRulings,
      'The serial numbers allow 100 debits a day. Any more wait for the next file, the oldest first, and keep their received date.',
      "The layout has no prenote, so a carrier's prenote goes in the NACHA file.",
      "The destination is the bank's name in the ACH originator setting. The taxpayer ID is the first 13 letters and digits of the account number.",
      'The name code of a business is the start of its name. A debit is marked E if one file brought both it and its return.',
      'A debit that names no period is written for the last quarter that has ended, and still pays the oldest debt first.',
    ],
    tables: layouts.map(layoutTable),
  };
}

export const nyIftaAch: Program = {
  ...basicsOf('ny-ifta-ach', achFile),
  name: 'New York IFTA debits',
  description: "The day's IFTA debits, which Fisc writes for the bank in place of NACHA entries",
  taxTypes: [iftaTax],
  settings,
  catalogue,
  reference,
  read: (source, context) => inBatches(readDebits(source, context)),
  sample,
  sampleLimit: serialsPerDay,
  sampleAccounts: sampleCarriers,
};

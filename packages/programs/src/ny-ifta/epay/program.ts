import { inBatches } from '../../batches.js';
import type { Program, SampleOptions } from '../../program.js';
import { layoutTable, type Reference } from '../../reference/reference.js';
import { iftaTax } from '../shared/license.js';
import { basicsOf } from '../shared/marks.js';
import { fileRulings, guideOf } from '../shared/reference.js';
import { sampleCarriers, sampleDate, sampleDebits } from '../shared/sample.js';
import { detail, epayFile, header, layouts, trailer } from './layouts.js';
import { readPayments } from './read.js';
import { catalogue, guideBank as bankName, settings } from './rules.js';

function* sample(options: SampleOptions): Generator<string> {
  yield `${header.write({ firstDsn: '0', lastDsn: '0', createdOn: sampleDate, bankName, reel: 1 })}\n`;
  for (const { serial, license, nameCheck, amount, settlesOn } of sampleDebits(options)) {
    yield `${detail.write({
      ...{ serial, license, amount, nameCode: nameCheck, fileDate: sampleDate, year: '2026' },
      ...{ receiptDate: settlesOn, depositDate: settlesOn, reconciledOn: sampleDate },
      ...{ city: 0n, yonkers: 0n, paymentType: '1' },
    })}\n`;
  }
  yield `${trailer.write({ serial: '0', details: options.count, bankName })}\n`;
}

function reference(): Reference {
  return {
    guide: guideOf('5-C.4'),
    introduction: [
      "The bank's daily list of the electronic payments that it collected, each under its deposit serial number.",
      'A payment whose serial number is that of a debit in `ny-ifta-ach` is the same money, which the debit cycle posts. It is only set against that debit, and any difference waits in suspense. Any other payment posts here.',
    ],
    fromTheGuide: [
      'The layouts and the count. There is no total. A day with no payment has a file of a header and a trailer.',
      "The bank's name, which is the default of a setting.",
    ],
    rulings: [
      ...fileRulings,
      'A record gives a tax year and no quarter, so a payment that posts here pays the oldest debt first. Its serial number is its DLN, and its receipt date its submitted date.',
      'The receipt, deposit and reconciliation dates may be MMDDCCYY or CCYYMMDD. Without a sound receipt date the deposit date is used, and without that the date of the file.',
    ],
    tables: layouts.map(layoutTable),
  };
}

export const nyIftaEpay: Program = {
  ...basicsOf('ny-ifta-epay', epayFile),
  name: 'New York IFTA electronic payments',
  description: 'The IFTA payments that the bank collected by ACH in a day',
  taxTypes: [iftaTax],
  settings,
  catalogue,
  reference,
  accountField: 'Taxpayer ID',
  read: (source, context) => inBatches(readPayments(source, context)),
  sample,
  sampleLimit: 999_999,
  sampleAccounts: sampleCarriers,
};

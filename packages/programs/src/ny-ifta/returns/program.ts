import { inBatches } from '../../batches.js';
import type { Program } from '../../program.js';
import { codeTable, layoutTable, type Reference } from '../../reference/reference.js';
import { fuels } from '../shared/field-types.js';
import { iftaTax } from '../shared/license.js';
import { basicsOf } from '../shared/marks.js';
import { fileRulings, guideOf, keyedRulings } from '../shared/reference.js';
import { sampleCarriers } from '../shared/sample.js';
import { layouts, returnsFile } from './layouts.js';
import { readReturns } from './read.js';
import { catalogue } from './rules.js';
import { sampleReturns } from './sample.js';

function reference(): Reference {
  return {
    guide: guideOf('5-C: the return file, its forms, and the check digit'),
    introduction: [
      "The processing bank keys carriers' quarterly fuel use reports (IFTA-100), their schedules (IFTA-101) and their checks, in batches of records of 270 characters.",
      'Register a carrier under the tax type `ifta`, as `quarterly`, with its license number as its account number, such as `NY3334455556`. Each jurisdiction line becomes a line of the return’s schedule.',
    ],
    fromTheGuide: [
      'The layouts, the counts and the total paid. No two batches of a file have one number, and none should be skipped.',
      'The check digit. Each of the 11 characters after the jurisdiction is valued (a blank 0, a digit itself, A to Z 10 to 35, & 36, any other 37) and multiplied by its position. The digit is 9 less the remainder of their sum by 9.',
      'Eleven nines after the jurisdiction mean that the bank could read no ID. A blank fuel type is diesel.',
      'An amended report gives the whole quarter again, and so replaces the earlier one.',
      "The penalty for filing late or paying short is $50 or 10% of the tax unpaid, whichever is more. This is the tax type's default.",
    ],
    rulings: [
      ...fileRulings,
      ...keyedRulings,
      'J is valued 19 and T 29, though the chart has lost them. A remainder of 0 gives the digit 9.',
      "The tax is line 6, which is less than zero for a net credit. It includes the interest that the carrier worked out for each jurisdiction, so an interest rate set for `ifta` is charged on top of that: set it to 0 to assess the penalty alone. The carrier's penalty and credits are kept as lines, and do not post: staff assess the penalty.",
      'The guide has lost its due date. The default is the last day of the month after the quarter.',
      'The form and the record put the credit and the penalty in different orders. The arithmetic of either passes. Rates are not checked, since the guide gives none.',
      "A batch header's first and last tracking numbers may be its batch's or the file's.",
      'Where no account has a New York license number, its first nine digits are tried as a TIN. A payment of type A posts as an ACH credit, and any other as a check.',
      'A return that asks for a refund, or to cancel the license, does neither by itself. It draws a warning, so that staff decide.',
    ],
    tables: [...layouts.map(layoutTable), codeTable('Fuel types', fuels)],
  };
}

export const nyIfta: Program = {
  ...basicsOf('ny-ifta', returnsFile),
  name: 'New York IFTA returns',
  description:
    'Quarterly fuel use reports, their schedules and their checks, as the bank keys them',
  taxTypes: [iftaTax],
  catalogue,
  reference,
  accountField: 'Taxpayer ID',
  read: (source, context) => inBatches(readReturns(source, context)),
  sample: sampleReturns,
  sampleLimit: 999_999,
  sampleAccounts: sampleCarriers,
};

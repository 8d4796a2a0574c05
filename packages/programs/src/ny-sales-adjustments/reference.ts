import {
  defaultCodesTable,
  guide,
  pairsInTheGuide,
  sharedRulings,
} from '../ny-sales/bank-file/reference.js';
import { codeTable, layoutTable, type Reference } from '../reference/reference.js';
import { adjustmentFile } from './layouts.js';

export function reference(): Reference {
  return {
    guide,
    introduction: [
      'The bank corrects payments of `ny-sales` by their DLN. The file posts only together with its `ny-sales-recap`.',
      "A dishonored check reverses its payment. A debit memo takes a part back, and a credit memo adds to it, with the payment's own submitted date. The return stays filed. What cannot be applied waits in suspense with its reason.",
      'A sample corrects the sample of `ny-sales` with the same count and seed.',
    ],
    fromTheGuide: [
      'The layouts, their edits, the totals and the zero transmission.',
      pairsInTheGuide,
      'Adjustments are applied only after the payment data that they correct.',
    ],
    rulings: [
      ...sharedRulings,
      'An adjustment that comes before its payment waits in suspense, and is applied when the file with that DLN posts. The rest of its file does not wait.',
      "A memo's amount is the difference, not the corrected amount.",
      'A bad DLN or post date holds that adjustment alone. The post date of a zero transmission may be any day up to today.',
      "A repeat is known by the bank's tracking number. Those numbers are checked for gaps within a file only.",
    ],
    tables: [
      defaultCodesTable(adjustmentFile),
      ...adjustmentFile.layouts().map(layoutTable),
      codeTable('Transaction types', {
        '02': 'Dishonored check',
        '03': 'Debit memo',
        '04': 'Credit memo',
      }),
    ],
  };
}

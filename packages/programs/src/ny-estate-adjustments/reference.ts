import { hashTotal, header, trailer } from '../ny-estate/bank-file/layouts.js';
import { envelopeRulings, guide } from '../ny-estate/reference.js';
import { layoutTable, type Reference } from '../reference/reference.js';
import { adjustment } from './file.js';

export function reference(): Reference {
  return {
    guide,
    introduction: [
      'The processing bank corrects the checks of `ny-estate` in the file BT02BANK. Each record names a check by its form tracking number, and takes all or part of it back, or adds to it. The check keeps its submitted date, on a period or in suspense.',
      'An adjustment that finds no check goes to suspense, so send the file of returns first. The sample corrects the sample of `ny-estate` with the same seed.',
    ],
    fromTheGuide: ['The layouts, the hash total and the counts.'],
    rulings: [
      ...envelopeRulings,
      "The guide lists no transaction codes, so they are a setting, and the sample's are made up. A code for a dishonored check or a debit memo takes money back, whichever its sign.",
      "Until codes are listed, a negative amount takes money back and a positive one adds it. List them before the first file if the bank's debits are unsigned.",
      'The amount is the change, and not the corrected amount. The hash amount adds the amounts with their signs.',
      'The tracking number takes columns 16 to 26, as in the file of returns, and alone finds the check. The taxpayer ID may have changed since, and is not compared.',
      'The date of the file is the day on which the money moved.',
      'The bank gives an adjustment no number, so a second one of the same kind and amount for a check goes to suspense.',
    ],
    tables: [header, adjustment, hashTotal, trailer].map(layoutTable),
  };
}

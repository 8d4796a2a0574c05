import {
  defaultCodesTable,
  gapRuling,
  guide,
  pairsInTheGuide,
  sharedRulings,
} from '../ny-sales/bank-file/reference.js';
import { layoutTable, type Reference } from '../reference/reference.js';
import { advice, adviceFile } from './layout.js';

export function reference(): Reference {
  return {
    guide,
    introduction: [
      "One record, in which the bank totals a day's deposit. It posts nothing of its own, and its `ny-sales` file posts only if the two agree in timestamp, count, amount and deposit date.",
      'A sample totals the sample of `ny-sales` with the same count and seed.',
    ],
    fromTheGuide: [
      'The layout and its edits.',
      pairsInTheGuide,
      'Advices are numbered from 1 in each year. A zero transmission has the number 0 and the count 3.',
    ],
    rulings: [
      ...sharedRulings,
      "The count of 3 in a zero transmission agrees with the data file's count of 0.",
      'It is the total reported that must equal the data file. A different total deposited is a warning.',
      `An advice's year is that of its process date. ${gapRuling}`,
    ],
    tables: [defaultCodesTable(adviceFile), layoutTable(advice)],
  };
}

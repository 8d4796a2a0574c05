import {
  defaultCodesTable,
  gapRuling,
  guide,
  pairsInTheGuide,
  sharedRulings,
} from '../ny-sales/bank-file/reference.js';
import { layoutTable, type Reference } from '../reference/reference.js';
import { recapFile } from './layouts.js';

export function reference(): Reference {
  return {
    guide,
    introduction: [
      'The bank totals its adjustments, with a detail for each post date. The recap posts nothing of its own, and its `ny-sales-adjustments` file posts only if the two agree in timestamp, count and amount.',
      'A sample totals the sample of `ny-sales-adjustments` with the same count and seed.',
    ],
    fromTheGuide: [
      'The layouts, their edits and the totals. An amount is the sum of debits and credits alike, not their difference.',
      pairsInTheGuide,
      'Recaps are numbered from 1. A zero transmission has the number 0.',
    ],
    rulings: [
      ...sharedRulings,
      "The trailer's table is scrambled in the guide. Its fields are taken in the detail's order, which fits every position that can be read. Its totals of each kind must add up too.",
      'If the grand totals agree with the adjustments, a difference in post dates or kinds is a warning.',
      `Recap numbers do not start again with the year. ${gapRuling}`,
    ],
    tables: [defaultCodesTable(recapFile), ...recapFile.layouts().map(layoutTable)],
  };
}

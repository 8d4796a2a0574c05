import { isIsoDate } from '@fisc/formats';
import * as recap from '../ny-sales-recap/layouts.js';
import { bankPairing, pairRules } from '../ny-sales/bank-file/pairs.js';
import { ruleBook } from '../reference/rule-book.js';
import { header, trailer } from './layouts.js';

// prettier-ignore
export const adjustmentPairRules = {
  ...pairRules,
  ...ruleBook('sales', {
    'pair-days': { level: 'warning', atIntake: true, description: 'The totals agree, but the recap shares them among post dates or kinds otherwise than the details do.' },
  }),
};

export const adjustmentPairing = bankPairing(
  [
    {
      program: 'ny-sales-adjustments',
      name: 'bank adjustment file',
      fields: { ...header.fields, ...trailer.fields },
    },
    {
      program: 'ny-sales-recap',
      name: 'recap of adjustments',
      fields: { ...recap.header.fields, ...recap.trailer.fields },
    },
  ],
  (details, told) => {
    if (details.count !== told.count || details.amount !== told.amount) return [];
    const days = Object.keys({ ...details, ...told })
      .filter(isIsoDate)
      .sort();
    const day = days.find((each) => details[each] !== told[each]);
    if (!day) return [];
    const message = `For ${day}, the bank adjustment file has ${details[day] ?? 'nothing'}, and the recap has ${told[day] ?? 'nothing'}. The details are what posts. Ask the bank which is right.`;
    return [{ rule: adjustmentPairRules['pair-days'], message }];
  },
);

import { advice } from '../ny-sales-advice/layout.js';
import { ruleBook } from '../reference/rule-book.js';
import { bankPairing, pairRules, placeOf } from './bank-file/pairs.js';
import { header, trailer } from './records/control.js';
import { payment } from './records/filing.js';

// prettier-ignore
export const depositPairRules = {
  ...pairRules,
  ...ruleBook('sales', {
    'pair-date': { level: 'rejects-file', atIntake: true, description: "The advice's process date is not the payments' deposit date." },
  }),
};

export const depositPairing = bankPairing(
  [
    {
      program: 'ny-sales',
      name: 'payment data file',
      fields: { ...header.fields, ...trailer.fields, count: trailer.fields.remits },
    },
    { program: 'ny-sales-advice', name: 'advice of deposit', fields: advice.fields },
  ],
  (data, told) => {
    // A file of voids alone has no deposit date, and yet is no zero transmission.
    if (data.depositDate === told.depositDate || (!data.depositDate && data.series)) return [];
    const [own, other] = [data, told].map(({ depositDate }) => depositDate ?? 'blank');
    const message = `The deposit date is ${own} in the payment data file, and ${other} in the advice of deposit. Make them agree, and send both again.`;
    const at = {
      'ny-sales': placeOf(payment().fields.depositDate, data.depositLine),
      'ny-sales-advice': placeOf(advice.fields.depositDate, told.headerLine),
    };
    return [{ rule: depositPairRules['pair-date'], message, at }];
  },
);

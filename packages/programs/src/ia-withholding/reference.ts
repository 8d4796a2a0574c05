import type { RowLayout } from '@fisc/formats';
import { positionsTable } from '../reference/positional.js';
import { codeTable, type Reference } from '../reference/reference.js';
import { paymentMethods } from './columns.js';

const rulingsOfAll = [
  'The guide names no delimiter. Commas, tabs, semicolons, bars and xlsx are read, and so is a fixed width, in which each column is as wide as its length.',
  "A filer's saved configuration is a row of the setting `configurations`, chosen by the filer that the file is sent for (`--filer`). With none, the columns are in the guide's order, and no decimals are implied.",
  'The permit number is the number of a `withholding` account. It holds a FEIN, so the file viewer masks it, and no finding quotes it. A report and the acknowledgment give it as it was written.',
  'A BEN is registered on the account and kept only as a hash. Until it is registered, any BEN passes with a warning. A BEN or a permit that is short of digits is refused, and not filled with zeros.',
  'A period that has not begun is refused. One that is under way passes with a warning.',
  'The guide defines no acknowledgment and no error codes, so both are ours. A row with any error is rejected alone and whole.',
];

const rulingsOnPayment = [
  'Implied decimals apply to Penalty, Interest, Total Amount Due and Payment Amount. `123672` is then 1,236.72, and a decimal point is refused.',
  'A column that is "required if formatted" must be filled, unless the configuration leaves it out.',
  'With any method but E, the payment amount, the date and the three bank columns are ignored.',
  'From 4:00 pm Central, the earliest payment date is the next day. A late payment may still bear the current date, and is debited from the next. `fisc check` takes the time to be before 4 pm. The agency’s own cut-off for debits may move a date further, with a warning.',
  'A routing number is checked by its check digit, and not against a directory of banks. Up to two lost leading zeros are put back.',
  'The penalty and interest that a filer states are kept with its lines, and not charged. The agency assesses its own, which any extra money then pays.',
];

/** A program's own words, with those that the three share. */
export function iowaReference(
  layout: RowLayout,
  own: Pick<Reference, 'introduction' | 'fromTheGuide' | 'rulings'>,
): Reference {
  const isPaying = 'method' in layout.columns;
  return {
    guide: 'Iowa Department of Revenue, withholding tax bulk file specifications',
    introduction: own.introduction,
    fromTheGuide: [
      'The columns, their numbers, their lengths and their codes.',
      'The BEN must be the permit’s, and the period must end within the last three years.',
      ...(isPaying
        ? ['The limits on a debit’s amount and date, and the 4 pm Central cut-off.']
        : []),
      ...own.fromTheGuide,
    ],
    rulings: [...own.rulings, ...(isPaying ? rulingsOnPayment : []), ...rulingsOfAll],
    tables: [
      positionsTable(layout),
      ...(isPaying ? [codeTable('Payment methods', paymentMethods)] : []),
    ],
  };
}

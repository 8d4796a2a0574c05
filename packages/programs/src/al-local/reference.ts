import { positionsTable } from '../reference/positional.js';
import { codeTable, type Reference, type ReferenceTable } from '../reference/reference.js';
import { frequencies, localRateTypes, localTaxTypes } from './codes.js';
import { localReturn } from './layout.js';
import { methodsFor, localPaymentMethods, type Mix } from './payment-methods.js';
import { findingsPerReturn } from './reader.js';

const mixes: Record<Mix, string> = {
  'state small': 'State-administered only, under $750',
  'state large': 'State-administered only, $750 or more',
  self: 'Self-administered only',
  'both small': "Both, with the state's portion under $750",
  'both large': "Both, with the state's portion $750 or more",
};

function namesOf(table: Record<string, { name: string }>): Record<string, string> {
  return Object.fromEntries(Object.entries(table).map(([code, { name }]) => [code, name]));
}

function methodTable(): ReferenceTable {
  return {
    title: 'Payment methods that a return may use',
    headings: ['Its taxes', 'Methods'],
    rows: Object.entries(mixes).map(([mix, words]) => [words, methodsFor([mix as Mix]).join(', ')]),
  };
}

export function reference(): Reference {
  return {
    guide:
      'Alabama Department of Revenue, bulk filing instructions for local sales, use, rental and lodgings tax',
    introduction: [
      "Each row is one return, and ends with a line for each locality, tax type and rate. It posts to the `sales` account of its number. The file gets a plain acknowledgment. The manual's page on localities says how to set the tables, and what the ledger then holds.",
    ],
    fromTheGuide: [
      'The columns, their codes, and when each is required.',
      'The table of payment methods with its $750 rule, and the rules for credit, international funding, the payment date and police jurisdictions.',
    ],
    rulings: [
      "The bank customer type is P or B, and the payment date has 8 characters. The guide's example has lost a comma, and its `STPJ` and its routing number of zeros are errors.",
      'An amount with no decimal point is whole dollars, as in the example. A header row is passed over.',
      "The due date is that of the account's period. With no database it is the 20th of the next month, or the business day after, as the example implies.",
      'While no localities are set, a line with a jurisdiction account number counts as self-administered. While no rates are set, the tax posts as declared, but a line of a locality that is listed as self-administered is refused.',
      'Tax is rounded on each line. A discount is worked out for each locality and tax type, and penalties and interest for each locality. Each is rounded once, and shared among the lines by their tax. Net Tax Due must agree to the cent.',
      'A late return has no discount. Its interest runs from the due date to the day of filing, in a year of 365 days.',
      'For RMFEE, Number of Auto is the number of room nights.',
      "The state's portion is its net tax before any credit. A check may pay a return that holds only state-administered taxes, whatever its size.",
      'Z is also taken where a credit covers all the tax, and on a late return for which the tables give no penalty.',
      'T and R may be funded internationally, as their descriptions say, although another rule asks for F.',
      'A debit is for the net tax, penalties and interest, less the credit. Under P and S it is for the self-administered lines alone. With no payment date, or on a late return, it is asked for the next weekday.',
      'Fisc writes no IAT entries, so a debit that is funded from abroad goes as a domestic one, with a warning.',
      `Every return is an original: the guide has no amendment mark. Up to ${findingsPerReturn} findings are given for each.`,
    ],
    tables: [
      positionsTable(localReturn),
      methodTable(),
      codeTable('Payment methods', namesOf(localPaymentMethods)),
      codeTable('Filing frequencies', namesOf(frequencies)),
      codeTable('Tax types', localTaxTypes),
      codeTable('Rate types', localRateTypes),
    ],
  };
}

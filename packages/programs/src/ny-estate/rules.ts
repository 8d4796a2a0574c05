import { waitingAdjustmentCheck } from '../adjustments/adjustment.js';
import { intakeRule, returnChecks, ruleBook, type DescribedRule } from '../reference/rule-book.js';
import { fileRules } from './bank-file/rules.js';

// prettier-ignore
export const rules = ruleBook('estate', {
  'document-type':   { level: 'holds-item', description: 'The document type is none of the nine.' },
  'void':            { level: 'holds-item', description: 'A void record carries money.' },
  'negative-amount': { level: 'holds-item', description: 'The amount received is less than zero.' },
  'ftn':             { level: 'holds-item', description: 'The form tracking number is not E or G and 10 digits.' },
  'ftn-repeated':    { level: 'holds-item', description: 'An earlier record of the file has the same tracking number.' },
  'taxpayer-id':     { level: 'holds-item', description: 'The SSN or EIN is not valid, or the bank could not read one.' },
  'period':          { level: 'holds-item', description: 'The date of death or the calendar year is not valid, is still to come, or is too early for the form.' },
  'figure':          { level: 'holds-item', description: 'A line of a return cannot be read, or its tax is less than zero. Any money still posts.' },
  'field':           { level: 'error',      description: 'Any other field does not hold what its layout says. The record still posts.' },
  'name':            { level: 'error',      description: 'The name is blank, or has digits in it.' },
  'print-date':      { level: 'error',      description: 'The print date is after this month.' },
  'postmark':        { level: 'error',      description: 'The postmark is after today or before the death. The receipt date is used.' },
  'gifts':           { level: 'error',      description: 'An ET-85 marks gifts over $10,000, and their amount is no more.' },
  'bank-date':       { level: 'warning',    description: 'The receipt or deposit date is after today, and is not used.' },
  'ftn-year':        { level: 'warning',    description: "The tracking number's year is neither the file's nor the one before." },
  'county':          { level: 'warning',    description: "A county is not in the agency's list." },
  'country':         { level: 'warning',    description: "A country is not in the agency's list." },
  'arithmetic':      { level: 'warning',    description: "A return's balance is more than a dollar from what its other lines give." },
  'old-form':        { level: 'warning',    description: 'An ET-90 is for a death on or after February 1, 2000.' },
  'business-credit': { level: 'warning',    description: 'An ET-90 printed before July 1994 claims the closely held business credit.' },
  'extension':       { level: 'warning',    description: 'An ET-133 asks for more time, which staff must grant or deny.' },
  'frequency':       { level: 'warning',    description: 'An estate is not registered as `one-time`, or a transfer tax account as `annual`.', atIntake: true },
});

export const catalogue: readonly DescribedRule[] = [
  ...Object.values(fileRules),
  ...Object.values(rules),
  ...returnChecks.filter(({ code }) => code !== 'return.no-original'),
  intakeRule('return.replaced', {
    level: 'warning',
    description: 'The period was already filed, and this return replaces that one.',
  }),
  intakeRule('ledger.dln-taken', {
    description: 'Money with this tracking number has posted before, and is not posted again.',
  }),
  waitingAdjustmentCheck,
];

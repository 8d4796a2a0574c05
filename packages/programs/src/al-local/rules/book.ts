import type { Finding, Problem } from '@fisc/formats';
import { toFinding } from '@fisc/formats';
import { ruleBook } from '../../reference/rule-book.js';

const level = 'holds-item';
const atIntake = true;

// prettier-ignore
export const rules = ruleBook('al-local', {
  columns:                { level,                      description: 'The locality lines do not start in column 18.' },
  'account-number':       { level,                      description: 'The account number starts with neither R nor 9501.' },
  'period-end':           { level,                      description: 'The period does not end on the last day of a month, quarter or year, as its frequency requires.' },
  'period-ahead':         { level: 'warning',           description: 'The period ends more than 31 days from now.' },
  frequency:              { level, atIntake,            description: "The filing frequency is not the account's." },
  'too-large':            { level,                      description: 'More than $99,999,999.99 is due.' },
  'fee-tax-type':         { level,                      description: 'WDFEE is used with a tax other than ST or LL, or RMFEE with one other than LL.' },
  'fee-pj':               { level,                      description: 'PJ is Y for the rate type WDFEE.' },
  deductions:             { level,                      description: 'The deductions are more than the gross amount.' },
  units:                  { level: 'warning',           description: 'Number of Auto is not zero on a line that is no fee.' },
  'repeated-line':        { level: 'warning',           description: 'Two lines have the same locality, tax type, rate type and PJ.' },
  locality:               { level, atIntake,            description: "The locality is not in the agency's table." },
  'county-pj':            { level, atIntake,            description: 'PJ is Y for a county.' },
  'jurisdiction-account': { level, atIntake,            description: 'A self-administered locality has no jurisdiction account number.' },
  rate:                   { level, atIntake,            description: "The agency's table has no rate for the line." },
  'net-tax':              { level, atIntake,            description: "Net Tax Due is not the lines' tax less their discount." },
  credit:                 { level,                      description: 'The credit is more than the net tax of the state-administered lines.' },
  method:                 { level,                      description: 'The payment method does not suit who administers the localities.' },
  'method-750':           { level,                      description: "The payment method does not suit the side of $750 on which the state's portion lies." },
  'not-zero':             { level,                      description: 'The payment method is Z, and tax, penalty or interest is due.' },
  'debit-details':        { level,                      description: 'A debit lacks its funding source, or one of its four bank fields.' },
  'routing-number':       { level,                      description: "A debit's routing number is zeros, or fails its check digit." },
  'bank-account':         { level,                      description: "A debit's bank account number has 18 characters, and an ACH entry holds 17." },
  'funding-address':      { level,                      description: 'The funding is international, and part of the address is blank.' },
  'funding-method':       { level,                      description: 'A self-administered tax is funded internationally, and the method is not F, T or R.' },
  'international-debit':  { level: 'warning', atIntake, description: 'A debit of state-administered taxes is funded internationally.' },
  'no-payment-date':      { level,                      description: 'A debit of a return that is filed before its due date has no payment date.' },
  'payment-date':         { level,                      description: 'The payment date is after the due date.' },
  'late-payment-date':    { level: 'warning',           description: 'A late return names a payment date still to come, which is not used.' },
  'no-tables':            { level: 'warning', atIntake, description: 'The agency has set no localities or no rates, so they are not checked.' },
  'no-charges':           { level: 'warning', atIntake, description: 'The return is late, and the agency has set no penalty or no interest for a locality.' },
  'debit-unknown':        { level: 'warning', atIntake, description: "With no rates, the self-administered portion cannot be told, so it is not debited." },
});

export function broken(name: keyof typeof rules, problem: Problem): Finding {
  return toFinding(rules[name], problem);
}

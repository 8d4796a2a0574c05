import { ruleBook } from '../reference/rule-book.js';

const level = 'holds-item';
const atIntake = true;

/** The guide gives its edits no codes. Each program lists those that it runs. */
// prettier-ignore
export const rules = ruleBook('ia', {
  'no-configuration':         { level: 'warning', description: 'The filer named has no saved configuration, though others have one.' },
  'permit-suffix':            { level, description: "The permit's last three digits are 000." },
  'ben':                      { level, atIntake, description: "The BEN is not the permit's." },
  'ben-unregistered':         { level: 'warning', atIntake, description: 'The permit has no BEN on record to check.' },
  'period-end':               { level, description: 'No period of this kind of filing ends on that day.' },
  'period-frequency':         { level, atIntake, description: "The period end does not fit the permit's filing frequency." },
  'period-too-old':           { level, description: 'The period ended over three years ago.' },
  'period-not-begun':         { level, description: 'The period has not begun.' },
  'period-not-ended':         { level: 'warning', description: 'The period has begun, but not ended.' },
  'second-original':          { level, description: 'The file has two originals for one permit and period.' },

  'credits-over-withholding': { level, description: 'The credits are more than the withholding.' },
  'balance':                  { level, description: 'The balance is not the withholding less what is taken off it.' },
  'total':                    { level, description: 'The total is not the balance, penalty and interest together.' },
  'zero-filer':               { level, description: 'The method is Z, and something is due.' },
  'debit-details':            { level, description: 'The method is E, and the amount, the date or a bank detail is missing.' },
  'payment-minimum':          { level, description: 'A debit is under $1.00.' },
  'payment-over-total':       { level, description: 'A debit is more than the total due.' },
  'routing-number':           { level, description: 'The routing number fails its check digit, or is all zeros.' },
  'bank-account':             { level, description: 'The bank account number has fewer than three digits, or only zeros.' },
  'payment-too-soon':         { level, description: 'The payment date is past, or is today in a file that came from 4 pm Central on.' },
  'payment-after-due-date':   { level, atIntake, description: 'The payment date is after a due date that could still be met.' },
  'late-payment-date':        { level, atIntake, description: 'The due date is past, and the payment date is not the current date.' },

  'certificate':              { level, description: 'A certificate credit is not laid out as the guide says.' },
  'certificate-repeated':     { level, description: 'A return claims one certificate twice under one credit program.' },
  'certificate-total':        { level, description: "The certificates add up to more than the return's credits." },
  'credits-uncertified':      { level: 'warning', description: "The certificates add up to less than the return's credits." },
  'certificate-unknown':      { level, atIntake, description: "A certificate is not among the permit's for the period." },
  'certificate-unregistered': { level: 'warning', atIntake, description: 'The permit has no certificate on record for the period.' },
  'deposits-unpaid':          { level: 'warning', atIntake, description: 'The return takes off more in deposits than has been paid for its period.' },
  'months-filed':             { level: 'warning', atIntake, description: 'Tax is already filed for an earlier month that the return covers.' },

  'summary-total':            { level, description: 'The total is not the credits and the payments together.' },
  'summary-unbalanced':       { level: 'warning', description: 'The credits and payments do not equal the withholding.' },
  'summary-tax':              { level: 'warning', atIntake, description: "The withholding less credits differs from the tax on the year's returns." },
  'summary-payments':         { level: 'warning', atIntake, description: 'The payments differ from those posted to the year.' },
});

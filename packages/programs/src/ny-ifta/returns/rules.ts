import { returnChecks, ruleBook, type DescribedRule } from '../../reference/rule-book.js';
import { dlnCheck, fileRules, keyedRules, totalRules } from '../shared/rules.js';

/** Every fuel in every jurisdiction, each with a surcharge line, makes about 1,300. */
export const recordLimit = 2000;

// prettier-ignore
export const rules = ruleBook('ifta', {
  'batch-repeated': { level: 'rejects-file', description: 'Two batches of the file have one number.' },
  'batch-sequence': { level: 'warning',      description: "A batch's number does not follow the one before it." },
  'taxpayer-id':    { level: 'holds-item',   description: 'The taxpayer ID is not valid, or the bank could not read one.' },
  'check-digit':    { level: 'holds-item',   description: 'The check digit is not that of the taxpayer ID.' },
  'no-check-digit': { level: 'warning',      description: 'The check digit is blank.' },
  'too-long':       { level: 'holds-item',   description: `A return has more than ${recordLimit} records. Any money still posts.` },
  'remitted':       { level: 'warning',      description: 'The amount remitted is not that of the payment with the return.' },
  'no-operation':   { level: 'warning',      description: 'A return of no operation reports miles or tax.' },
  'for-staff':      { level: 'warning',      description: 'The return has a letter, no signature, a changed name or ID, or asks for a refund or to cancel the license.' },
  'name-check':     { level: 'warning',      description: "The name check starts no word of the account's name.", atIntake: true },
});

export const catalogue: readonly DescribedRule[] = [
  ...[fileRules, totalRules, keyedRules, rules].flatMap((book) => Object.values(book)),
  ...returnChecks,
  dlnCheck,
];

import { waitingAdjustmentCheck } from '../adjustments/adjustment.js';
import { intakeRule, returnChecks, ruleBook, type DescribedRule } from '../reference/rule-book.js';
import { fileChecks, serialRules } from './bank-file/rules.js';
import { depositPairRules } from './pairing.js';

/** The most schedule records that one return may have. */
export const scheduleLimit = 2000;

// prettier-ignore
export const rules = ruleBook('sales', {
  'total-amount':     { level: 'rejects-file', description: "The trailer's amount is not the sum of the payments." },
  'total-count':      { level: 'rejects-file', description: "One of the trailer's counts does not fit the records." },
  'dln-sequence':     { level: 'rejects-file', description: 'A DLN is not the one after the last.' },
  'dln-first':        { level: 'rejects-file', description: "The first DLN is not the header's beginning DLN." },
  'dln-last':         { level: 'rejects-file', description: "The last DLN is not the header's ending DLN." },
  'dln-range':        { level: 'rejects-file', description: "A DLN is outside the header's range." },
  'dln-letters':      { level: 'rejects-file', description: "The DLNs do not start with the agency's setting." },
  'deposit-date':     { level: 'rejects-file', description: 'The payments have more than one deposit date.' },
  'filing':           { level: 'rejects-file', description: 'A DLN has neither a void alone, nor one return header and one payment with at most one ST-100 and one cross-reference.' },
  'remit-amount':     { level: 'rejects-file', description: 'Validation 1: the transaction type is not 01 with money, or 05 without.' },
  'no-remit-method':  { level: 'rejects-file', description: 'Validation 2: payment type 00 and method 07 do not go together.' },
  'no-remit-type':    { level: 'rejects-file', description: 'Validation 3: payment type 00 and transaction type 05 do not go together.' },
  'postmark':         { level: 'rejects-file', description: 'Validation 4: the postmark is after the date received.' },
  'transaction-type': { level: 'rejects-file', description: 'Validation 5: the transaction type is not 01 or 05.' },
  'payment-type':     { level: 'rejects-file', description: 'Validation 6: the payment type is not 00 to 03.' },
  'form-type':        { level: 'rejects-file', description: "Validation 7: a payment's form type is not in the agency's table.", agencyCode: '01203' },
  'form-payment':     { level: 'rejects-file', description: 'Validation 7: the payment type is not one that goes with the form type.', agencyCode: '03371' },
  'method':           { level: 'rejects-file', description: 'Validation 8: the payment method is not 00 to 07.' },
  'original-dln':     { level: 'rejects-file', description: "Validation 9: the original DLN is the record's own, or the record has none." },
  'received-date':    { level: 'rejects-file', description: 'Validation 10: the date received is after the deposit date.' },
  'tax-type':         { level: 'rejects-file', description: "Validation 11: the tax type is not the agency's code." },
  'first-pass':       { level: 'rejects-file', description: "Validation 13: the first pass timestamp is not the file's own." },
  'period':           { level: 'rejects-file', description: 'Validation 14: a date of the period is not valid, or it does not begin before it ends.' },
  'loose-check':      { level: 'rejects-file', description: 'A loose check is not a payment by check.' },
  'taxpayer-id':      { level: 'holds-item',   description: 'The taxpayer ID is blank, all zeros, or not letters and digits.' },
  'keys-differ':      { level: 'holds-item',   description: 'The records of one DLN name different taxpayers or periods.' },
  'figure':           { level: 'holds-item',   description: 'A figure of the ST-100 cannot be read, or its tax is less than zero. Any money still posts.' },
  'no-form':          { level: 'holds-item',   description: 'A filing that needs an ST-100 has none. Any money still posts.' },
  'too-long':         { level: 'holds-item',   description: `A return has more than ${scheduleLimit} schedule records. Any money still posts.` },
  'field':            { level: 'error',        description: 'Any other field does not hold what its layout says. The filing still posts.' },
  'schedule':         { level: 'warning',      description: 'A schedule record repeats a sequence number, names another main form, or has purchases where its schedule has none.' },
  'whole-dollars':    { level: 'warning',      description: 'A figure that is keyed in whole dollars has cents.' },
  'no-total':         { level: 'warning',      description: 'An ST-100 has taxable sales and no total, which is taken as zero.' },
  'cross-reference':  { level: 'warning',      description: 'A payment and its cross-reference name different original DLNs, or one that this file did not void.' },
  'void':             { level: 'warning',      description: 'A void has no date, or is filled in as only a cross-reference is.' },
});

export const catalogue: readonly DescribedRule[] = [
  ...fileChecks,
  ...Object.values(rules),
  ...Object.values(serialRules),
  ...Object.values(depositPairRules),
  ...returnChecks,
  intakeRule('ledger.dln-taken', {
    description: 'Money with this DLN has posted before, and is not posted again.',
  }),
  waitingAdjustmentCheck,
];

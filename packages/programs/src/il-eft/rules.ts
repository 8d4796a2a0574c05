import { positionalChecks } from '../reference/positional.js';
import { intakeRule, ruleBook, type DescribedRule } from '../reference/rule-book.js';

const [holds, rejects, atIntake] = ['holds-item', 'rejects-file', true] as const;

// prettier-ignore
export const rules = ruleBook('il-eft', {
  'not-numeric':    { level: holds,   agencyCode: '013', description: 'The record number, or the second or third amount, is not a number.' },
  'date':           { level: holds,   agencyCode: '025', description: 'A date is missing or cannot be read, or the period does not end on the last day of a month.' },
  'time':           { level: holds,   agencyCode: '040', description: "A detail record's time is missing or cannot be read." },
  'taxpayer-id':    { level: holds,   agencyCode: '050', description: 'The taxpayer ID is missing or cannot be read, or is an SSN with no post.' },
  'account':        { level: holds,   agencyCode: '060', atIntake, description: 'An initiation or an enrollment is for no open account of its tax type.' },
  'holder-type':    { level: holds,   agencyCode: '070', description: 'The personal or corporate indicator is not valid.' },
  'account-type':   { level: holds,   agencyCode: '080', description: 'The checking or savings indicator is not valid.' },
  'method':         { level: holds,   agencyCode: '100', description: 'The payment method is not valid, or an initiation is not of a debit.' },
  'amount':         { level: holds,   agencyCode: '110', description: 'The amount is missing or is not a number.' },
  'trace-number':   { level: holds,   agencyCode: '120', description: 'The trace number is not a number, or an ACH entry has none.' },
  'tax-type':       { level: holds,   agencyCode: '210', description: 'The tax type code is not in the table.' },
  'routing-number': { level: holds,   agencyCode: '220', description: 'The routing number is missing, or fails its check digit.' },
  'bank-account':   { level: holds,   agencyCode: '230', description: 'The bank account number is missing, or is not of 4 to 17 characters.' },

  'balance':        { level: rejects, agencyCode: '800', description: "A tax type's balance record is missing, or disagrees with its payments." },
  'trailer':        { level: rejects, agencyCode: '800', description: 'The trailer is missing, or disagrees with the file.' },
  'created':        { level: rejects, agencyCode: '805', description: "The header's date or time is not valid, or another record's differs from it." },
  'amount-type':    { level: rejects, agencyCode: '810', description: 'The first amount type is given, and is not T.' },
  'first-amount':   { level: rejects, agencyCode: '820', description: 'The first amount is not a number.' },
  'split-amount':   { level: rejects, agencyCode: '830', description: 'A second or a third amount is given.' },
  'grouping':       { level: rejects, agencyCode: '840', description: 'In a posting file, a tax type code comes again after another.' },
  'deposit-date':   { level: rejects, agencyCode: '850', description: 'A posting file has more than one settlement date.' },
  'record-id':      { level: rejects, agencyCode: '860', description: "A record's ID is not that of its kind, or of its file's type." },
  'vendor':         { level: rejects, agencyCode: '880', description: "The header is missing, or its vendor name is blank or not the agency's setting." },
  'structure':      { level: rejects, agencyCode: '890', description: 'A record is of no known kind, is out of place, or does not line up with its layout.' },
  'action':         { level: rejects, agencyCode: '890', description: 'An enrollment is not marked as an add, a change or a delete.' },

  'reversal-code':  { level: holds,     description: 'A reversal of money gives no return or change code.' },
  'reported':       { level: 'error',   description: "An acknowledgment reports an error, whose code becomes the finding's." },
  'unlisted-code':  { level: 'warning', description: "A return or change code is not in the guide's table. The record is applied." },
  'mandatory':      { level: 'warning', description: 'A mandatory field that has no error code is blank.' },
  'unreadable':     { level: 'warning', description: 'A field that has no error code cannot be read, and is taken as blank.' },
  'enrollment':     { level: 'warning', atIntake, description: 'An add or a change is for an account that is not enrolled, or a delete for one that is.' },
});

export const fileRejected = '890';

// prettier-ignore
const atPosting: readonly DescribedRule[] = [
  intakeRule('intake.repeat',           { level: rejects, agencyCode: '870', description: 'A posting file of that deposit date has already posted, or any other file has come before.' }),
  intakeRule('ledger.unknown-account',  { agencyCode: '060', description: 'The taxpayer ID has no account of the tax type.' }),
  intakeRule('ledger.closed-account',   { agencyCode: '060', description: 'The account is closed.' }),
  intakeRule('ledger.unknown-tax-type', { agencyCode: '210', description: 'The code is set to a tax type that the agency does not have.' }),
  intakeRule('prenote.failed',          { agencyCode: '060', description: 'A prenote is for no open account of its tax type.' }),
  intakeRule('posting.repeat',          { description: 'The bank has already reported a payment of that confirmation number, taxpayer and amount.' }),
  intakeRule('posting.unlike-debit',    { description: "The confirmation number is that of one of the agency's debits, which has another amount or account." }),
  intakeRule('posting.own-debit',       { level: 'warning', description: "A faulty record is of one of the agency's debits, which posts in its place." }),
  intakeRule('posting.unsent-debit',    { level: 'warning', description: 'The bank has collected a debit that is still scheduled, which is then canceled.' }),
  intakeRule('wire.repeat',             { level: 'warning', description: 'A bank statement has already posted the wire.' }),
  intakeRule('wire.possible-repeat',    { description: 'A wire of that amount and day has posted, and a reference is missing.' }),
  intakeRule('posting.no-original',     { description: 'A return or a change notice is about no entry that is known.' }),
  intakeRule('posting.already-reversed', { description: 'The payment that is returned has already been reversed, or sent back.' }),
  intakeRule('posting.notice-for-staff', { level: 'warning', description: 'A change notice is about a payment that the agency did not initiate.' }),
  intakeRule('debit.unmatched-return',  { description: "A return is not for the amount of the agency's debit." }),
  intakeRule('debit.repeated-return',   { description: "The agency's debit has already been returned." }),
  intakeRule('debit.not-applied-return', { description: "Staff have already reversed the agency's debit." }),
  intakeRule('debit.repeated-change-notice',    { level: 'warning', description: 'The correction has already been made.' }),
  intakeRule('debit.not-applied-change-notice', { level: 'warning', description: 'The notice corrects no number, or is about a bank account that is no longer enrolled.' }),
];

/** A fault in a row or a cell is reported under one of the rules above. */
const ofTheWholeFile = positionalChecks
  .filter(({ level }) => level !== holds)
  .map((rule) => (rule.level === rejects ? { ...rule, agencyCode: fileRejected } : rule));

export const catalogue: readonly DescribedRule[] = [
  ...Object.values(rules),
  ...atPosting,
  ...ofTheWholeFile,
];

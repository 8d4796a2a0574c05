import { debitChecks, intakeRule, returnChecks, ruleBook } from '../reference/rule-book.js';
import type { DescribedRule, RuleEntry } from '../reference/rule-book.js';

const rejectsFile = (description: string): RuleEntry => ({ level: 'rejects-file', description });
const warns = (description: string): RuleEntry => ({ level: 'warning', description });

function rejects(agencyCode: string, description: string): RuleEntry {
  return { level: 'holds-item', agencyCode, description };
}

function advises(agencyCode: string, description: string): RuleEntry {
  return { level: 'error', agencyCode, description };
}

const atIntake = (entry: RuleEntry): RuleEntry => ({ ...entry, atIntake: true });

// prettier-ignore
export const rules = ruleBook('tobacco', {
  'header':             rejectsFile('A header is missing or not valid, or has no records after it. Answered with `BAD TRANSMISSION`.'),
  'end-of-file':        rejectsFile('The end-of-file record is missing, not valid or not the last. Answered with `BAD TRANSMISSION`.'),
  'record-count':       rejectsFile('The file has more or fewer records than its last one says. Answered with `OUT OF BALANCE`.'),
  'field':              rejects('013', 'A field holds the wrong type of data, or is not justified.'),
  'amended-mark':       rejects('013', 'A return under a TP1X header is not marked as amended.'),
  'sum':                rejects('013', 'Line 10, 14, 15 or 18 does not follow from the lines above it.'),
  'rate':               rejects('013', 'Line 16 is not line 15 at the rate that is set for the period.'),
  'not-blank':          rejects('020', 'There is data where blanks belong, or past the end of a record.'),
  'schedule-total':     rejects('100', 'Line 11, 12 or 13 is not the total of its schedules.'),
  'address':            rejects('110', 'The name or address on a schedule is missing or not valid.'),
  'deduction-reason':   rejects('120', 'A TP-13 record gives no reason.'),
  'license':            rejects('300', 'A license number is missing, or is not seven letters and digits.'),
  'license-differs':    atIntake(rejects('300', 'The license is none of those in force for the account.')),
  'period':             rejects('310', 'The tax period is no month from 1999 to the end of next year.'),
  'amendment-reason':   rejects('400', 'An amended return marks no reason.'),
  'debit-amount':       rejects('600', 'The amount of a debit is zero, or is no number.'),
  'debit-period':       rejects('605', "A debit is for another period than the account's returns before it in the file."),
  'debit-date':         rejects('610', 'The initiation date is no date, or is after the end of next year.'),
  'form-type':          rejects('705', 'The form type is unknown, or a return is under a DEBIT header.'),
  'stray-schedule':     rejects('725', 'A schedule follows no return, or names another account or period.'),
  'invoice-date-range': rejects('730', "An invoice date's month, day or year is out of range."),
  'tax-type':           rejects('815', 'The tax type of a debit is not 073.'),
  'sequence':           advises('035', 'A sequence number is repeated, skipped or no number.'),
  'fein':               advises('130', 'The FEIN on a schedule is missing or not valid.'),
  'invoice-date':       advises('140', 'An invoice date is missing, or is a day that its month lacks.'),
  'invoice-number':     advises('150', 'An invoice number is missing.'),
  'signature-differs':  atIntake(advises('500', 'The signature code is not the registered one.')),
  'signature-unknown':  atIntake({ ...advises('510', 'The account has no signature code in force.'), level: 'warning' }),
  'unsigned':           advises('520', 'The return has no signature code.'),
  'stale-debit':        advises('640', 'The initiation date is blank, or has passed.'),
  'license-unknown':    atIntake(warns('The account has no license in force to check against.')),
  'shared-header':      warns('A return has no header of its own.'),
  'invoice-form':       warns('An invoice number has more than letters and digits.'),
  'amended-balance':    warns('Line 20 or 21 does not follow from lines 18 and 19.'),
  'credit':             warns('Line 17 claims a credit, which staff must apply.'),
  'period-corrected':   warns('An amendment says that the first return named the wrong period.'),
});

/** What the ledger may refuse: the guide's nearest code, and the number of the field at fault. */
// prettier-ignore
export const refusals: Readonly<Record<string, readonly [agencyCode: string, field: number]>> = {
  'intake.repeat':           ['630', 0],
  'ledger.unknown-account':  ['625', 4],
  'ledger.closed-account':   ['625', 4],
  'partner.stage':           ['625', 0],
  'partner.not-authorized':  ['625', 4],
  'return.period-mismatch':  ['310', 6],
  'return.already-filed':    ['013', 8],
  'return.no-original':      ['013', 8],
  'debit.unknown-account':   ['620', 4],
  'debit.closed-account':    ['620', 4],
  'debit.not-enrolled':      ['620', 4],
  'debit.enrolment-stopped': ['620', 4],
  'debit.too-far-ahead':     ['610', 8],
  'debit.duplicate':         ['630', 9],
};

// prettier-ignore
const intakeChecks: readonly DescribedRule[] = [
  ...returnChecks,
  intakeRule('return.replaced',         warns('An amendment that corrects its period replaces a return there.')),
  intakeRule('partner.stage',           { level: 'rejects-file', description: "The sender's stage does not allow a file of this mode." }),
  intakeRule('partner.transmitter-id',  { level: 'rejects-file', description: "A header names another transmitter than the sender." }),
  intakeRule('partner.not-authorized',  { description: 'The account has not authorized the agent that files for it.' }),
  intakeRule('debit.unknown-account',   { description: "The debit's account is not registered." }),
  intakeRule('debit.closed-account',    { description: "The debit's account is closed." }),
  intakeRule('debit.not-enrolled',      { description: 'The account is not enrolled for ACH debit.' }),
  intakeRule('debit.enrolment-stopped', { description: 'The bank has refused the enrolled bank account.' }),
  // A debit here stands whatever becomes of its return.
  ...debitChecks.filter(({ code }) => code !== 'debit.return-rejected'),
  intakeRule('debit.prenote-wait',      warns('The debit is put off until the bank has had time to answer the prenote.')),
  intakeRule('debit.no-originator',     warns('The debit waits until an ACH originator is set.')),
];

export const catalogue: readonly DescribedRule[] = [
  ...Object.values(rules),
  ...intakeChecks.map((rule) => ({ ...rule, agencyCode: refusals[rule.code]?.[0] })),
];

import { intakeRule, returnChecks, ruleBook } from '../reference/rule-book.js';
import type { DescribedRule, RuleEntry } from '../reference/rule-book.js';
import { bprChecks } from '../tax-813/index.js';
import type { X12ProgramDefinition } from '../x12/index.js';

function rejects(agencyCode: string | null, description: string): RuleEntry {
  return { level: 'holds-item', ...(agencyCode && { agencyCode }), description };
}

function warns(agencyCode: string | null, description: string): RuleEntry {
  return { ...rejects(agencyCode, description), level: 'warning' };
}

// prettier-ignore
export const rules = ruleBook('in-fuel', {
  'id-number':          rejects('501', 'An FEIN or SSN holds more than digits, or is all zeros or all nines.'),
  'id-type':            rejects('502', "A party's N103 is not 24 or 34."),
  'id-length':          rejects('503', 'An FEIN or SSN is not nine digits, or the taxpayer ID is not ten.'),
  'postmark':           rejects('504', 'The transmission date in BTI05 is still to come.'),
  'payment-differs':    warns('506',   'The payment is not the total due that the filing declares.'),
  'not-zero':           rejects('507', 'A report declares tax or gallons carried, and has no schedule.'),
  'adjustment':         rejects('508', 'A summary code is unknown or not for its form, or the summary lacks its figure.'),
  'no-schedules':       rejects('509', "A transporter's report has neither schedules nor REF BE."),
  'taken-as-idle':      warns('509',   "A terminal's or supplier's report has neither schedules nor REF BE."),
  'product':            rejects('510', 'A product code is unknown, a rollup, retired or not reportable.'),
  'contact-code':       rejects('512', 'PER01 is not CN or EA.'),
  'report-code':        rejects('513', "A report's TFS02 is not TOR, SDR or CCR."),
  'form-qualifier':     rejects('514', 'TFS01 is not T2 or T3.'),
  'id-qualifier':       rejects('515', 'TFS05 is not TC on a terminal report, or 94 on a schedule.'),
  'reference-code':     rejects('516', 'REF01 is not one that the map has at that place.'),
  'entity-code':        rejects('517', 'N101 is not one that the map has at that place.'),
  'date-code':          rejects('518', 'DTM01 is not one that the map has at that place.'),
  'filer-id-type':      rejects('519', 'BTI07 is not 24 or 34.'),
  'group-code':         rejects('521', 'FGS01 is not BI or EI on a report, D on a schedule, or S on a summary.'),
  'schedule':           rejects('522', 'A schedule code is unknown.'),
  'amount-code':        rejects('523', 'TIA01 is not one that the map has at that place.'),
  'state':              rejects('524', 'A ship-from or ship-to state is unknown.'),
  'terminal':           rejects('525', "A terminal control number is malformed, or is not in the agency's list."),
  'edi-contact':        rejects('526', "The EDI contact's name or telephone number is missing or not valid."),
  'taxpayer':           rejects('527', "The taxpayer's name is missing or too long, or the filing has neither of its IDs."),
  'no-terminal':        rejects('528', 'A terminal control number is missing.'),
  'no-product':         rejects('529', 'A product code is missing.'),
  'ending-inventory':   rejects('530', 'A terminal with loads has no ending inventory, or one has no gallons.'),
  'no-summary-code':    rejects('531', 'A summary has no code.'),
  'no-schedule-code':   rejects('532', 'A schedule has no code.'),
  'bill':               rejects('533', 'A load has no bill of lading or no valid date, or a schedule has no load.'),
  'id-unregistered':    { ...warns('540', "No account has the taxpayer ID, and the FEIN's account is used."), atIntake: true },
  'report-repeat':      rejects('541', 'A report comes twice in a set, or an original twice in a file.'),
  'consignor':          rejects('544', "The consignor's name or FEIN is missing."),
  'origin':             rejects('546', 'A schedule does not tell the state that the fuel left.'),
  'destination':        rejects('548', 'A schedule does not tell where the fuel went.'),
  'buyer':              rejects('550', "The buyer's name or FEIN is missing."),
  'seller':             rejects('552', "The position holder's or seller's name or FEIN is missing."),
  'product-form':       rejects('553', 'The product is not reported on the form that the schedule belongs to.'),
  'diversion-number':   rejects('554', 'A diversion has no diversion number.'),
  'carrier':            rejects(null,  "The carrier's name or FEIN is missing."),
  'purpose':            rejects(null,  'The filing has both BTI13 and BTI14, or neither.'),
  'period':             rejects(null,  "The period is not one month, or a report's is not the filing's."),
  'no-report':          rejects(null,  'The filing has no report, or a schedule follows no report of its kind.'),
  'report-incomplete':  rejects(null,  'A report with activity lacks its date or its total.'),
  'not-idle':           rejects(null,  'A report is marked as having no activity, and has schedules.'),
  'inventory-repeat':   rejects(null,  'A terminal gives one inventory of a product twice.'),
  'gallons':            rejects(null,  'Gallons are not whole, or have more than 12 digits.'),
  'dollars':            rejects(null,  'An amount has a fraction of a cent, or is a trillion dollars or more.'),
  'diversion-sign':     rejects(null,  "An original's diverted gallons have the wrong sign for their form and direction."),
  'net-total':          rejects(null,  'The total net gallons (TIA 5001) are more than 1,000 from what the filing adds up to.'),
  'carried-total':      rejects(null,  'The gallons carried (TIA 5004) are more than 1,000 from the schedules.'),
  'taxed-total':        rejects(null,  'The taxed gallons (TIA 5003) are more than 100 from the schedules that are set as taxed.'),
  'payment':            rejects(null,  "The payment's amount or bank account is not valid. The returns stand."),
  'total-near':         warns(null,    'A control total is off, but within its tolerance.'),
  'taxed-unsure':       warns(null,    'No schedules are set as taxed, and the taxed gallons are more than 100 from schedule 5.'),
  'tax-differs':        warns(null,    "The tax at the agency's rates is a dollar or more from what is declared."),
  'shared-total':       warns(null,    'One total due covers both the MF-360 and the SF-900, and no rates divide it.'),
  'inventory-pair':     warns(null,    'A product has a beginning inventory and no ending one, or the reverse.'),
  'no-payment':         warns(null,    'The payment is zero, so no debit is requested.'),
  'mixed-amendment':    warns(null,    'Amendments share a file with original returns.'),
  'file-name':          warns(null,    'The file is not named as the guide asks, or its name and ISA15 disagree.'),
});

const envelopeFailure = '506';

/** The guide's codes for what any X12 file may have wrong. */
export const x12Codes: X12ProgramDefinition['agencyCodes'] = {
  'envelope-value': envelopeFailure,
  misplaced: envelopeFailure,
  'interchange-trailer': envelopeFailure,
  'interchange-control': envelopeFailure,
  'group-count': envelopeFailure,
  'group-trailer': envelopeFailure,
  'group-control': envelopeFailure,
  'set-count': envelopeFailure,
  'set-trailer': envelopeFailure,
  'set-control': envelopeFailure,
  'segment-count': envelopeFailure,
  'segment-id': '511',
  'segment-undefined': '511',
  'interchange-repeat': '534',
};

const intakeCodes: Readonly<Record<string, string>> = {
  'ledger.conflicting-details': '501',
  'return.already-filed': '505',
  'intake.repeat': '534',
  'ledger.unknown-account': '540',
  'ledger.closed-account': '542',
};

// prettier-ignore
const intakeChecks: readonly DescribedRule[] = [
  ...returnChecks,
  intakeRule('ledger.conflicting-details', { description: "The FEIN or SSN is not that of the taxpayer ID's account." }),
  intakeRule('return.replaced',            warns(null, 'A resubmission supersedes a return that is filed.')),
  intakeRule('return.correct-by',          warns(null, 'A rejected return keeps its date if it is corrected by the day named.')),
  intakeRule('return.date-kept',           warns(null, 'A corrected return is filed as of the day that it first came.')),
  ...bprChecks,
];

export const catalogue: readonly DescribedRule[] = [
  ...Object.values(rules),
  ...intakeChecks.map((rule) => ({ ...rule, agencyCode: intakeCodes[rule.code] })),
];

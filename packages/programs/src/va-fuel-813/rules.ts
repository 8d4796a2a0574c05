import { intakeRule, returnChecks, ruleBook } from '../reference/rule-book.js';
import type { DescribedRule } from '../reference/rule-book.js';
import { bprChecks } from '../tax-813/index.js';

const [rejects, warning] = ['holds-item', 'warning'] as const;

// prettier-ignore
export const rules = ruleBook('va-fuel', {
  'envelope':          { level: warning, description: 'ISA01, ISA02, ISA07, GS02 or ST03 is not what the guide asks for.' },
  'taxpayer':          { level: rejects, description: 'The filing has neither an FEIN nor a license number.' },
  'id-number':         { level: rejects, description: 'An FEIN or SSN holds more than digits, or is all zeros or all nines.' },
  'id-length':         { level: rejects, description: 'An FEIN or SSN is not nine digits.' },
  'purpose':           { level: rejects, description: 'The filing is marked both as an original and as an amendment.' },
  'period':            { level: rejects, description: 'The period has not begun.' },
  'period-day':        { level: warning, description: "The period's end is not the last day of its month." },
  'report':            { level: rejects, description: 'The report is not the one that the license type files.' },
  'no-report':         { level: warning, description: 'Schedules come with no TFS T2, so the license type tells the report.' },
  'own-terminal':      { level: rejects, description: "A terminal operator's report does not name its terminal before its schedules." },
  'no-activity':       { level: rejects, description: 'The report has no schedule, no inventory and no REF BE.' },
  'has-activity':      { level: rejects, description: 'The report has schedules, and a REF BE that says it has none.' },
  'no-inventory':      { level: warning, description: "A terminal's or supplier's original has schedules, and no ending inventory." },
  'inventory':         { level: rejects, description: 'An inventory lacks its date, position holder or place, or is on a report that has none.' },
  'schedule':          { level: rejects, description: "A schedule code is malformed, or is not in the agency's list for the report." },
  'schedule-unknown':  { level: warning, description: 'The agency has no list of schedules, and the code is not a uniform one.' },
  'product':           { level: rejects, description: "A product code is malformed, or is not in the agency's list." },
  'product-unknown':   { level: warning, description: 'The agency has no list of products, and the code is not a uniform one.' },
  'mode':              { level: rejects, description: 'A schedule that is not a wholesale one has no mode.' },
  'terminal':          { level: rejects, description: "A terminal control number is malformed, or is not in the agency's list." },
  'state':             { level: rejects, description: 'A ship-from or ship-to state is unknown.' },
  'origin':            { level: rejects, description: 'A schedule has no origin, or has both a terminal and a state.' },
  'destination':       { level: rejects, description: 'A schedule has no destination, or has both a terminal and a state.' },
  'city':              { level: warning, description: 'An origin or a destination that is no terminal has no city.' },
  'seller':            { level: rejects, description: 'The seller or position holder is missing, or lacks its name or number.' },
  'consignor':         { level: rejects, description: "A carrier's schedule has no consignor, or one lacks its name or number." },
  'carrier':           { level: rejects, description: 'The carrier is missing, or lacks its name or number.' },
  'buyer':             { level: rejects, description: 'The buyer is missing, or lacks its name or number.' },
  'exchange':          { level: rejects, description: "A terminal's exchange schedule does not name the party that receives." },
  'locality':          { level: rejects, description: "A wholesale schedule lacks its locality or county, or the locality is not in the agency's list." },
  'not-used':          { level: warning, description: 'A schedule has a locality or an exchange party that its report does not use.' },
  'no-load':           { level: rejects, description: 'A schedule has no load.' },
  'measure':           { level: rejects, description: 'A load lacks gallons, or a sale price, that its license type must give.' },
  'gallons':           { level: rejects, description: 'Gallons are not whole, or have more than 12 digits.' },
  'signs':             { level: rejects, description: "Some of a load's figures are negative, and others positive." },
  'load-date':         { level: warning, description: 'A load is dated after the period.' },
  'dollars':           { level: rejects, description: 'A sale price has more than two decimals, or it or the tax more than 12 digits.' },
  'payment':           { level: 'error', description: "The payment's amount or bank account cannot be debited. The return stands." },
  'no-payment':        { level: warning, description: 'The payment is zero.' },
});

export const catalogue: readonly DescribedRule[] = [
  ...Object.values(rules),
  ...returnChecks,
  intakeRule('ledger.conflicting-details', {
    description: "The FEIN or SSN is not that of the license's account.",
  }),
  ...bprChecks,
];

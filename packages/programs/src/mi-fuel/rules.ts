import { intakeRule, returnChecks, ruleBook, type DescribedRule } from '../reference/rule-book.js';

export const filingLimit = 50_000;

// prettier-ignore
export const rules = ruleBook('mi-fuel', {
  'too-many-filings':   { level: 'rejects-file', description: 'The file holds over 50,000 filings.' },
  'short-record':       { level: 'holds-item', description: 'A record has fewer than 35 columns.' },
  'period-end':         { level: 'holds-item', description: 'The period does not end on the last day of a month.' },
  'terminal-license':   { level: 'holds-item', description: "A terminal's license number is not its control number and two zeros." },
  'repeated-original':  { level: 'holds-item', description: 'The file has two originals of one report, under different postmarks.' },
  'product':            { level: 'holds-item', description: 'The product is `000` outside a zero activity record, or is not on the list that the agency has set.' },
  'export-state':       { level: 'holds-item', description: 'An export schedule names no export state, or names Michigan.' },
  'position-holder':    { level: 'holds-item', description: "A terminal's disbursement lacks its position holder's name or FEIN." },
  'origin':             { level: 'holds-item', description: "A supplier's load has neither an origin terminal nor a city and state." },
  'destination':        { level: 'holds-item', description: 'A load has neither a destination terminal nor a city and state.' },
  'diversion-state':    { level: 'holds-item', description: 'A diversion does not name the other state as its destination.' },
  'gallons':            { level: 'holds-item', description: 'A load gives no net, gross or billed gallons.' },
  'gross-gallons':      { level: 'holds-item', description: "A terminal's disbursement gives no gross gallons." },
  'tia-code':           { level: 'holds-item', description: 'The codes of a TIA record name no line of its form.' },
  'tia-gallons':        { level: 'holds-item', description: 'A TIA value in gallons is not whole.' },
  'zero-gallons':       { level: 'holds-item', description: 'A zero activity record has gallons.' },
  'zero-amendment':     { level: 'holds-item', description: "A supplier's zero activity record is marked as an amendment." },
  'zero-with-activity': { level: 'holds-item', description: "A filing has a zero activity record, and also loads or a supplier's TIA values." },
  'period-open':        { level: 'warning',    description: 'The period has not yet ended.' },
  'shared-postmark':    { level: 'warning',    description: "Two of a filer's tax types have the same postmark." },
  'unknown-product':    { level: 'warning',    description: 'The product is not a uniform code, and the agency has set no list.' },
  'unsuited-product':   { level: 'warning',    description: 'The schedule or the TIA line is meant for other products.' },
  'storage-site':       { level: 'warning',    description: 'A terminal code is not one that the IRS assigns.' },
  'carrier':            { level: 'warning',    description: "A shipment lacks its carrier's name or FEIN." },
  'receipt-holder':     { level: 'warning',    description: "A terminal's receipt has a position holder's FEIN." },
  'late-load':          { level: 'warning',    description: 'A load is dated after the end of its period.' },
  'unused-column':      { level: 'warning',    description: 'A TIA or zero activity record fills a column that it does not use.' },
  'tia-unexplained':    { level: 'warning',    description: 'A TIA record has the code `S04A`, which is on no line of the form.' },
  'tia-repeated':       { level: 'warning',    description: 'A filing gives one TIA value twice for a product.' },
  'inventory':          { level: 'warning',    description: "A terminal's original has no inventory, or only one of a product's two." },
  'no-activity':        { level: 'warning',    description: "A terminal's original has neither loads nor a zero activity record." },
});

export type RuleName = keyof typeof rules;

export const catalogue: readonly DescribedRule[] = [
  ...Object.values(rules),
  ...returnChecks,
  intakeRule('return.repeated', {
    description: 'An amendment with the same postmark has already been added to the report.',
  }),
  intakeRule('ledger.conflicting-details', {
    description: 'The license number is registered under another FEIN.',
  }),
];

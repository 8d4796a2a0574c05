import { x12 } from '@fisc/formats';
import { address, contact } from '../../tax-813/index.js';
import { rules } from '../rules.js';
import { coded, gallons, idTypes, qualified, required, sequenceNumber } from './parts.js';

const { element, segment } = x12;

export const taxAuthority = 'INDOR050';
export const taxpayerIdName = 'Taxpayer ID';

// prettier-ignore
const beginning = (): x12.ElementUses => ({
  1:  element('M',   'Reference qualifier', { T6: 'Tax filing' }),
  2:  element('M',   'Filing code',         { '050': 'All fuel tax filings' }),
  3:  element('M',   'Authority qualifier', { '47': 'Tax authority' }),
  4:  element('M',   'Tax authority',       { [taxAuthority]: 'Indiana Department of Revenue, fuel tax' }),
  5:  element('O',   'Transmission date'),
  7:  coded(rules['filer-id-type'], 'X', 'ID type', idTypes),
  8:  element('X',   'FEIN or SSN', undefined, { privacy: 'sensitive' }),
  9:  element('X',   'State ID qualifier',  { '49': 'State-assigned ID' }),
  10: element('X',   taxpayerIdName),
  11: 'N',
  12: 'N',
  13: element('O',   'Purpose',             { '00': 'Original', '05': 'Replacement', '15': 'Resubmission' }),
  14: element('O',   'Amendment',           { CO: 'Corrected', '6S': 'Supplemental', '6R': 'Resubmitted amendment' }),
});

// prettier-ignore
const payment = (): x12.ElementUses => ({
  1:  element('M', 'Handling',          { S: 'Single debit authorization' }),
  2:  element('M', 'Payment amount'),
  3:  element('M', 'Credit or debit',   { D: 'Debit' }),
  4:  element('M', 'Method',            { ACH: 'Automated clearing house' }),
  5:  element('O', 'Format',            { CCD: 'Cash concentration or disbursement' }),
  6:  element('X', 'Bank qualifier',    { '01': 'Routing number' }),
  7:  element('X', "State's bank"),
  8:  element('O', 'Account type',      { '03': 'Checking', SG: 'Savings' }),
  9:  element('X', "State's account"),
  12: element('X', 'Bank qualifier',    { '01': 'Routing number' }),
  13: element('X', "Taxpayer's bank"),
  14: element('O', 'Account type',      { '03': 'Checking', SG: 'Savings' }),
  15: element('X', "Taxpayer's account"),
  16: element('O', 'Effective date'),
  17: element('O', 'Business function', { TAX: 'Tax payment' }),
});

export function headerMap(): x12.MapEntry[] {
  const period = { 5: element('X', 'Period format', { RD8: 'Range of dates' }), 6: 'X 17/17' };
  const taxpayer = { 2: coded(rules.taxpayer, 'M 1/35', 'Taxpayer name') };
  const ediContact = {
    ...contact(),
    2: coded(rules['edi-contact'], 'M 1/35', 'Contact name'),
    4: coded(rules['edi-contact'], 'M 10/14', 'Telephone'),
  };
  // prettier-ignore
  return [
    segment('BTI', required(beginning())),
    qualified('DTM*194|683', 'Filing period',      required(period)),
    qualified('TIA*5000',    'Guide version',      required({ 3: element('M 1/5', 'Version') })),
    qualified('TIA*5001',    'Total net reported', required(gallons())),
    sequenceNumber(),
    segment('BPR', { name: 'Payment', elements: payment() }),
    qualified('N1*TP',       'Taxpayer',           required(taxpayer, rules.taxpayer), [
      ...address(),
      qualified('PER*CN',    'General contact',    required(contact())),
      qualified('PER*EA',    'EDI contact',        required(ediContact, rules['edi-contact'])),
    ]),
    qualified('N1*31',       'Mailing name',       { elements: { 2: 'M 1/35' } }, address()),
  ];
}

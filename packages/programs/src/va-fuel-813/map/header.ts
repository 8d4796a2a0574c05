import { x12 } from '@fisc/formats';
import { address, contact } from '../../tax-813/index.js';
import { licenseTypes } from '../codes.js';

const { element, loop, segment } = x12;

export const taxAuthority = 'VA';
export const licenseName = 'License number';
export const tinTypes = { '24': 'FEIN', '34': 'SSN' };

// prettier-ignore
const beginning = (): x12.ElementUses => ({
  1:  element('M',      'Reference qualifier', { T6: 'Tax filing' }),
  2:  element('M 2/3',  'License type',        Object.fromEntries([...licenseTypes].map(([code, { name }]) => [code, name]))),
  3:  element('M',      'Authority qualifier', { '47': 'Tax authority' }),
  4:  element('M 2/20', 'Tax authority',       { [taxAuthority]: 'Virginia Department of Motor Vehicles' }),
  5:  element('O',      'Transmission date'),
  6:  element('O 4/4',  'Name control'),
  7:  element('X',      'ID type',             tinTypes),
  8:  element('X 9/18', 'FEIN or SSN',         undefined, { privacy: 'sensitive' }),
  9:  element('X',      'State ID qualifier',  { '49': 'State-assigned ID' }),
  10: element('O 2/20', licenseName),
  11: 'N',
  12: 'N',
  13: element('O',      'Purpose',             { '00': 'Original' }),
  14: element('O',      'Amendment',           { '6S': 'Supplemental' }),
});

// prettier-ignore
const payment = (): x12.ElementUses => ({
  2:  element('M', 'Payment amount'),
  3:  element('M', 'Credit or debit', { D: 'Debit' }),
  4:  element('M', 'Method',          { ACH: 'Automated clearing house' }),
  12: element('X', 'Bank qualifier',  { '01': 'Routing number' }),
  13: element('X', "Taxpayer's bank"),
  14: element('O', 'Account type',    { DA: 'Checking', '03': 'Checking', SG: 'Savings' }),
  15: element('X', "Taxpayer's account"),
  16: element('O', 'Effective date'),
});

// prettier-ignore
export const headerMap = (): x12.MapEntry[] => [
  segment('BTI',      { usage: 'M', elements: beginning(), syntax: 'P0708 C1009' }),
  segment('DTM*194',  { name: 'Period end',      usage: 'M', elements: { 2: 'M' } }),
  segment('BPR',      { name: 'Payment',         elements: payment() }),
  loop('N1*TP',       { name: 'Taxpayer',        usage: 'M', elements: { 2: 'M 1/35' } }, [
    ...address(),
    segment('PER*CN', { name: 'General contact', elements: contact() }),
    segment('PER*EA', { name: 'EDI contact',     elements: contact() }),
  ]),
  loop('N1*31',       { name: 'Mailing name',    elements: { 2: 'M 1/35' } }, address()),
];

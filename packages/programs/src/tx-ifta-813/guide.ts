import { x12 } from '@fisc/formats';

const { defineGuide, element, loop, segment } = x12;

export const comptroller = 'TEX COMPTROLLER';
export const [productionCode, testCode] = ['TX813059RP', 'TX813059RT'];
export const [taxAuthority, taxCode] = ['TX', '059'];
export const taxpayerNumberName = 'Taxpayer number';

// prettier-ignore
const beginning = (): x12.ElementUses => ({
  1:  element('M',       'Reference qualifier', { T6: 'Tax filing' }),
  2:  element('M',       'Tax code',            { [taxCode]: 'IFTA' }),
  3:  element('M',       'Authority qualifier', { '47': 'Tax authority' }),
  4:  element('M',       'Tax authority',       { [taxAuthority]: 'Texas Comptroller' }),
  5:  element('M',       'Creation date'),
  6:  element('O 1/4',   'Name control'),
  9:  element('M',       'State ID qualifier',  { '49': 'State-assigned ID' }),
  10: element('M 11/11', taxpayerNumberName),
  11: element('X',       'Provider qualifier',  { SV: 'Service provider' }),
  12: element('X 9/9',   'Software provider'),
  13: element('O',       'Purpose',             { '00': 'Original' }),
  14: element('O',       'Correction',          { CO: 'Corrected' }),
});

// prettier-ignore
const period = (): x12.ElementUses => ({
  5: element('O',         'Period format',      { RD8: 'Range of dates' }),
  6: element('M AN 3/17', 'Period, or its format'),
  7: element('O 17/17',   'Period'),
});

// prettier-ignore
const payment = (): x12.ElementUses => ({
  1:  element('M',         'Handling',          { C: 'Payment with remittance advice' }),
  2:  element('M R 1/11',  'Payment amount'),
  3:  element('M',         'Credit or debit',   { D: 'Debit' }),
  4:  element('M',         'Method',            { ACH: 'Automated clearing house' }),
  5:  element('M',         'Format',            { CCD: 'Cash concentration or disbursement' }),
  6:  element('M',         'Bank qualifier',    { '01': 'Routing number' }),
  7:  element('M N0 9/9',  "Taxpayer's bank"),
  8:  element('M',         'Account type',      { DA: 'Checking', SG: 'Savings' }),
  9:  element('M N0 6/17', "Taxpayer's account"),
  12: 'N', 13: 'N', 14: 'N', 15: 'N',
  16: element('M',         'Settlement date'),
  17: element('M',         'Business function', { TAX: 'Tax payment' }),
});

// prettier-ignore
const contact = (): x12.ElementUses => ({
  2: element('M 1/35',  'Contact name'),
  3: element('M',       'Telephone qualifier',  { TE: 'Telephone' }),
  4: element('M 10/14', 'Telephone'),
  5: element('O',       'Extension qualifier',  { EX: 'Extension' }),
  6: element('O 1/5',   'Extension'),
  7: element('X',       'Email qualifier',      { EM: 'Email' }),
  8: element('X 1/80',  'Email'),
});

// prettier-ignore
const map = (): x12.MapEntry[] => [
  segment('BTI',      { usage: 'M', elements: beginning() }),
  segment('DTM*683',  { name: 'Filing period',     usage: 'M', elements: period() }),
  segment('TIA*5801', { name: 'Remitted amount',   elements: { 2: element('M R 1/11', 'Dollars') } }),
  segment('REF*EM',   { name: 'Payment code',      elements: { 2: element('M', 'Transaction code', { '56020': 'IFTA payment' }) } }),
  segment('BPR',      { name: 'Payment',           elements: payment() }),
  segment('DTM*177',  { name: 'Cancellation date', elements: { 2: 'M' } }),
  segment('REF*BE',   { name: 'Cancellation',      elements: { 2: element('M', 'Activity', { '2': 'Cancel the license' }) } }),
  segment('TIA*5824', { name: 'Address change',    elements: { 3: element('M', 'New address', { Y: 'Yes', N: 'No' }) } }),
  segment('TIA*4164', { name: 'No operation',      elements: { 3: element('M', 'Mark', { X: 'No operation' }) } }),
  loop('N1*TP',       { name: 'Taxpayer',          usage: 'M', elements: { 2: 'M 1/35' } }, [
    segment('N3',     { name: 'Mailing address',   usage: 'M', elements: { 1: 'M 1/30' } }),
    segment('N4',     { name: 'Mailing city',      usage: 'M', elements: { 1: 'M 1/30', 2: 'M', 3: 'M 5/9' } }),
    segment('PER*CN', { name: 'General contact',   usage: 'M', elements: contact(), syntax: 'C0605 P0708' }),
  ]),
];

export const guide = defineGuide(() => {
  const receiver = { [comptroller]: 'Texas Comptroller' };
  const defined = { ZZ: 'Mutually defined' };
  return {
    set: '813',
    functionalId: 'TF',
    name: 'Texas IFTA return of no operation',
    // The guide's table has one more element than the standard, a century in fifth place.
    segments: { DTM: ['Date or time', '374! 373 337 623 1250 1251 1251'] },
    // prettier-ignore
    envelope: {
      ISA: {
        1:  element('M', 'Authorization qualifier', { '03': 'Additional identification' }),
        2:  element('M', 'Authorization',           { [productionCode]: 'Production', [testCode]: 'Test' }),
        5:  element('M', 'Sender qualifier',        defined),
        7:  element('M', 'Receiver qualifier',      defined),
        8:  element('M', 'Interchange receiver',    receiver),
        12: element('M', 'Version',                 { '00401': 'Version 4010' }),
      },
      GS: {
        3:  element('M', 'Group receiver',          receiver),
        8:  element('M', 'Version',                 { '004010': 'Version 4010' }),
      },
    },
    // The guide's order is not the standard's, and a translator may write either.
    anyOrder: true,
    map: map(),
  };
});

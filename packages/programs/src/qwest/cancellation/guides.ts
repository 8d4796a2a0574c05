import { x12 } from '@fisc/formats';
import { envelopeUses, gateway, literal } from '../envelope.js';
import { carrier, characteristic, reference, remarked, totals } from '../segments.js';

const { defineGuide, element, loop, segment } = x12;

// These are the data dictionaries, which the 997 answers for. The worksheets are stricter.

// prettier-ignore
function heading(): x12.MapEntry[] {
  const pairs = { IR: 'Transaction activity, TXACT', IQ: 'Transaction type, TXTYP' };
  return [
    reference('PO', 'Purchase order number, PON'),
    segment('DTM*097', { name: 'Sent', max: 10, elements: {
      2: element('X DT 8/8',  'Date sent'),
      3: element('X TM 4/8',  'Time sent'),
    } }),
    segment('SI*TI', { name: 'Activity and type', max: Infinity, elements: {
      2: element('M AN 2/2',  'Qualifier', pairs),
      3: element('M AN 1/48', 'Activity or type'),
      4: element('X AN 2/2',  'Qualifier', pairs),
      5: element('X AN 1/48', 'Activity or type'),
    } }),
    carrier(),
    segment('N1*BY', { name: 'Buying party', max: 200, elements: {
      3: literal('O', '25',   'Customer code of the carrier'),
      4: element('X AN 2/80', 'Company code, CC'),
    } }),
  ];
}

function lineItem(kind: string, name: string, children: x12.MapEntry[]): x12.MapEntry {
  const elements = {
    1: 'O AN 1/20',
    2: literal('M', 'RZ', 'Replace all values'),
    8: literal('O', 'ZZ', 'Mutually defined'),
  };
  return loop('POC', { name, when: { 9: kind }, max: Infinity, elements }, children);
}

function numbers(kind: string, qualifier: string, name: string): x12.MapEntry {
  const elements = {
    2: 'O AN 1/20',
    3: literal('M', 'A', 'Add'),
    4: literal('O', '1'),
    5: literal('O', 'EA', 'Each'),
  };
  return loop(`SLN*${kind}`, { name: 'Telephone numbers', max: 1000, elements }, [
    characteristic(qualifier, name),
  ]);
}

// prettier-ignore
export const queryGuide = defineGuide(() => ({
  set: '860',
  functionalId: 'PC',
  name: 'Cancellation query',
  envelope: envelopeUses('receiver', gateway),
  refusesUnlisted: true,
  map: [
    segment('BCH', { usage: 'M', elements: {
      1: literal('M', '28',   'Query'),
      2: literal('M', 'IN',   'Information copy'),
      3: element('M AN 1/22', 'Transaction number, TXNUM'),
      6: element('M DT 8/8',  'Purchase order date'),
    } }),
    ...heading(),
    lineItem('APPOINTMENT', 'Appointment to cancel', [
      reference('IX', 'Inquiry response number, INQRES NBR', 'INQRES NBR'),
    ]),
    lineItem('TN', 'Telephone numbers to cancel', [
      characteristic('RQ', 'How many numbers, SELNUM'),
      numbers('TN', 'RV', 'Reserved number, TNRES'),
    ]),
    totals(),
  ],
}));

function status(code: string, meaning: string): x12.MapEntry {
  const elements = {
    1: literal('M', code, meaning),
    27: literal('O', 'TI', 'Telecommunications industry'),
    28: literal('O', 'CANCEL'),
    29: { ...element('X AN 1/30', 'RESPONSE'), meanings: { G: 'Good', B: 'Bad', M: 'Mixed' } },
  };
  return segment('ACK', { max: 104, elements });
}

function quantity(qualifier: string, name: string): x12.MapEntry {
  const elements = { 2: element('X R 1/15', name), 3: literal('O', 'EA', 'Each') };
  return segment(`QTY*${qualifier}`, { name, max: Infinity, elements });
}

function errors(): x12.MapEntry[] {
  const elements = { 2: element('X AN 1/30', 'Error code, ERRCODE'), 3: literal('O', 'ERR') };
  return [
    quantity('03', 'How many errors, ERRNUM'),
    remarked('N9*1Q', { name: 'Error', elements }, 'Error message, ERRMSG'),
  ];
}

// prettier-ignore
export const responseGuide = defineGuide(() => ({
  set: '865',
  functionalId: 'CA',
  name: 'Cancellation response',
  envelope: envelopeUses('sender', gateway),
  refusesUnlisted: true,
  map: [
    segment('BCA', { usage: 'M', elements: {
      1: literal('M', '11',   'Response'),
      2: literal('O', 'AT',   'Accepted'),
      3: element('M AN 1/22', 'Transaction number, TXNUM'),
      6: element('M DT 8/8',  'Purchase order date'),
    } }),
    ...heading(),
    lineItem('BAD',   'Bad response',   [status('IR', 'Rejected'), ...errors()]),
    lineItem('GOOD',  'Good response',  [status('IA', 'Accepted')]),
    lineItem('MIXED', 'Mixed response', [
      status('IA', 'Accepted'),
      quantity('QO', 'How many were not canceled, QNCNUM'),
      ...errors(),
      numbers('MIXED', 'TN', 'Number not canceled, NCTN'),
    ]),
    totals(),
  ],
}));

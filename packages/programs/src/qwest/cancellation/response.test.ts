import { bytesSource } from '@fisc/formats';
import { acknowledgmentsOf, readAll } from '../../fixtures/read.js';
import { recognise } from '../../recognise.js';
import { badResponse, bodyOf, fileOf, goodResponse, mixedResponse } from '../fixtures/files.js';
import { misfitOf } from './fit.js';
import { qwest865 } from './programs.js';
import { responseSet } from './writer.js';

const errors = [{ code: 'CTQTNRES   101', message: 'An order has been issued.' }];

test.each([
  ['GOOD', goodResponse, { notCanceled: [], errors: [] }],
  ['BAD', badResponse, { notCanceled: [], errors }],
  ['MIXED', mixedResponse, { notCanceled: ['303-555-0102'], errors }],
])('%s is read, acknowledged, and written alike', async (response, body, rest) => {
  const file = fileOf(body);
  const { items, findings } = await readAll(qwest865, file);
  const { heading, answer, coProvider } = items[0].qwest;
  expect([await recognise(bytesSource(file)), findings]).toEqual([qwest865, []]);
  expect([coProvider, answer]).toEqual(['ZZ:CEDARTEL', { response, ...rest }]);
  expect((await acknowledgmentsOf(qwest865, file)).map(bodyOf)).toEqual([
    'AK1|CA|1\nAK2|865|0001\nAK5|A\nAK9|A|1|1|1',
  ]);
  const { segments } = responseSet(heading, answer, '202612180800');
  expect(segments.map((values) => values.join('|')).join('\n')).toBe(body);
});

// prettier-ignore
test.each([
  ['qwest.required',         3,  goodResponse,  'REF|PO|PON77\n', ''],
  ['qwest.required',         3,  goodResponse,  /\nPOC.*/s, ''],
  ['qwest.required',         10, goodResponse,  /ACK.*\n/, ''],
  ['qwest.required',         10, badResponse,   'QTY|03|1|EA\n', ''],
  ['qwest.required',         13, badResponse,   'CTQTNRES   101', ''],
  ['qwest.required',         13, badResponse,   /MTX.*\n/, ''],
  ['qwest.required',         10, mixedResponse, 'QTY|QO|1|EA\n', ''],
  ['qwest.length',           13, badResponse,   '101', '1010'],
  ['qwest.length',           14, badResponse,   'An order', 'x'.repeat(239)],
  ['qwest.characters',       14, badResponse,   'order', 'ördër'],
  ['qwest.value',            11, goodResponse,  'CANCEL|G', 'CANCEL|X'],
  ['qwest.value',            12, mixedResponse, 'QO|1', 'QO|9'],
  ['qwest.value',            12, badResponse,   '03|1', '03|100'],
  ['qwest.repeated',         12, goodResponse,  'CTT|1', 'POC|2|RZ||||||ZZ|GOOD\nCTT|2'],
  ['qwest.section',          11, goodResponse,  'CANCEL|G', 'CANCEL|B'],
  ['qwest.section',          10, mixedResponse, 'IQ|B', 'IQ|D'],
  ['qwest.count',            12, badResponse,   '03|1', '03|2'],
  ['qwest.count',            12, mixedResponse, 'QO|1', 'QO|2'],
  ['qwest.telephone-number', 17, mixedResponse, '303-555-0102', '303 555 0102'],
  ['qwest.line-count',       12, goodResponse,  'CTT|1', 'CTT|0'],
  ['x12.element-code',       11, badResponse,   'ACK|IR', 'ACK|IA'],
  ['x12.segment-unexpected', 12, goodResponse,  'CTT', 'QTY|03|1|EA\nCTT'],
])('%s on line %i rejects the response (case %#)', async (code, line, body, from, to) => {
  const { findings, items } = await readAll(qwest865, fileOf(body.replace(from, to)));
  expect([findings, items]).toMatchObject([[{ code, line }], [{ outcome: 'rejected', qwest: undefined }]]);
});

test('a short ERRCODE is only a warning, and several MTX are one message', async () => {
  const body = badResponse.replace('CTQTNRES   101', 'E1').replace('order has', 'order\nMTX||has');
  const { findings, items } = await readAll(qwest865, fileOf(body));
  expect(findings).toMatchObject([{ code: 'qwest.error-code', severity: 'warning', line: 13 }]);
  expect(items[0].qwest.answer.errors).toEqual([{ ...errors[0], code: 'E1' }]);
});

// prettier-ignore
test.each([
  ['GOOD',  ['a', 'b'], [],         [],     undefined],
  ['BAD',   [],         [],         errors, undefined],
  ['MIXED', ['a', 'b'], ['b'],      errors, undefined],
  ['GOOD',  ['a', 'b'], [],         errors, 'errors'],
  ['BAD',   ['a', 'b'], [],         [],     'errors'],
  ['BAD',   ['a', 'b'], ['a'],      errors, 'notCanceled'],
  ['MIXED', [],         ['a'],      errors, 'response'],
  ['MIXED', ['a'],      ['a'],      errors, 'response'],
  ['MIXED', ['a', 'b'], ['b'],      [],     'errors'],
  ['MIXED', ['a', 'b'], [],         errors, 'notCanceled'],
  ['MIXED', ['a', 'b'], ['a', 'b'], errors, 'notCanceled'],
  ['MIXED', ['a', 'b'], ['c'],      errors, 'notCanceled.0'],
  ['MIXED', ['a', 'b', 'c'], ['a', 'a'], errors, 'notCanceled.1'],
])('whether %s fits a request for %j, leaving %j (case %#)', (response, telephoneNumbers, notCanceled, errors, field) => {
  expect(misfitOf({ telephoneNumbers }, { response, notCanceled, errors })?.field).toBe(field);
});

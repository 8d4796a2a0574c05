import { bytesSource } from '@fisc/formats';
import fc from 'fast-check';
import { acknowledgmentsOf, readAll } from '../../fixtures/read.js';
import { recognise } from '../../recognise.js';
import { appointmentQuery, bodyOf, fileOf, numbersQuery } from '../fixtures/files.js';
import { editRules } from '../rules.js';
import { qwest860, qwest865 } from './programs.js';
import { mountainTime, querySet } from './writer.js';

const faultsIn = async (file) =>
  (await readAll(qwest860, file)).findings.map(({ code, line }) => [code, line]);
const changed = (from, to, body = numbersQuery) => fileOf(body.replace(from, to));

test.each([
  [numbersQuery, { type: 'B', companyCode: '7421', telephoneNumbers: ['303-555-0101', '303-555-0102', '303-555-0103'] }], // prettier-ignore
  [appointmentQuery, { type: 'D', companyCode: null, inquiryResponseNumber: 'A5550001' }],
])('a clean query is read, gets only a 997, and is written alike', async (body, fields) => {
  const file = fileOf(body);
  const { items, findings } = await readAll(qwest860, file);
  expect([await recognise(bytesSource(file)), findings]).toEqual([qwest860, []]);
  const query = { ccna: 'CDT', activity: 'K', sent: '202612150931', ...fields };
  expect(items).toMatchObject([
    { kind: 'document', outcome: 'accepted', qwest: { coProvider: 'ZZ:CEDARTEL', query } },
  ]);
  expect(await acknowledgmentsOf(qwest860, file, { time: '08:15' })).toEqual([
    `ISA|00|          |00|          |ZZ|QWESTP         |ZZ|CEDARTEL       |261218|0815|U|00402|000000001|0|P|\x1f
GS|FA|CT90|CEDARTEL|20261218|0815|1|X|004020
ST|997|0001
AK1|PC|1
AK2|860|0001
AK5|A
AK9|A|1|1|1
SE|6|0001
GE|1|1
IEA|1|000000001
`,
  ]);
  const written = querySet(items[0].qwest.query).segments.map((values) => values.join('|'));
  expect(written.join('\n')).toBe(body);
});

test.each([
  ['the pairs of its SI swapped', changed('IR|K|IQ|B', 'IQ|B|IR|K')],
  ['the pairs in two SIs', changed('IR|K|IQ|B', 'IR|K\nSI|TI|IQ|B')],
  ['an SLN for each number', changed('0101\n', '0101\nSLN|TN|2|A|1|EA\n')],
  ['a padded SELNUM', changed('RQ|3', 'RQ|03')],
  ['no CTT', changed('\nCTT|1', '')],
  ['CRLF', fileOf(numbersQuery).replaceAll('\n', '\r\n')],
])('a query with %s is the same query', async (_, file) => {
  const [read, clean] = await Promise.all([file, fileOf(numbersQuery)].map((each) => readAll(qwest860, each))); // prettier-ignore
  expect([read.findings, read.items[0].qwest]).toEqual([[], clean.items[0].qwest]);
});

// prettier-ignore
const edits = [
  ['required',         3,  'CTQCCNA    001', changed('N1|78|CDT\n', '')],
  ['required',         3,  'CTQPON     001', changed('REF|PO|PON77\n', '')],
  ['required',         3,  'CTQD/TSENT 001', changed('DTM|097|20261215|0931\n', '')],
  ['required',         6,  'CTQD/TSENT 001', changed('|0931', '')],
  ['required',         3,  'CTQTXTYP   001', changed('|IQ|B', '')],
  ['required',         3,  'CTQTXACT   001', changed('IR|K|', '')],
  ['required',         10, 'CTQSELNUM  001', changed('SI|TI|RQ|3\n', '')],
  ['required',         3,  'CTQSELNUM  001', changed(/\nPOC.*/s, '')],
  ['required',         9,  'CTQINQRES  001', changed(/REF\|IX.*\n/, '', appointmentQuery)],
  ['length',           8,  'CTQCCNA    002', changed('CDT', 'CDTX')],
  ['length',           5,  'CTQPON     002', changed('PON77', 'P'.repeat(17))],
  ['length',           9,  'CTQCC      002', changed('7421', '74210')],
  ['length',           6,  'CTQD/TSENT 002', changed('0931', '093100')],
  ['length',           10, 'CTQINQRES  002', changed('A5550001', 'A5550001234', appointmentQuery)],
  ['characters',       4,  'CTQTXNUM   003', changed('TX1001', 'TXÉ001')],
  ['value',            7,  'CTQTXACT   004', changed('IR|K', 'IR|A')],
  ['value',            7,  'CTQTXTYP   004', changed('IQ|B', 'IQ|Z')],
  ['value',            11, 'CTQSELNUM  004', changed('RQ|3', 'RQ|10')],
  ['value',            11, 'CTQSELNUM  004', changed('RQ|3', 'RQ|0')],
  ['repeated',         6,  'CTQPON     005', changed('PON77', 'PON77\nREF|PO|PON78')],
  ['repeated',         7,  'CTQD/TSENT 005', changed('0931', '0931\nDTM|097|20261215|0932')],
  ['section',          16, 'CTQTXTYP   006', changed('CTT|1', 'POC|2|RZ||||||ZZ|APPOINTMENT\nCTT|2')],
  ['count',            11, 'CTQSELNUM  007', changed('RQ|3', 'RQ|2')],
  ['telephone-number', 14, 'CTQTNRES   008', changed('303-555-0102', '3035550102')],
  ['number-twice',     15, 'CTQTNRES   009', changed('0103', '0101')],
  ['line-count',       16, 'CTQCTT     010', changed('CTT|1', 'CTT|2')],
];

test.each(edits)('%s on line %i earns an 865 BAD with %s', async (rule, line, code, file) => {
  const { findings, items } = await readAll(qwest860, file);
  expect(findings).toMatchObject([{ code: `qwest.${rule}`, line, severity: 'error' }]);
  expect(items[0].outcome).toBe('rejected');
  const [functional, bad] = await acknowledgmentsOf(qwest860, file);
  expect(functional).toContain('AK5|A\nAK9|A|1|1|1\n');
  const answer = await readAll(qwest865, bad);
  expect([answer.findings, answer.items[0].qwest.answer]).toEqual([
    [],
    { response: 'BAD', notCanceled: [], errors: [{ code, message: findings[0].message }] },
  ]);
});

test('every edit has a file that earns it', () => {
  expect([...new Set(edits.map(([rule]) => rule))]).toEqual(Object.keys(editRules));
});

test('a BAD echoes its query, lists each error, and is timed in the mountains', async () => {
  const file = fileOf(numbersQuery.replace('REF|PO|PON77\n', '').replace('IR|K', 'IR|A'));
  const receivedAt = new Date('2026-12-19T06:30:00Z');
  const [, bad] = await acknowledgmentsOf(qwest860, file, { receivedAt });
  expect(bad).toContain('GS|CA|CT90|CEDARTEL|');
  expect(bodyOf(bad)).toBe(`BCA|11|AT|TX1001|||20261218
DTM|097|20261218|2330
SI|TI|IR|A|IQ|B
N1|78|CDT
N1|BY||25|7421
POC|1|RZ||||||ZZ|BAD
ACK|IR||||||||||||||||||||||||||TI|CANCEL|B
QTY|03|2|EA
N9|1Q|CTQTXACT   004|ERR
MTX||TXACT is not a valid code. Use K.
N9|1Q|CTQPON     001|ERR
MTX||PON is required. Give it in REF02 of REF PO.
CTT|1`);
  expect(mountainTime(new Date('2026-07-01T06:05:00Z'))).toBe('202607010005');
});

test('a BAD has no more than 99 errors', async () => {
  const file = changed('SI|TI|RV|303-555-0101\n', 'SI|TI|RV|1\n'.repeat(150));
  const [, bad] = await acknowledgmentsOf(qwest860, file);
  expect([bad.includes('QTY|03|99|EA'), bad.match(/^N9/gm).length]).toEqual([true, 99]);
});

// prettier-ignore
test.each([
  ['x12.element-code',      4,  '5', changed('BCH|28', 'BCH|00')],
  ['x12.element-long',      4,  '5', changed('TX1001', 'T'.repeat(23))],
  ['x12.element-excluded',  8,  '5', changed('N1|78|CDT', 'N1|78|CDT|||01')],
  ['x12.element-date',      6,  '5', changed('20261215|0931', '20261315|0931')],
  ['x12.segment-undefined', 9,  '5', changed('N1|BY||25|7421', 'PER|CN|Desk')],
  ['x12.segment-count',     17, '4', fileOf(numbersQuery).replace('SE|15', 'SE|14')],
  ['x12.set-control',       17, '3', fileOf(numbersQuery).replace('SE|15|0001', 'SE|15|0002')],
])('%s gets a negative 997 with no detail, and no 865', async (code, line, ak502, file) => {
  expect(await faultsIn(file)).toEqual([[code, line]]);
  const [functional, ...others] = await acknowledgmentsOf(qwest860, file);
  expect(bodyOf(functional)).toBe(`AK1|PC|1\nAK2|860|0001\nAK5|R|${ak502}\nAK9|R|1|1|0`);
  expect(others.join()).not.toContain('ST|865');
});

const failing = changed('RQ|3', 'RQ|2');
const [group] = /^GS.*^GE.*?\n/ms.exec(fileOf(numbersQuery, 2));
const secondSet = /^ST.*^SE.*?\n/ms.exec(group)[0].replaceAll('0001', '0002');

// prettier-ignore
test.each([
  ['another receiver',    'x12.envelope-value', 1,  failing.replace('QWESTP', 'QWESTO')],
  ['another application', 'x12.envelope-value', 2,  failing.replace('CT90', 'AV90')],
  ['another version',     'x12.envelope-value', 2,  failing.replace('004020', '004010')],
  ['a repetition sign',   'x12.envelope-value', 1,  failing.replace('|U|', '|^|')],
  ['a password',          'x12.envelope-value', 1,  failing.replace('00|          |ZZ', '00|OPENSESAME|ZZ')],
  ['two sets',            'qwest.one-set',      2,  failing.replace('GE|1', `${secondSet}GE|2`)],
  ['two groups',          'qwest.one-set',      19, failing.replace('IEA|1', `${group}IEA|2`)],
  ['two interchanges',    'qwest.one-set',      20, failing + fileOf(numbersQuery, 2)],
  ['no group',            'qwest.one-set',      1,  failing.replace(/^GS.*IEA\|1/ms, 'IEA|0')],
])('a file with %s is rejected whole, with no 865', async (_, code, line, file) => {
  const { rejected, findings } = await readAll(qwest860, file);
  expect([rejected, findings.filter((each) => each.code !== 'qwest.count')]).toMatchObject([true, [{ code, line }]]);
  expect((await acknowledgmentsOf(qwest860, file)).join()).not.toMatch(/ST\|865|AK9\|A|SESAME/);
});

test('other delimiters get a warning, and a BAD that they can carry', async () => {
  const file = changed('303-555-0102', '1').replaceAll('|', ',').replace('\x1f', '.').replaceAll('\n', '~'); // prettier-ignore
  expect(await faultsIn(file)).toEqual([
    ['qwest.telephone-number', 14],
    ['qwest.delimiters', 1],
  ]);
  const [, bad] = await acknowledgmentsOf(qwest860, file);
  expect((await readAll(qwest865, bad)).items).toMatchObject([{ outcome: 'accepted' }]);
});

test('whatever the fields hold, a query passes, is refused by its 997, or gets a sound BAD', async () => {
  const text = fc.string({ unit: fc.constantFrom(...'BDK13- é*~'), maxLength: 18 });
  const place = fc.constantFrom('TX1001', 'PON77', 'CDT', '7421', /(?<=IQ\|)B/, '303-555-0101');
  const property = async (from, to) => {
    const file = changed(from, to);
    const [{ outcome }] = (await readAll(qwest860, file)).items;
    const [functional, second] = await acknowledgmentsOf(qwest860, file);
    if (outcome === 'accepted') expect(second).toBeUndefined();
    else if (functional.includes('AK9|R')) expect(second).not.toContain('ST|865');
    else expect((await readAll(qwest865, second)).findings).toEqual([]);
  };
  await fc.assert(fc.asyncProperty(place, text, property), { seed: 1, numRuns: 150 });
});

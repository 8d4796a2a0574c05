import { bytesSource, FormatError } from '@fisc/formats';
import { acknowledgmentsOf, readAll, today } from '../../fixtures/read.js';
import { recognise } from '../../recognise.js';
import { changedListings, confirmedListings, rejectedListings } from '../fixtures/files.js';
import { bodyOf, fileOf } from '../fixtures/files.js';
import { qwest855 } from './program.js';
import { readListings } from './read.js';
import { writeListingReport } from './writer.js';

const route = { senderId: 'QWEST', partnerQualifier: 'ZZ', partnerId: 'CEDARTEL' };
const write = (report) =>
  [...writeListingReport(report, route, { date: today, time: '09:31', controlNumber: 1 })].join('');
const pageOf = (file, from = 1, count = 10) => readListings(bytesSource(file), { from, count });

test.each([
  ['CONFIRMED', confirmedListings, { pon: 'DL500', listingCount: 1, noteCount: 0 }],
  ['CHANGED', changedListings, { pon: 'DL501', listingCount: 1, noteCount: 1, lsrNumber: null }],
  ['REJECTED', rejectedListings, { listingCount: 2, noteCount: 5, lsrNumber: '4410023' }],
])('%s is read, acknowledged, and written alike', async (form, body, facts) => {
  const file = fileOf(body);
  const { items, findings } = await readAll(qwest855, file);
  expect([await recognise(bytesSource(file)), findings]).toEqual([qwest855, []]);
  expect(items).toMatchObject([{ outcome: 'accepted', qwest: { form, ccna: 'CDT', ...facts } }]);
  expect((await acknowledgmentsOf(qwest855, file)).map(bodyOf)).toEqual([
    'AK1|PR|1\nAK2|855|0001\nAK5|A\nAK9|A|1|1|1',
  ]);
  expect(write({ ...items[0].qwest, ...(await pageOf(file)) })).toBe(
    file.replaceAll('261215', '261218'),
  );
});

test('each note stays with its listing, or with the request', async () => {
  expect(await pageOf(fileOf(rejectedListings))).toMatchObject({
    accountNumber: '303-555-0100',
    headerNotes: [{ code: 'H001', remarks: ['The due date has passed.'] }],
    detailNotes: [{ code: 'D014', remarks: ['No directory is named.'] }],
    listings: [
      {
        ...{ line: 12, identifier: 'A', telephoneNumber: '303-555-0101' },
        notes: [
          { code: 'L201', remarks: ['The address is outside the area.', 'Check the ZIP code.'] },
          { code: 'L202', remarks: ['The name is blank.'] },
        ],
      },
      { line: 20, telephoneNumber: null, nonStandardNumber: '555-TAXI', notes: [{ code: 'L310' }] },
    ],
  });
});

test('a long report is read a page at a time, with its longest remarks whole', async () => {
  const notes = [{ remarks: ['x'.repeat(4096)] }];
  const listings = Array.from({ length: 300 }, (_, at) => ({ identifier: `L${at + 1}`, notes }));
  const file = write({ form: 'CHANGED', pon: 'P', headerNotes: notes, detailNotes: [], listings });
  expect((await readAll(qwest855, file)).findings).toEqual([]);
  expect(await pageOf(file, 101, 2)).toMatchObject({
    headerNotes: notes,
    listings: [{ number: 101, identifier: 'L101', notes }, { identifier: 'L102' }],
  });
  expect((await pageOf(file, 301)).listings).toEqual([]);
});

// prettier-ignore
test.each([
  ['qwest.response-type', 4,  'rejected', confirmedListings, '06|AT', '44|AT'],
  ['qwest.response-type', 4,  'rejected', rejectedListings,  '44|RF', '06|RF'],
  ['qwest.listing-type',  8,  'rejected', confirmedListings, 'DSRED', 'DLERR'],
  ['qwest.line-count',    25, 'rejected', rejectedListings,  'CTT|2', 'CTT|1'],
  ['qwest.no-reason',     4,  'accepted', rejectedListings,  /^(N9|MTX).*\n/gm, ''],
  ['x12.element-code',    9,  'rejected', changedListings,   /N9\|82(.*)\n.*/, 'N9|1Q$1'],
  ['x12.element-code',    6,  'rejected', confirmedListings, 'REF|2I', 'REF|21'],
  ['x12.element-code',    8,  'rejected', confirmedListings, '1|1|EA', '1|2|EA'],
  ['x12.element-long',    9,  'rejected', changedListings,   'L105', 'L'.repeat(46)],
])('%s on line %i leaves it %s', async (code, line, outcome, body, from, to) => {
  const { findings, items } = await readAll(qwest855, fileOf(body.replace(from, to)));
  expect([findings, items]).toMatchObject([[{ code, line }], [{ outcome }]]);
});

test('another seller’s 855 is not claimed', async () => {
  const file = fileOf(confirmedListings.replace('ZZ|DSRED', 'VN|BOLT'));
  expect(await qwest855.recognises(bytesSource(file))).toBe(false);
});

test('the writer refuses a delimiter in a value', () => {
  const report = { form: 'CONFIRMED', pon: 'A|B', headerNotes: [], detailNotes: [], listings: [] };
  expect(() => write(report)).toThrow(FormatError);
});

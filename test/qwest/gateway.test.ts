import { findProgram } from '@fisc/programs';
import peer from 'node-x12';
import * as typed from '../../packages/programs/src/qwest/fixtures/files.js';
import { openOffice } from '../api/office.js';

const { bodyOf, fileOf, numbersQuery } = typed;
const error = { field: 'TNRES', code: '101', message: 'An order has been issued.' };
const requestFields = `id status transactionNumber response {
  origin result author notCanceled errors { errorCode }
  interchange { direction status file { downloadPath } } }`;

let office;
let agencies = 0;

beforeAll(async () => void (office = await openOffice()));
afterAll(() => office.stop());

/** A new agency that is Qwest's gateway, as an outside system sees it. */
async function newGateway(programs = ['qwest-860', 'qwest-865', 'qwest-855']) {
  office.setClock('2026-12-18T15:00:00Z');
  const agency = await office.addAgency(`q${++agencies}`, programs);
  const system = await office.hire('revenue', `OSS ${agencies}`, agency);
  let files = 0;
  const list = async (name, fields, filters = '') =>
    (await system.query(`{ ${name}(orderBy: OLDEST ${filters}) { nodes { ${fields} } } }`))[name]
      .nodes;
  return {
    ...system,
    agency,
    list,
    requests: (filters) => list('cancellations', requestFields, filters),
    async take(body, change = (file) => file) {
      const id = await system.upload('a.edi', change(fileOf(body, ++files)));
      const { findings, acknowledgments, ...rest } = await system.read(
        id,
        'verdict findings { nodes { code line } } acknowledgments { name } cancellation { id }',
      );
      const answers = acknowledgments.map(({ name }) => name);
      return { id, ...rest, findings: findings.nodes, answers };
    },
    /** Gives the set of a file that Fisc wrote, once node-x12 has read it in strict mode. */
    async download({ downloadPath }) {
      const text = await (await system.request(downloadPath)).text();
      const [group] = new peer.X12Parser(true).parse(text).functionalGroups;
      expect(group.transactions[0].segments).toHaveLength(bodyOf(text).split('\n').length);
      return bodyOf(text);
    },
  };
}

describe('a request that passes its edits', () => {
  test.each([
    ['GOOD', {}, typed.goodResponse],
    ['BAD', { errors: [error] }, typed.badResponse],
    ['MIXED', { errors: [error], notCanceled: ['303-555-0102'] }, typed.mixedResponse],
  ])('waits, and is answered %s once', async (response, more, expected) => {
    const gateway = await newGateway();
    const { id, verdict, answers, cancellation } = await gateway.take(numbersQuery);
    expect([verdict, answers]).toEqual(['ACCEPTED', ['997']]);
    const input = { cancellationId: cancellation.id, response, ...more };
    await gateway.act('answerCancellation', input, { preview: true });
    expect(await gateway.list('cancellations', 'kind telephoneNumbers', 'status: WAITING')).toEqual(
      [
        { kind: 'TELEPHONE_NUMBERS', telephoneNumbers: ['303-555-0101', '303-555-0102', '303-555-0103'] }, // prettier-ignore
      ],
    );

    await gateway.act('answerCancellation', input, { key: 'one' });
    expect((await gateway.act('answerCancellation', input, { key: 'one' })).replayed).toBe(true);
    expect((await gateway.attempt('answerCancellation', input)).code).toBe('ALREADY_DONE');
    expect(await gateway.requests('status: WAITING')).toEqual([]);
    const [{ status, response: sent }] = await gateway.requests(`status: ${response}`);
    expect([status, sent.origin, sent.interchange.status]).toEqual([
      response,
      'MUTATION',
      'AWAITED',
    ]);
    expect(await gateway.download(sent.interchange.file)).toBe(expected);
    expect(await gateway.read(id, 'acknowledgments { name }')).toEqual({
      acknowledgments: [{ name: '997' }, { name: '865' }],
    });

    // The 997 was the first group sent to this partner, and the 865 the second.
    expect((await gateway.take('AK1|CA|2\nAK9|A|1|1|1')).findings).toEqual([]);
    expect((await gateway.requests())[0].response.interchange.status).toBe('ACCEPTED');
  });

  test('refuses an answer that does not fit, and takes one of several sent at once', async () => {
    const gateway = await newGateway();
    const numbers = (await gateway.take(numbersQuery)).cancellation.id;
    const appointment = (await gateway.take(typed.appointmentQuery)).cancellation.id;
    const answer = (cancellationId, response, more) =>
      gateway.attempt('answerCancellation', { cancellationId, response, ...more });
    const mixed = { errors: [error], notCanceled: ['303-555-0199'] };
    expect([
      await answer(numbers, 'MIXED', mixed),
      await answer(appointment, 'MIXED', mixed),
      await answer(numbers, 'BAD'),
      await answer(numbers, 'BAD', { errors: [{ ...error, message: 'a|b' }] }),
      await answer(numbers, 'BAD', { errors: [{ ...error, code: '1' }] }),
    ]).toMatchObject(
      ['notCanceled.0', 'response', 'errors', 'errors.0.message', 'errors.0.code'].map((field) => ({
        code: 'INVALID_INPUT',
        field,
      })),
    );
    const results = await Promise.all([1, 2, 3].map(() => answer(appointment, 'GOOD')));
    expect(results.map(({ code }) => code).sort()).toEqual(['ALREADY_DONE', 'ALREADY_DONE', undefined]); // prettier-ignore
    expect(await gateway.list('interchanges', 'id', 'status: AWAITED')).toHaveLength(1);
    const [{ response }] = await gateway.requests('kind: APPOINTMENT');
    expect(await gateway.download(response.interchange.file)).toContain('SI|TI|IR|K|IQ|D\n');
  });

  test('is answered in its own delimiters, which an error’s text must then avoid', async () => {
    const gateway = await newGateway();
    const { cancellation } = await gateway.take(numbersQuery, (file) => file.replaceAll('|', '*'));
    const errors = [{ ...error, message: 'Dial *611.' }];
    const input = { cancellationId: cancellation.id, response: 'BAD', errors };
    expect((await gateway.attempt('answerCancellation', input)).field).toBe('errors');
    await gateway.act('answerCancellation', { ...input, errors: [error] });
  });
});

test('a request that fails its edits is kept beside its BAD, and leaves its TXNUM free', async () => {
  const gateway = await newGateway();
  const { id, answers, cancellation } = await gateway.take(numbersQuery.replace('RQ|3', 'RQ|2'));
  expect(answers.slice(0, 2)).toEqual(['997', '865']);
  const [request] = await gateway.requests('status: FAILED_EDITS');
  expect(request.response).toMatchObject({
    origin: 'EDITS',
    errors: [{ errorCode: 'CTQSELNUM  007' }],
    interchange: { direction: 'SENT', status: 'AWAITED' },
  });
  expect(await gateway.download(request.response.interchange.file)).toContain('CTQSELNUM  007');
  const { acknowledgments } = await gateway.read(id, 'acknowledgments { file { downloadPath } }');
  expect(await gateway.download(acknowledgments[0].file)).toContain('AK9|A|1|1|1');
  const input = { cancellationId: cancellation.id, response: 'GOOD' };
  expect((await gateway.attempt('answerCancellation', input)).code).toBe('ALREADY_DONE');
  expect((await gateway.take(numbersQuery)).verdict).toBe('ACCEPTED');
});

test('a TXNUM may be used again after a month, or by another carrier', async () => {
  const gateway = await newGateway();
  await gateway.take(numbersQuery);
  expect((await gateway.take(numbersQuery.replace('CDT', 'ELM'))).findings).toEqual([]);
  office.setClock('2027-01-17T15:00:00Z');
  const { findings } = await gateway.take(numbersQuery);
  expect(findings).toEqual([{ code: 'qwest.transaction-reused', line: 4 }]);
  const [{ response }] = await gateway.requests('status: FAILED_EDITS');
  expect(await gateway.download(response.interchange.file)).toContain('N9|1Q|CTQTXNUM   011|ERR');
  office.setClock('2027-01-18T15:00:00Z');
  expect((await gateway.take(numbersQuery)).findings).toEqual([]);
});

test('a test, a set of bad syntax and a second copy make no request', async () => {
  const gateway = await newGateway();
  await gateway.take(numbersQuery, (file) => file.replace('|0|P|', '|0|T|'));
  const broken = await gateway.take(numbersQuery.replace('BCH|28', 'BCH|00'));
  const { acknowledgments } = await gateway.read(broken.id, 'acknowledgments { file { downloadPath } }'); // prettier-ignore
  expect(await gateway.download(acknowledgments[0].file)).toContain('AK5|R|5');
  expect(await gateway.requests()).toEqual([]);
  const failing = () => fileOf(numbersQuery.replace('RQ|3', 'RQ|2'), 9);
  await gateway.take(numbersQuery, failing);
  expect((await gateway.take(numbersQuery, failing)).answers).not.toContain('865');
  expect(await gateway.requests()).toHaveLength(1);
});

test('an 865 that comes in is paired with the request that it fits, once', async () => {
  const gateway = await newGateway();
  expect(await gateway.take(typed.goodResponse)).toMatchObject({
    findings: [],
    cancellation: null,
  });
  const { cancellation } = await gateway.take(numbersQuery);
  for (const [from, to] of [
    ['0102', '0199'],
    ['PON77', 'PON99'],
  ])
    // prettier-ignore
    expect(await gateway.take(typed.mixedResponse.replace(from, to))).toMatchObject({
      findings: [{ code: 'qwest.misfit', line: 4 }],
      cancellation: null,
    });
  expect(await gateway.take(typed.mixedResponse)).toMatchObject({ findings: [], cancellation });
  expect((await gateway.take(typed.badResponse)).findings).toMatchObject([
    { code: 'qwest.already-answered' },
  ]);
  const interchange = { direction: 'RECEIVED' };
  expect(await gateway.requests()).toMatchObject([
    { status: 'MIXED', response: { origin: 'FILE', notCanceled: ['303-555-0102'], interchange } },
  ]);
  expect(await gateway.list('cancellationResponses', 'id', 'isPaired: false')).toHaveLength(4);
});

describe('an 855', () => {
  const route = { senderId: 'QWEST', partnerQualifier: 'ZZ', partnerId: 'CEDARTEL' };
  const notes = '{ code remarks }';
  const reportFields = `form pon ccna lsrNumber detail { accountNumber headerNotes ${notes}
    detailNotes ${notes} listings { telephoneNumber nonStandardNumber identifier notes ${notes} } }`;

  test('of each form is read by listing, and written again from what was read', async () => {
    const gateway = await newGateway();
    const bodies = [typed.confirmedListings, typed.changedListings, typed.rejectedListings];
    for (const body of bodies) expect((await gateway.take(body)).verdict).toBe('ACCEPTED');
    await gateway.take(typed.confirmedListings.replace('CTT|1', 'CTT|2'));
    const read = await gateway.list('listingReports', reportFields);
    expect(read.map(({ form }) => form)).toEqual(['CONFIRMED', 'CHANGED', 'REJECTED']);
    for (const { detail, ...heading } of read)
      await gateway.act('sendListingReport', { ...route, ...heading, ...detail });

    expect(await gateway.list('listingReports', reportFields)).toEqual([...read, ...read]);
    const sent = (await gateway.list('listingReports', 'noteCount file { downloadPath }')).slice(3);
    expect(sent.map(({ noteCount }) => noteCount)).toEqual([0, 1, 5]);
    expect(await Promise.all(sent.map(({ file }) => gateway.download(file)))).toEqual(bodies);
    expect(await gateway.list('interchanges', 'id', 'status: AWAITED')).toHaveLength(3);
  });

  test('is refused without a reason for rejecting, or without the program', async () => {
    const input = { ...route, form: 'REJECTED', pon: 'DL1' };
    const [gateway, other] = [await newGateway(), await newGateway(['qwest-860'])];
    expect((await gateway.attempt('sendListingReport', input)).field).toBe('form');
    expect((await other.attempt('sendListingReport', input)).code).toBe('NOT_ALLOWED');
  });
});

test('the samples of one seed pair up, and nothing touches the ledger', async () => {
  const gateway = await newGateway();
  for (const id of ['qwest-860', 'qwest-865', 'qwest-855'])
    await gateway.upload('a.edi', [...findProgram(id).sample({ count: 1, seed: 1 })].join(''));
  expect(await gateway.requests()).toMatchObject([{ status: 'MIXED' }]);
  expect(await gateway.list('transmissions', 'warningCount errorCount')).toEqual(
    Array(3).fill({ warningCount: 0, errorCount: 0 }),
  );
  expect(await gateway.query('{ accounts { totalCount } remittances { totalCount } }')).toEqual({
    accounts: { totalCount: 0 },
    remittances: { totalCount: 0 },
  });
});

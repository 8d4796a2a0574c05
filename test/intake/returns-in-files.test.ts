import { text } from 'node:stream/consumers';
import { readReturnFacts, readScheduleDetails, registerFilingCode } from '@fisc/ledger';
import { $, useOffices } from '../support/ledger.js';
import { useProgram } from '../support/programs.js';

// What intake does for any program of returns, shown with one whose reading the test dictates.
let reading;
useProgram({
  id: 'dictated',
  taxTypes: [],
  catalogue: [{ code: 'ledger.unknown-account', agencyCode: '625' }],
  recognises: () => false,
  async *read(source, context) {
    const identity = await text(source());
    yield { items: [], findings: [], ...(await reading(context)) };
    return { rejected: false, totals: {}, identity };
  },
});

const openOffice = useOffices();
let fileCount = 0;

function send(office, read, more) {
  reading = read;
  return office.send(`${++fileCount}`, { program: 'dictated', ...more });
}

const of = (line, taxpayerId, periodEnd = '2026-07-31') => ({
  ...{ line, lastLine: line, outcome: 'accepted' },
  ...{ taxType: 'sales', taxTypeCode: null, taxpayerId, periodEnd },
});
const filed = (place, more) => ({
  ...{ kind: 'return', ...place, submittedDate: null },
  return: { form: 'ST-1', taxDue: $('10.00'), filing: 'original', lines: [], ...more },
});
const debit = (place) => ({
  ...{ kind: 'debit_request', ...place, returnLine: place.line, amount: $('10.00') },
  ...{ settlementDate: '2026-12-28', paymentType: 'return' },
  bankAccount: {
    routingNumber: '987654320',
    accountNumber: '314159',
    accountType: 'checking',
    holderType: 'business',
  },
});
const invoice = (line, reference) => ({
  ...{ line, schedule: 'A', description: 'A sale', reference, amount: 5n },
  ...{ date: '2026-07-02', details: [['City', 'Ashford']] },
});
const part = (returnLine, line, reference) => ({
  kind: 'schedule_line',
  returnLine,
  ...invoice(line, reference),
});

const twoReturns = () => ({
  items: [
    filed(of(1, '1'), {
      facts: [{ label: 'Final', value: 'Yes' }],
      schedule: [invoice(1, 'short')],
    }),
    debit(of(1, '1')),
    filed(of(4, '9')),
    debit(of(4, '9')),
  ],
  parts: [part(1, 2, 'first'), part(4, 5, 'dropped'), part(1, 3, 'second')],
});

test('a return posts with its schedule and debit, and a bad one takes its own with it', async () => {
  const office = await openOffice(['dictated']);
  await office.register('1');
  const { items, findings } = await send(office, twoReturns);
  const [posted] = await office.db.taxReturn.findMany({
    include: { scheduleLines: { orderBy: { id: 'asc' } } },
  });
  const [scheduled, ...otherDebits] = await office.db.debit.findMany();
  const number = `B${`${posted.id}`.padStart(10, '0')}`;

  expect(posted.scheduleLines.map(({ reference }) => reference)).toEqual([
    'short',
    'first',
    'second',
  ]);
  expect(posted.scheduleLines.map(readScheduleDetails)).toEqual(
    Array(3).fill([{ label: 'City', value: 'Ashford' }]),
  );
  expect([readReturnFacts(posted), otherDebits]).toEqual([[{ label: 'Final', value: 'Yes' }], []]);
  expect(items.map((item) => item.confirmationNumber)).toEqual([
    number,
    scheduled.confirmationNumber,
    null,
    null,
  ]);
  expect(findings.filter(({ line }) => line === 4)).toMatchObject([
    { code: 'ledger.unknown-account', agencyCode: '625' },
    { code: 'debit.return-rejected' },
  ]);
  const [answer] = await office.acknowledgments();
  expect(answer).toContain('Received: 2026-12-18 10:00\nResult:   Accepted with errors\n');
  expect(answer).toContain(
    `Line 1: Return ST-1, account 1, period ending 2026-07-31, amount 10.00: ACCEPTED, confirmation number ${number}\n`,
  );
  expect(answer).toMatch(
    /Line 4: Debit request.*REJECTED\n {2}line 4: error 625 \(ledger.unknown-account\)/,
  );
});

test('a test file meets the checks of the ledger, posts nothing, and bars nothing', async () => {
  const office = await openOffice(['dictated']);
  await office.register('1');
  reading = twoReturns;
  const tried = await office.send('one file', { program: 'dictated', isTest: true });
  const { db } = office;
  expect(
    await Promise.all([db.period, db.entry, db.debit, db.scheduleLine].map((rows) => rows.count())),
  ).toEqual([0, 0, 0, 0]);
  expect((await office.acknowledgments())[0]).toContain('This was a test');
  const real = await office.send('one file', { program: 'dictated' });
  expect([tried.isTest, real.isTest, tried.findings]).toEqual([true, undefined, real.findings]);
  expect(await db.taxReturn.count()).toBe(1);
});

test('a file whose every return was rejected may come again', async () => {
  const office = await openOffice(['dictated']);
  reading = twoReturns;
  const codes = async () =>
    (await office.send('the file', { program: 'dictated' })).findings.map(({ code }) => code);
  await codes();
  await office.register('1');
  expect(await codes()).not.toContain('intake.repeat');
  expect([await codes(), await office.db.taxReturn.count()]).toEqual([['intake.repeat'], 1]);
});

test('a program can ask how an account stands', async () => {
  const office = await openOffice(['dictated']);
  const accountId = await office.register('1');
  await office.register('2', { filingFrequency: 'QUARTERLY' });
  await office.fileReturn(accountId, '2026-06-30', '5.00');
  await office.fileReturn(accountId, '2026-07-31', '20.00');
  await office.fileReturn(accountId, '2026-07-31', '30.00', { kind: 'REPLACEMENT' });
  await office.pay(accountId, '2026-07-31', '12.00');
  await office.act(registerFilingCode, { accountId, kind: 'SIGNATURE_CODE', code: 'OLD111' });
  await office.act(registerFilingCode, { accountId, kind: 'SIGNATURE_CODE', code: 'abc123' });
  await office.act(registerFilingCode, {
    accountId,
    kind: 'BEN',
    code: '12345678',
    validUntil: '2026-12-17',
  });
  const credentials = [
    { kind: 'signature-code', value: 'ABC123' },
    { kind: 'signature-code', value: 'OLD111' },
    { kind: 'ben', value: '12345678' },
  ];
  let standings;
  await send(office, async ({ register }) => {
    const enquiries = [
      { ...of(1, '1'), credentials },
      { ...of(1, '1'), since: '2026-01-01' },
      of(1, '2'),
      of(1, '9'),
    ];
    standings = await register.standings(enquiries);
  });
  expect(standings).toMatchObject([
    {
      isFiled: true,
      taxFiled: 3000n,
      paid: 1200n,
      credentials: ['matches', 'differs', 'unregistered'],
    },
    { taxFiled: 3500n, filingFrequency: 'monthly', isOpen: true, isEnrolledForDebit: false },
    {
      isFiled: false,
      taxFiled: 0n,
      filingFrequency: 'quarterly',
      dueDate: expect.stringMatching(/^2026-1[01]/),
    },
    null,
  ]);
});

test('periods of four weeks end on the days named, and an event is due nine months on', async () => {
  const office = await openOffice(['dictated']);
  const weekly = await office.register('1', { filingFrequency: 'THIRTEEN_PERIOD' });
  const estate = await office.register('2', { filingFrequency: 'ONE_TIME' });
  const items = [
    filed(of(1, '1', '2026-01-24')),
    filed(of(2, '1', '2026-02-14')),
    filed(of(3, '2', '2026-01-14')),
  ];
  expect((await send(office, () => ({ items }))).findings).toEqual([]);
  expect([
    await office.period(weekly, '2026-01-24'),
    await office.period(weekly, '2026-02-14'),
    await office.period(estate, '2026-01-14'),
  ]).toMatchObject([
    { startDate: '2025-12-28' },
    { startDate: '2026-01-25' },
    { startDate: '2026-01-14', dueDate: '2026-10-14' },
  ]);
});

test('offset quarters run from March', async () => {
  const office = await openOffice(['dictated']);
  const accountId = await office.register('1', { filingFrequency: 'OFFSET_QUARTERLY' });
  const items = [filed(of(1, '1', '2026-02-28')), filed(of(2, '1', '2026-06-30'))];
  let standings;
  const { findings } = await send(office, async ({ register }) => {
    standings = await register.standings([of(1, '1', '2025-12-01')]);
    return { items };
  });
  expect(findings).toMatchObject([{ line: 2, code: 'return.period-mismatch' }]);
  expect([
    await office.period(accountId, '2026-02-28'),
    await office.period(accountId, '2026-08-31'),
    ...standings,
  ]).toMatchObject([
    { startDate: '2025-12-01', dueDate: '2026-03-31' },
    { startDate: '2026-06-01' },
    { dueDate: '2026-03-31' },
  ]);
});

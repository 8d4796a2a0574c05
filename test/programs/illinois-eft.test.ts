import * as exchange from '@fisc/exchange';
import { reverseRemittance, toDollars } from '@fisc/ledger';
import { enrollment, fieldsOf, fileOf } from '../../packages/programs/src/il-eft/fixtures/files.js';
import { openOffice } from '../api/office.js';
import { activeAccount, bank, useDesks } from '../debits/desk.js';

const openDesk = useDesks();

async function open(day = '2026-12-18') {
  const desk = await openDesk({ programs: ['il-eft'] });
  const vendor = {
    program: 'il-eft',
    setting: 'vendor',
    value: 'CAPITOL TRUST',
    effectiveFrom: '2000-01-01',
  };
  await desk.act(exchange.setProgramValue, vendor);
  return desk.on(day);
}

const codesOf = ({ findings }) =>
  findings.map(({ code, agencyCode, line }) => [line, code, agencyCode]);
const outcomesOf = ({ items }) => items.map(({ outcome }) => outcome);
const inSuspense = async (desk) => (await desk.suspense()).map(({ amount }) => toDollars(amount));
const paid = async (desk, accountId, periodEnd = '2026-11-30') =>
  (await desk.period(accountId, periodEnd)).resources;

async function written(write, desk, what) {
  let text = '';
  await write(desk.ledger, what, (piece) => void (text += piece));
  return text;
}

/** The bank's second entry of the day, for the same taxpayer and amount as the first. */
const second = { 180: 'P1000002', 250: '071000010000002' };

describe('money that the bank collects', () => {
  async function withPayer() {
    const desk = await open();
    return [desk, await desk.register('55501234', { taxType: 'withholding', tin: '070000009' })];
  }

  test('a posting file posts, suspends and is acknowledged, and its day cannot come twice', async () => {
    const [desk, account] = await withPayer();
    const unbalanced = fileOf('POST', [{}]).replace('125000', '125001');
    expect((await desk.send(unbalanced)).verdict).toBe('rejected');

    const report = await desk.send(
      fileOf('POST', [
        {},
        { ...second, 160: '070000009', 140: '1000' },
        { 180: 'P3', 140: '300', 210: 'X' },
        { 180: 'P4', 140: '0' },
        { 180: 'P5', 140: '500', 50: '0411' },
      ]),
    );
    expect(codesOf(report)).toEqual([
      [4, 'il-eft.account-type', '080'],
      [7, 'ledger.unknown-account', '060'],
    ]);
    expect([await paid(desk, account), await inSuspense(desk)]).toEqual([
      '1260.00',
      ['3.00', '5.00'],
    ]);
    expect(await desk.db.achTest.count({ where: { failure: null } })).toBe(1);
    const answered = async () =>
      fieldsOf((await desk.acknowledgments())[0], 20, 60, 80, 120).slice(1);
    expect(await answered()).toEqual([
      ['DTL', '080', '', '4'],
      ['DTL', '060', '', '7'],
      ['TRL', '', '', '0'],
    ]);

    const again = await desk.send(fileOf('POST', [{ 180: 'P9', 140: '999' }], { 40: '040000' }));
    expect([again.verdict, await answered()]).toEqual(['rejected', [['TRL', '870', '890', '0']]]);
    expect(await paid(desk, account)).toBe('1260.00');
  });

  test('a payment that is reported twice posts once, unless it was returned and collected again', async () => {
    const [desk, account] = await withPayer();
    expect(outcomesOf(await desk.send(fileOf('POST', [{}, {}])))).toEqual(['accepted', 'suspense']);
    expect(codesOf(await desk.send(fileOf('POST', [{ 150: '20261217' }])))).toEqual([
      [2, 'posting.repeat', null],
    ]);
    await desk.send(fileOf('REVS', [{ 60: 'R01' }]));
    expect(await paid(desk, account)).toBe('0.00');

    const collectedAgain = await desk.send(
      fileOf('POST', [{ 150: '20261218', 250: '071000010000077' }]),
    );
    const returnedAgain = await desk.send(fileOf('REVS', [{ 60: 'R01' }], { 40: '050000' }));
    expect([codesOf(collectedAgain), codesOf(returnedAgain)]).toEqual([
      [],
      [[2, 'posting.already-reversed', null]],
    ]);
    expect([await paid(desk, account), await inSuspense(desk)]).toEqual([
      '1250.00',
      ['1250.00', '1250.00', '-1250.00'],
    ]);
  });

  test('a reversal takes back the payment that it names, once, wherever that is', async () => {
    const [desk, account] = await withPayer();
    const [stranger, third] = [
      { 160: '99999999', 180: 'P3', 250: '3', 140: '700' },
      { 180: 'P4', 250: '4', 140: '400' },
    ];
    await desk.send(fileOf('POST', [{}, second, stranger, third]));
    const report = await desk.send(
      fileOf(
        'REVS',
        [
          { ...second, 180: '' },
          second,
          stranger,
          { ...third, 250: '88' },
          { 140: '125001' },
          { 160: '55509999' },
          { 60: 'C01' },
        ],
        { 60: 'R01', 150: '20261218' },
      ),
    );
    expect(codesOf(report)).toEqual([
      [3, 'posting.already-reversed', null],
      [6, 'posting.no-original', null],
      [7, 'posting.no-original', null],
      [8, 'posting.notice-for-staff', null],
    ]);
    const standing = await desk.db.remittance.findMany({
      where: { status: 'ACTIVE', amount: { gt: 0 } },
    });
    expect(standing.map(({ traceNumber }) => traceNumber)).toEqual(['071000010000001']);
    expect([await paid(desk, account), await inSuspense(desk)]).toEqual([
      '1250.00',
      ['-1250.00', '-1250.01', '-1250.00'],
    ]);
    expect(await desk.db.bankAnswer.count({ where: { result: 'PAYMENT_REVERSED' } })).toBe(3);

    await desk.act(reverseRemittance, { remittanceId: standing[0].id });
    expect(outcomesOf(await desk.send(fileOf('REVS', [{ 60: 'R08' }])))).toEqual(['suspense']);
  });

  test('an imported initiation is checked, and neither posts nor schedules', async () => {
    const [desk] = await withPayer();
    const report = await desk.send(fileOf('INIT', [{}, { 160: '99999999' }]));
    expect(codesOf(report)).toEqual([[3, 'il-eft.account', '060']]);
    expect([await desk.db.remittance.count(), await desk.db.debit.count()]).toEqual([0, 0]);
  });
});

describe("the agency's own debits", () => {
  /** A debit of 1,250.00 for September 2, and its record as the bank would report it. */
  async function withDebit() {
    const desk = await open();
    const { accountId } = await activeAccount(desk);
    const debitId = await desk.schedule(accountId, '1250.00', '2026-09-02');
    const { confirmationNumber } = await desk.debit(debitId);
    const record = {
      50: '0411',
      150: '20260902',
      160: '1001',
      170: '20260731',
      180: confirmationNumber,
    };
    return {
      desk,
      accountId,
      debitId,
      record,
      paidSoFar: () => paid(desk, accountId, '2026-07-31'),
    };
  }

  test.each([
    ['before', '2026-09-01T23:00'],
    ['after', '2026-09-02T10:00'],
  ])(
    'one that the bank reports %s the cycle settles it posts once, and can be returned',
    async (_, time) => {
      const { desk, accountId, debitId, record, paidSoFar } = await withDebit();
      await expect(written(exchange.writeInitiation, desk, '2026-09-02')).rejects.toThrow(
        'No debits have been released',
      );
      await desk.runOn('2026-09-01T20:00');
      const initiation = await written(
        exchange.writeInitiation,
        desk.on('2026-09-01T21:00'),
        '2026-09-02',
      );
      expect(
        fieldsOf(initiation, 20, 40, 50, 140, 150, 160, 170, 180, 190, 200).slice(1, 3),
      ).toEqual([
        [
          'DTL',
          '200000',
          '0411',
          '000000000125000',
          '20260902',
          '1001',
          '20260731',
          record[180],
          bank.routingNumber,
          bank.bankAccountNumber,
        ],
        ['BAL', '200000', '0411', '1', '000000000125000', '', '', '', '', ''],
      ]);
      expect(await desk.send(initiation)).toMatchObject({ verdict: 'accepted', findings: [] });

      await desk.runOn(time);
      expect(await desk.send(fileOf('POST', [record]))).toMatchObject({
        verdict: 'accepted',
        findings: [],
      });
      await desk.runOn('2026-09-03');
      expect([await paidSoFar(), await desk.db.remittance.count()]).toEqual(['1250.00', 1]);

      expect(codesOf(await desk.send(fileOf('REVS', [{ ...record, 60: 'R02', 180: '' }])))).toEqual(
        [],
      );
      const statuses = [
        (await desk.debit(debitId)).status,
        (await desk.enrolment(accountId)).status,
      ];
      expect([await paidSoFar(), await inSuspense(desk), statuses]).toEqual([
        '0.00',
        [],
        ['RETURNED', 'STOPPED'],
      ]);
    },
  );

  test("another's return that happens to have Fisc's trace number takes nothing back", async () => {
    const { desk, debitId, record, paidSoFar } = await withDebit();
    await desk.runOn('2026-09-01T20:00');
    await desk.runOn('2026-09-02');
    const report = await desk.send(
      fileOf('REVS', [{ 60: 'R01', 250: (await desk.debit(debitId)).traceNumber }]),
    );
    expect([codesOf(report), await paidSoFar()]).toEqual([
      [[2, 'posting.no-original', null]],
      '1250.00',
    ]);

    const posting = await desk.send(
      fileOf('POST', [{ ...record, 140: '100' }, { ...record, 210: 'X' }, record]),
    );
    expect(
      codesOf(posting)
        .map(([line, code]) => `${line} ${code}`)
        .sort(),
    ).toEqual([
      '2 posting.unlike-debit',
      '3 il-eft.account-type',
      '3 posting.own-debit',
      '4 posting.repeat',
    ]);
    expect([await paidSoFar(), await inSuspense(desk)]).toEqual([
      '1250.00',
      ['-1250.00', '1.00', '1250.00'],
    ]);
  });

  test('one that the bank collects while it is only scheduled is never sent', async () => {
    const { desk, debitId, record, paidSoFar } = await withDebit();
    const report = await desk.send(fileOf('POST', [{ ...record, 150: '20260831' }]));
    expect(codesOf(report)).toEqual([[2, 'posting.unsent-debit', null]]);
    expect([await desk.runOn('2026-09-01T20:00'), await desk.runOn('2026-09-02')]).toEqual([
      [],
      [],
    ]);
    expect([(await desk.debit(debitId)).status, await paidSoFar()]).toEqual([
      'CANCELLED',
      '1250.00',
    ]);
  });
});

test('enrollments go out as adds, changes and deletes, and are checked against the register', async () => {
  const desk = await open('2026-08-24');
  const [kept, refused] = [await desk.enrol('1001'), await desk.enrol('1002')];
  await desk.register('1003');
  await desk.runOn('2026-08-24T19:00');
  const enrollments = (day, all) => written(exchange.writeEnrollments, desk, { day, all });
  const changes = async (...given) =>
    fieldsOf(await enrollments(...given), 50, 160, 200, 600).slice(1, -1);
  const adds = [
    ['0411', '1001', '4400771234', 'A'],
    ['0411', '1002', '4400771234', 'A'],
  ];
  expect([await changes('2026-08-23'), await changes('2026-08-24')]).toEqual([[], adds]);
  expect(await desk.send(await enrollments('2026-08-24'))).toMatchObject({
    verdict: 'accepted',
    findings: [],
  });

  // The bank answers the two prenotes: one by its confirmation number, and one by its bank account.
  const initiation = await written(exchange.writeInitiation, desk, '2026-08-25');
  const [, [confirmation]] = fieldsOf(initiation, 180);
  const answers = fileOf(
    'REVS',
    [
      { 60: 'C01', 160: '1001', 180: confirmation, 200: '5500123' },
      { 60: 'R03', 160: '1002', 180: '', 200: '4400771234' },
    ],
    { 50: '0411', 140: '0', 150: '20260826' },
  );
  expect(codesOf(await desk.on('2026-08-26').send(answers))).toEqual([]);
  expect([
    (await desk.history(kept.accountId)).at(-1),
    (await desk.history(refused.accountId)).at(-1),
  ]).toEqual(['CORRECTED_BY_BANK', 'STOPPED_BY_BANK']);
  expect(await changes('2026-08-26')).toEqual([
    ['0411', '1001', '5500123', 'C'],
    ['0411', '1002', '4400771234', 'D'],
  ]);
  expect([await changes('2026-08-24'), await changes('2026-08-27', true)]).toEqual([
    adds,
    [['0411', '1001', '5500123', 'A']],
  ]);

  const records = [
    { 160: '1001', 600: 'D' },
    { 160: '1002', 600: 'D' },
    { 160: '1003' },
    { 160: '1004' },
  ];
  const expected = [
    [2, 'il-eft.enrollment', null],
    [4, 'il-eft.enrollment', null],
    [5, 'il-eft.account', '060'],
  ];
  const shared = { ...enrollment, 50: '0411' };
  expect(codesOf(await desk.send(fileOf('ENRL', records, shared)))).toEqual(expected);
  expect(fieldsOf((await desk.acknowledgments())[0], 10, 60, 160)[1]).toEqual([
    '*****DBTENAK',
    '060',
    '1004',
  ]);
  expect(codesOf(await desk.send(fileOf('ENAK', records, shared)))).toEqual(expected);
  expect(await desk.acknowledgments()).toEqual([]);
});

test('no file is written without the vendor, or for a tax type that has no code', async () => {
  const unset = await openDesk({ programs: ['il-eft'] });
  await expect(written(exchange.writeEnrollments, unset, { day: '2026-08-24' })).rejects.toThrow(
    'Set "vendor"',
  );
  const desk = await open('2026-08-24');
  await desk.act(exchange.enrol, {
    ...bank,
    accountId: await desk.register('7', { taxType: 'unemployment' }),
  });
  await expect(written(exchange.writeEnrollments, desk, { day: '2026-08-24' })).rejects.toThrow(
    'Unemployment has no tax type code',
  );
});

test('a viewer reads an acknowledgment with its short bank account number masked', async () => {
  const office = await openOffice();
  try {
    const agency = await office.addAgency('il', ['il-eft']);
    const [admin, viewer] = [
      await office.hire('admin', 'Ada', agency),
      await office.hire('viewer', 'Vi', agency),
    ];
    const file = await admin.upload('post.txt', fileOf('POST', [{}]));
    const { acknowledgments } = await viewer.read(
      file,
      'acknowledgments { name file { lines { text } } }',
    );
    const [
      {
        name,
        file: { lines },
      },
    ] = acknowledgments;
    expect([name, lines[1].text]).toEqual(['DBTACKD', expect.stringContaining('|0112|060|')]);
    expect(lines[1].text).not.toContain('44007712');
  } finally {
    await office.stop();
  }
});

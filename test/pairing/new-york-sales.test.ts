import * as fisc from '@fisc/ledger';
import { findProgram, writeAccounts } from '@fisc/programs';
import { sentAs } from '../../packages/programs/src/mainframe/fixtures/records.js';
import * as typed from '../../packages/programs/src/ny-sales/fixtures/records.js';
import { useOffices } from '../support/ledger.js';

const { dln, edited, money, stamp, zero } = typed;
const ids = {
  data: 'ny-sales',
  advice: 'ny-sales-advice',
  adjustments: 'ny-sales-adjustments',
  recap: 'ny-sales-recap',
};
const openOffice = useOffices();

/** An agency that knows the three vendors of the typed files. No file's program is named. */
async function open(vendors = ['1', '2', '3']) {
  const office = await openOffice(Object.values(ids));
  const accounts = [];
  for (const number of vendors)
    accounts.push(
      await office.register(number, { tin: `07000000${number}`, filingFrequency: 'QUARTERLY' }),
    );
  return Object.assign(office, {
    put: (name, edits, files = typed) => office.send(edited(files[name], edits)),
    /** Each vendor's tax and payments for the third quarter. */
    quarters: () =>
      Promise.all(
        accounts.map(async (id) => {
          const { liabilities, resources } = await office.period(id, '2026-09-30');
          return `${liabilities} ${resources}`;
        }),
      ),
    /** Each file's standing and findings. */
    async states() {
      const include = { pairedFile: true, findings: { orderBy: { id: 'asc' } } };
      const files = await office.db.transmission.findMany({ orderBy: { id: 'asc' }, include });
      return files.map(({ verdict, pairedFile, findings }) =>
        [pairedFile?.status ?? verdict, ...findings.map(({ code }) => code)].join(' '),
      );
    },
  });
}

const deposited = ['825.00 750.25', '0.00 200.00', '60.00 0.00'];
// 750.25 less a debit memo of 50.00, plus a credit memo of 0.75. The 200.00 is dishonored.
const adjusted = ['825.00 701.00', '0.00 0.00', '60.00 0.00'];
const matched = (count) => Array(count).fill('MATCHED');

async function inTurn(office, names) {
  const before = await office.db.remittance.count();
  expect((await office.put(names[0])).pairing.status).toBe('waiting');
  expect(await office.db.remittance.count()).toBe(before);
  await office.put(names[1]);
}

test.each([
  ['the details first', inTurn],
  ['the totals first', (office, names) => inTurn(office, names.toReversed())],
  ['both at once', (office, names) => Promise.all(names.map((name) => office.put(name)))],
])('each pair posts once with %s', async (_, send) => {
  const office = await open();
  await send(office, ['data', 'advice']);
  expect(await office.quarters()).toEqual(deposited);
  await send(office, ['adjustments', 'recap']);
  expect(await office.quarters()).toEqual(adjusted);
  expect([await office.states(), await office.suspense()]).toEqual([matched(4), []]);
});

test('a filing posts under its DLN with its schedules, and no copy posts again', async () => {
  const office = await open();
  await office.send(sentAs['EBCDIC unbroken'](typed.data));
  await office.send(sentAs['EBCDIC unbroken'](typed.advice));
  for (const name of ['adjustments', 'recap', ...Object.keys(ids)]) await office.put(name);
  expect(await office.states()).toEqual([
    ...matched(4),
    ...Array(4).fill('REJECTED intake.repeat'),
  ]);
  expect(await office.db.remittance.findFirst({ where: { dln: dln(1) } })).toMatchObject({
    ...{ amount: 75025n, line: 2, lastLine: 8 },
    ...{ submittedDate: new Date('2026-10-20'), depositDate: new Date('2026-12-15') },
  });
  expect(await office.db.scheduleLine.count()).toBe(4);
  expect(await office.quarters()).toEqual(adjusted);
});

test('adjustments that come before the deposit are applied when it posts', async () => {
  const office = await open();
  for (const name of ['recap', 'adjustments']) await office.put(name);
  expect(await office.suspense()).toHaveLength(3);
  for (const name of ['data', 'advice']) await office.put(name);
  expect([await office.quarters(), await office.suspense()]).toEqual([adjusted, []]);
  expect((await office.states())[2]).toBe(`MATCHED${' adjustment.was-waiting'.repeat(3)}`);
});

test('a pair that disagrees is rejected, and posts when it is sent again citing itself', async () => {
  const office = await open();
  const resend = async (own, original) => {
    await office.put('data', { 1: { 28: own, 55: own, 81: original } });
    await office.put('advice', { 1: { 89: own, 115: original } });
  };
  await office.put('data');
  await office.put('advice', { 1: { 43: money('950.00'), 61: money('950.00') } });
  await resend('2026-12-16-08.00.00.000000', '2026-12-14-08.00.00.000000');
  await resend('2026-12-16-09.00.00.000000', stamp);
  await office.put('advice', {
    1: { 89: '2026-12-16-10.00.00.000000', 115: '2026-12-16-09.00.00.000000' },
  });
  expect(await office.states()).toEqual([
    ...Array(2).fill('REJECTED sales.pair-amount'),
    ...Array(2).fill('REJECTED pair.not-rejected'),
    ...matched(2),
    expect.stringMatching(/^REJECTED .*pair.not-rejected/),
  ]);
  expect(await office.quarters()).toEqual(deposited);
});

test("two files that differ only in their timestamp's last digit are both rejected", async () => {
  const office = await open();
  await office.put('advice', { 1: { 114: '2' } });
  await office.put('data');
  expect(await office.states()).toEqual(Array(2).fill('REJECTED sales.pair-timestamp'));

  // Each may cite its own rejected file.
  const again = '2026-12-16-09.00.00.000000';
  await office.put('data', { 1: { 28: again, 55: again, 81: stamp } });
  await office.put('advice', { 1: { 89: again, 115: `${stamp.slice(0, -1)}2` } });
  expect(await office.quarters()).toEqual(deposited);
});

test('an empty or unbalanced file takes its partner with it', async () => {
  const office = await open([]);
  await office.send('', { program: ids.data });
  await office.put('advice');
  await office.put('recap');
  await office.put('adjustments', { 5: { 32: money('1.00') } });
  expect(await office.states()).toEqual([
    'REJECTED file.empty',
    ...Array(2).fill('REJECTED pair.partner-rejected'),
    'REJECTED sales.total-amount',
  ]);
  expect(await office.db.remittance.count()).toBe(0);
});

test('zero transmissions are normal days, one after another', async () => {
  const office = await open([]);
  for (const name of Object.keys(ids)) await office.put(name, {}, zero);
  const next = '2026-12-16-18.30.00.000000';
  await office.put('data', { 1: { 28: next, 55: next } }, zero);
  await office.put('advice', { 1: { 89: next } }, zero);
  expect([await office.states(), await office.db.remittance.count()]).toEqual([matched(6), 0]);
});

test('DLNs, advices and recaps are numbered on from the files that have posted', async () => {
  const office = await open();
  for (const name of Object.keys(ids)) await office.put(name);
  let hour = 10;
  const found = async (name, edits) => {
    const { verdict, findings } = await office.put(
      name,
      edits(`2026-12-18-${hour++}.00.00.000000`),
    );
    return [verdict, ...findings.map(({ message }) => message.split(/,| by /)[0])].join(': ');
  };
  const voidOf = (number) => (own) => ({
    ...Object.fromEntries(typed.data.map((_, index) => [index + 1, null])),
    1: { 28: own, 55: own, 107: dln(number), 119: dln(number) },
    9: { 19: dln(number) },
    16: [typed.zero.data[2]],
  });
  const advice =
    (number, day = '2026-12-15') =>
    (own) => ({ 1: { 31: number, 79: day, 89: own } });
  const recap = (number) => (own) => ({ 1: { 22: own, 57: number } });
  expect([
    ...[
      await found('data', voidOf(4)),
      await found('data', voidOf(5)),
      await found('data', voidOf(6)),
    ],
    ...[await found('advice', advice('7')), await found('advice', advice('8'))],
    ...[await found('advice', advice('9')), await found('advice', advice('7', '2025-12-31'))],
    ...[await found('recap', recap('5')), await found('recap', recap('7'))],
  ]).toEqual([
    ...[
      `rejected: DLN ${dln(4)} was used`,
      'accepted',
      `accepted: DLN ${dln(6)} does not follow DLN ${dln(4)}`,
    ],
    ...['rejected: Advice 7 of 2026 was used', 'accepted'],
    ...['accepted: Advice 9 of 2026 does not follow Advice 7 of 2026', 'accepted'],
    ...['rejected: Recap 5 was used', 'accepted: Recap 7 does not follow Recap 5'],
  ]);
});

test("an unknown vendor's money and return wait, and no TIN is kept in clear", async () => {
  const office = await open([]);
  const suffixed = Object.fromEntries([2, 4, 5, 6, 7, 8].map((line) => [line, { 15: '02' }]));
  await office.send(edited(typed.data, suffixed));
  await office.send(edited(typed.advice));
  const [findings, items] = [await office.db.finding.findMany(), await office.suspense()];
  expect(items.map(({ amount }) => fisc.toDollars(amount))).toEqual(['750.25', '200.00']);
  const texts = [...findings.map(({ message }) => message), ...items.map(({ detail }) => detail)];
  expect(texts.join() + JSON.stringify(items[0].heldReturn)).not.toMatch(/07000000\d|5550001|PINS/);

  const id = await office.register('1', { tin: '070000001', filingFrequency: 'QUARTERLY' });
  expect(await office.period(id, '2026-09-30')).toMatchObject({
    balance: '74.75',
    status: 'FILED',
  });
  expect(await office.db.scheduleLine.count()).toBe(4);
});

test('the four samples of one seed post with no finding', async () => {
  const office = await open([]);
  const options = { count: 9, seed: 3 };
  await office.send(writeAccounts(findProgram(ids.data).sampleAccounts(options)));
  for (const id of Object.values(ids)) await office.send(findProgram(id).sample(options));
  expect([await office.states(), await office.suspense()]).toEqual([
    ['ACCEPTED', ...matched(4)],
    [],
  ]);
});

import { readComparisons, setAchOriginator } from '@fisc/exchange';
import { registerFilingCode, reverseEntry } from '@fisc/ledger';
import { findProgram, writeAccounts } from '@fisc/programs';
import { deskOf, originator } from '../debits/desk.js';
import { useOffices } from '../support/ledger.js';

const programs = ['ia-deposit', 'ia-return', 'ia-vsp'];
const openOffice = useOffices();

const [permit, otherPermit] = ['421234567001', '427654321001'];
const client = `61234567,${permit}`;
const bank = 'C,073000228,5501234';

async function iowa(filingFrequency = 'MONTHLY') {
  const office = deskOf(await openOffice(programs));
  await office.act(setAchOriginator, originator);
  const register = async (number) => {
    const details = { taxType: 'withholding', tin: number.slice(0, 9), filingFrequency };
    const accountId = await office.register(number, details);
    await office.act(registerFilingCode, { accountId, kind: 'BEN', code: '61234567' });
    return accountId;
  };
  return { office, register, accountId: await register(permit) };
}

const said = ({ findings }) => findings.map(({ line, code }) => `${line} ${code}`);

test("a quarter's tax posts once, and its deposits meet it as their money comes", async () => {
  const { office, accountId } = await iowa();
  const july = await office
    .on('2026-08-10')
    .send(`${client},07/31/2026,1000,0,1000,0,0,1000,1000,08/14/2026,E,${bank}`);
  expect([july.program, july.findings]).toEqual(['ia-deposit', []]);
  expect(july.items[0].confirmationNumber).toMatch(/^S\d{10}$/);
  await office.on('2026-09-10').send(`${client},08/31/2026,1500,0,1500,0,0,1500,,,M`);
  expect(await office.db.entry.count()).toBe(0);

  await office.runOn('2026-09-10');
  await office.runOn('2026-09-15');
  await office.pay(accountId, '2026-08-31', '1500.00');
  await office.act(registerFilingCode, {
    ...{ accountId, kind: 'CREDIT_CERTIFICATE', code: '123456789012' },
  });
  const figures = '4500,2500,300,1700,0,0,1700,1700,10/28/2026';
  const filed = await office
    .on('2026-10-20')
    .send(`${client},09/30/2026,O,${figures},E,${bank},CC123456789012260E 0000000300`);
  expect([filed.program, filed.findings]).toEqual(['ia-return', []]);
  const september = () => office.period(accountId, '2026-09-30');
  expect(await september()).toMatchObject({ liabilities: '4200.00', balance: '1700.00' });
  expect(await office.period(accountId, '2026-08-31')).toMatchObject({
    entries: ['PAYMENT 1500.00', 'CREDIT_OUT -1500.00'],
  });
  const carried = (await september()).rows.find(({ type }) => type === 'CREDIT_IN');
  expect(carried.submittedDate).toEqual(new Date('2026-09-15'));
  expect(await office.db.scheduleLine.findMany()).toMatchObject([{ amount: 30_000n }]);

  await office.runOn('2026-10-27T23:00');
  await office.runOn('2026-10-29');
  expect(await september()).toMatchObject({ status: 'FILED', balance: '0.00' });
});

test('equal deposits for two periods are two debits, and the same one twice is not', async () => {
  const { office } = await iowa('SEMI_MONTHLY');
  const deposit = (end) => `${client},${end},900,0,900,0,0,900,900,12/28/2026,E,${bank}\n`;
  const report = await office.send(['11/15/2026', '11/30/2026', '11/30/2026'].map(deposit));
  expect(said(report)).toEqual(['3 debit.duplicate']);
  expect(await office.db.debit.count()).toBe(2);
});

test('a bad return is rejected alone, and an amendment needs its original', async () => {
  const { office, accountId } = await iowa('QUARTERLY');
  const row = (who, end, type, tax) => `${who},${end},${type},${tax},0,0,${tax},0,0,${tax},,,M\n`;
  const first = await office.send([
    row(client, '03/31/2026', 'O', 100),
    row(client, '06/30/2026', 'A', 100),
    row(`69999999,${permit}`, '09/30/2026', 'O', 100),
    row(`61234567,${otherPermit}`, '09/30/2026', 'O', 100),
  ]);
  expect(said(first)).toEqual(['2 return.no-original', '3 ia.ben', '4 ledger.unknown-account']);
  const second = await office.send([
    row(client, '03/31/2026', 'O', 120),
    row(client, '03/31/2026', 'A', 130),
  ]);
  expect(said(second)).toEqual(['1 return.already-filed']);
  expect(await office.period(accountId, '2026-03-31')).toMatchObject({ balance: '130.00' });
});

test('of the credits that one file carries, a clerk reverses one alone', async () => {
  const { office, accountId, register } = await iowa();
  const otherId = await register(otherPermit);
  await office.pay(accountId, '2026-07-31', '10.00');
  await office.pay(accountId, '2026-08-31', '20.00');
  await office.pay(otherId, '2026-07-31', '40.00');
  await office.send(
    [permit, otherPermit].map((each) => `61234567,${each},09/30/2026,O,90,0,0,90,0,0,90,,,M\n`),
  );
  const { rows } = await office.period(accountId, '2026-09-30');
  await office.act(reverseEntry, { entryId: rows.find(({ amount }) => amount === 2000n).id });
  const balance = async (id, end) => (await office.period(id, end)).balance;
  expect([
    await balance(accountId, '2026-07-31'),
    await balance(accountId, '2026-08-31'),
    await balance(accountId, '2026-09-30'),
    await balance(otherId, '2026-09-30'),
  ]).toEqual(['0.00', '-20.00', '80.00', '50.00']);
});

test('a summary stands beside the fourth quarter, and keeps its differences', async () => {
  const { office, accountId } = await iowa('QUARTERLY');
  await office.fileReturn(accountId, '2024-12-31', '7.00');
  await office.fileReturn(accountId, '2025-03-31', '400.00');
  await office.fileReturn(accountId, '2025-12-31', '500.00');
  await office.pay(accountId, '2025-03-31', '400.00');
  const entries = await office.db.entry.count();
  const row = (year, type, who = client) => `${who},12/31/${year},1000,100,900,1000,${type}\n`;

  const first = await office.send(row(2025, 'O'));
  expect([first.program, first.verdict]).toEqual(['ia-vsp', 'accepted']);
  expect(first.findings).toMatchObject([
    {
      code: 'ia.summary-payments',
      message: expect.stringContaining('$400.00, which is $500.00 less'),
    },
  ]);
  expect((await office.acknowledgments())[0]).toContain(
    `ACCEPTED, confirmation number ${first.items[0].confirmationNumber}`,
  );

  await office.pay(accountId, '2025-12-31', '500.00');
  const second = await office.send([
    row(2025, 'O'),
    row(2025, 'A'),
    row(2024, 'A'),
    row(2025, 'O', `61234567,${otherPermit}`),
  ]);
  const errors = second.findings.filter(({ severity }) => severity === 'error');
  expect(errors).toMatchObject([
    { line: 1, code: 'return.already-filed' },
    { line: 3, code: 'return.no-original' },
    { line: 4, code: 'ledger.unknown-account', column: 10 },
  ]);
  const kept = await office.db.informationReturn.findMany({ orderBy: { id: 'asc' } });
  expect(kept.map(({ kind, agrees }) => [kind, agrees])).toEqual([
    ['ORIGINAL', false],
    ['REPLACEMENT', true],
  ]);
  expect(readComparisons(kept[0])).toMatchObject([
    { declared: 90_000n, recorded: 90_000n, agrees: true },
    { declared: 90_000n, recorded: 40_000n, agrees: false },
  ]);
  expect(await office.db.entry.count()).toBe(entries + 1);
});

test('the three samples post in a new agency', async () => {
  const office = (await openOffice(programs)).on('2026-12-20');
  const options = { count: 6, seed: 1 };
  await office.send(writeAccounts(findProgram('ia-vsp').sampleAccounts(options)));
  for (const id of programs) {
    const { program, verdict, items } = await office.send(findProgram(id).sample(options));
    const confirmed = items.filter(({ confirmationNumber }) => confirmationNumber);
    expect([program, verdict, confirmed.length]).toEqual([id, 'accepted', 6]);
  }
});

import {
  changeConvention,
  defineConvention,
  loadPrograms,
  setProgramSettings,
  sourceLines,
  switchProgram,
  tryConvention,
} from '@fisc/exchange';
import { writeBai2 } from '@fisc/programs';
import { missouriFile, useOffices } from '../support/ledger.js';
import { creditFile, kansas, kansasAddenda } from './kansas.js';

const newOffice = useOffices();
const effectiveFrom = '2026-12-01';
const idsOf = async (office) =>
  (await loadPrograms(office.ledger)).map(({ program }) => program.id);

async function withKansas(programs?) {
  const office = await newOffice(programs);
  const receipt = await office.act(defineConvention, { effectiveFrom, convention: kansas });
  const accountId = await office.register('K481234567', { taxType: 'lodging', tin: '481234567' });
  return { office, receipt, accountId };
}

test('a defined convention recognizes its files and posts them to its new tax type', async () => {
  const { office, receipt, accountId } = await withKansas();
  expect(receipt.summary).toEqual([
    'Adds the program Kansas ACH credit (ks-txp) from 12/01/2026.',
    'Adds the tax type codes 04700, 04100.',
    'The main bank account is ****3456 at 990000013.',
    'Adds the tax type Lodging.',
  ]);
  expect(await office.send(creditFile())).toMatchObject({
    program: 'ks-txp',
    verdict: 'accepted',
    findings: [],
  });
  expect((await office.period(accountId, '2026-11-30')).entries).toEqual(['PAYMENT 490.00']);
  expect((await office.send(missouriFile([{ amount: 100n }]))).program).toBe('mo-txp');
  expect(await idsOf(await newOffice())).not.toContain('ks-txp');
});

test("a wire's remarks are read by it", async () => {
  const { office, accountId } = await withKansas();
  const transactions = [{ type: 'wire', amount: 49000n, reference: 'FW1', text: kansasAddenda }];
  await office.send(
    writeBai2({ date: '2026-12-17', accounts: [{ accountNumber: '1', transactions }] }),
  );
  expect((await office.period(accountId, '2026-11-30')).entries).toEqual(['PAYMENT 490.00']);
});

test('a preview keeps neither the program nor its tax type', async () => {
  const office = await newOffice();
  await office.act(defineConvention, { effectiveFrom, convention: kansas }, { preview: true });
  expect(await idsOf(office)).not.toContain('ks-txp');
  expect(await office.db.taxType.count({ where: { slug: 'lodging' } })).toBe(0);
});

test('of two conventions that share a bank, a file goes to the one that can read it', async () => {
  const { office } = await withKansas();
  const convention = { ...kansas, id: 'ks-old', elements: null };
  await office.act(defineConvention, { effectiveFrom, convention });
  const national = creditFile({ addenda: 'TXP*K481234567*04700*261130*T*49000\\' });
  expect((await office.send(national)).program).toBe('ks-old');
  expect((await office.send(creditFile())).program).toBe('ks-txp');
});

test('an edit holds from its date, and a file keeps the masking that it was read with', async () => {
  const { office } = await withKansas();
  await office.send(creditFile());
  const file = await office.db.transmission.findFirstOrThrow();
  const convention = { ...kansas, taxpayerId: { label: 'permit', mask: '@###' } };
  const { summary } = await office
    .on('2026-12-21')
    .act(changeConvention, { effectiveFrom: '2026-12-10', convention });
  expect(summary).toContain('Changes the taxpayer ID.');

  const verdictOn = async (day) =>
    (await office.send(creditFile(), { receivedAt: new Date(`${day}T18:00Z`) })).findings.map(
      ({ code }) => code,
    );
  expect([await verdictOn('2026-12-09'), await verdictOn('2026-12-10')]).toEqual([
    [],
    ['txp.taxpayer-id'],
  ]);

  const lineOf = async (reveal) =>
    (await sourceLines(office.ledger, file, { from: 4, count: 1, reveal }))[0];
  expect((await lineOf(true)).text).toContain(kansasAddenda);
  expect((await lineOf(false)).text).not.toContain('48123');
  expect((await lineOf(false)).fields).toContainEqual(
    expect.objectContaining({ name: 'Taxpayer ID', column: 14 }),
  );
});

test('an edit that takes a rule away leaves the levels of the others', async () => {
  const { office } = await withKansas();
  const convention = { ...kansas, entryMark: 'KS' };
  await office.act(changeConvention, { effectiveFrom, convention });
  const levels = ['txp.entry-mark', 'nacha.block-count'].map((code) => ({ code, level: 'off' }));
  await office.act(setProgramSettings, { program: 'ks-txp', effectiveFrom, levels });
  await office.act(changeConvention, { effectiveFrom, convention: kansas });
  expect(await office.send(creditFile({ blocks: 7 }))).toMatchObject({
    verdict: 'accepted',
    findings: [],
  });
});

test('a convention cannot be named before it starts, and its tables are changed in it alone', async () => {
  const { office } = await withKansas();
  await expect(
    office.send(creditFile(), { program: 'ks-txp', receivedAt: new Date('2026-11-30T18:00Z') }),
  ).rejects.toThrow('as of 11/30/2026');
  expect(
    await office.attempt(switchProgram, {
      program: 'ks-txp',
      isOn: false,
      effectiveFrom: '2026-11-30',
    }),
  ).toMatchObject({ message: 'The program starts on 12/01/2026.' });
  expect(
    await office.attempt(setProgramSettings, {
      program: 'ks-txp',
      effectiveFrom,
      bankAccounts: [],
    }),
  ).toMatchObject({ code: 'NOT_ALLOWED' });
});

test('an id is neither a built-in program nor used twice, and only what exists is edited', async () => {
  const { office } = await withKansas();
  const codeOf = async (command, id) =>
    (await office.attempt(command, { effectiveFrom, convention: { ...kansas, id } })).code;
  for (const id of ['tn-txp', 'nacha', 'ks-txp'])
    expect(await codeOf(defineConvention, id)).toBe('ALREADY_EXISTS');
  for (const id of ['mo-txp', 'ok-txp'])
    expect(await codeOf(changeConvention, id)).toBe('NOT_FOUND');
});

test.each([
  ['id', { id: 'KS TXP' }, 'small letters'],
  ['taxpayerId.mask', { taxpayerId: { label: 'ID', mask: '####', isTin: true } }, 'nine #'],
  ['elements', { elements: [] }, 'elements'],
  ['elements.7.holds', { elements: [...kansas.elements, { holds: 'period' }] }, 'one period'],
  [
    'bankAccounts.1.routing',
    { bankAccounts: [{ name: 'a' }, { name: 'b', routing: '990000014', account: '1' }] },
    'check digit',
  ],
  ['bankAccounts.0.account', { bankAccounts: [{ name: 'a', routing: '990000013' }] }, '1 to 17'],
  ['bankAccounts.1.name', { bankAccounts: [{ name: 'Main' }, { name: 'main' }] }, 'twice'],
  [
    'taxTypeCodes.0.taxType',
    { taxTypeCodes: [{ code: '1', name: 'A', taxType: '911' }] },
    'Start with a letter',
  ],
  [
    'taxTypeCodes.2.code',
    { taxTypeCodes: [...kansas.taxTypeCodes, kansas.taxTypeCodes[0]] },
    'twice',
  ],
  ['retiredCodes.0.advice', { retiredCodes: [{ code: '011', advice: ' ' }] }, 'Fill this in'],
])('a fault is refused at its field: %s', async (field, change, words) => {
  const office = await newOffice();
  const convention = { ...kansas, ...change };
  const refusal = { field: `convention.${field}`, message: expect.stringContaining(words) };
  expect(await office.attempt(defineConvention, { effectiveFrom, convention })).toMatchObject(
    refusal,
  );
  expect(await tryConvention(office.ledger, { convention, addenda: kansasAddenda })).toMatchObject(
    refusal,
  );
});

test('a built-in program is turned on with its tax types, and off again', async () => {
  const office = await newOffice([]);
  const send = () => office.send(missouriFile([{ amount: BigInt(office.now.getDate()) }]));
  expect(await idsOf(office)).toEqual([
    'ach-returns',
    'bai2',
    'camt',
    'accounts-csv',
    'remittances-csv',
    'returns-csv',
  ]);

  await office.act(switchProgram, { program: 'mo-txp', isOn: true, effectiveFrom });
  await office.act(switchProgram, { program: 'mo-txp', isOn: false, effectiveFrom: '2026-12-22' });
  expect(await office.db.taxType.count({ where: { slug: 'vendors-use' } })).toBe(1);
  expect((await send()).program).toBe('mo-txp');
  office.on('2026-12-22');
  expect(await send()).toMatchObject({
    verdict: 'rejected',
    findings: [{ code: 'intake.program-not-taken' }],
  });
  expect(
    await office.attempt(switchProgram, { program: 'bai2', isOn: false, effectiveFrom }),
  ).toMatchObject({ code: 'NOT_ALLOWED' });
  expect(
    await office.attempt(switchProgram, { program: 'mo-txp', isOn: true, effectiveFrom }),
  ).toMatchObject({ code: 'ALREADY_DONE' });
});

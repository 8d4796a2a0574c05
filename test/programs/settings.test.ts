import { defineConvention, setProgramSettings } from '@fisc/exchange';
import { useOffices } from '../support/ledger.js';
import { creditFile, kansas } from './kansas.js';

const newOffice = useOffices();
const effectiveFrom = '2026-12-01';
const taxpayerId = '1481234567001';
const payment = {
  addenda: `TXP*${taxpayerId}*07332*261130*T*49000\\`,
  routing: '021409169',
  account: '953000',
};
const newBank = { routing: '990000013', account: '7700123456' };

async function delaware() {
  const office = await newOffice(['de-txp']);
  await office.register(taxpayerId, { taxType: 'tobacco' });
  const request = (settings) => ({ program: 'de-txp', effectiveFrom, ...settings });
  return {
    office,
    set: (settings) => office.act(setProgramSettings, request(settings)),
    attempt: (settings) => office.attempt(setProgramSettings, request(settings)),
    async findingsOf(more, program = 'de-txp') {
      const { findings } = await office.send(creditFile({ ...payment, ...more }), { program });
      return findings.map(({ severity, code }) => `${severity} ${code}`);
    },
  };
}

test('a new bank account holds from its date, for checking and for recognition', async () => {
  const { office, set, findingsOf } = await delaware();
  await set({ effectiveFrom: '2026-12-21', bankAccounts: [{ name: 'main', ...newBank }] });
  expect([await findingsOf(), await findingsOf(newBank)]).toEqual([[], ['error txp.bank-account']]);
  const recognised = async () =>
    (await office.send(creditFile({ ...newBank, addenda: 'NOT TXP' }))).program;
  expect(await recognised()).toBe(null);
  office.on('2026-12-21');
  expect([await findingsOf(), await findingsOf(newBank)]).toEqual([['error txp.bank-account'], []]);
  expect(await recognised()).toBe('de-txp');
});

test("Delaware's table takes a code of the agency's own, with a new tax type", async () => {
  const { office, set, findingsOf } = await delaware();
  const addenda = `TXP*${taxpayerId}*07777*261130*T*49000\\`;
  expect(await findingsOf({ addenda })).toEqual(['error txp.tax-type']);
  const { summary } = await set({
    taxTypeCodes: [
      { code: '07332', name: 'Tobacco products tax', taxType: 'Tobacco' },
      { code: '07777', name: 'Rentals', taxType: 'Short-term rental' },
    ],
  });
  expect(summary.slice(1)).toEqual([
    'Adds the tax type code 07777.',
    'Removes the tax type code 15301.',
    'Adds the tax type Short-term rental.',
  ]);
  const accountId = await office.register(taxpayerId, { taxType: 'short-term-rental' });
  expect(await findingsOf({ addenda })).toEqual([]);
  expect((await office.period(accountId, '2026-11-30')).entries).toEqual(['PAYMENT 490.00']);
});

test("a sender's level outranks the program's, and setting one leaves the other", async () => {
  const { set, findingsOf } = await delaware();
  const code = 'nacha.block-count';
  expect(await findingsOf({ blocks: 7 })).toEqual([`warning ${code}`]);
  await set({ levels: [{ code, level: 'error' }] });
  await set({ senders: [{ id: '1999888777', rules: [{ code, level: 'off' }] }] });
  await set({
    senders: [{ id: '123456780', rules: [{ code, level: 'off' }] }],
    effectiveFrom: '2027-01-01',
  });
  expect(await findingsOf({ blocks: 7 })).toEqual([`error ${code}`]);
  const { summary } = await set({
    senders: [{ id: '123456780', rules: [{ code, level: 'off' }] }],
  });
  expect(summary.slice(1)).toEqual([
    'For the sender ****6780, "The block count is wrong" is off.',
    'This holds only until 01/01/2027, when a change that is already saved takes over.',
  ]);
  expect(await findingsOf({ blocks: 7 })).toEqual([]);
  await set({ senders: [] });
  expect(await findingsOf({ blocks: 7 })).toEqual([`error ${code}`]);
});

test.each([
  [
    'bankAccounts.0.routing',
    { bankAccounts: [{ name: 'main', ...newBank, routing: '1' }] },
    'check digit',
  ],
  [
    'taxTypeCodes.0.code',
    { taxTypeCodes: [{ code: '*', name: 'A', taxType: 'sales' }] },
    'letters or digits',
  ],
  [
    'levels.0.code',
    { levels: [{ code: 'txp.amount-mismatch', level: 'off' }] },
    'guards the money',
  ],
  ['senders.0.id', { senders: [{ id: '12345678901', rules: [] }] }, 'up to 10'],
  [
    'senders.0.rules.0.code',
    { senders: [{ id: '1', rules: [{ code: 'nacha.block-cuont', level: 'off' }] }] },
    'nacha.block-count?',
  ],
  ['channels', { channels: [] }, 'no such setting'],
  ['program', { program: 'zz-txp', levels: [] }, 'no such program'],
  [null, {}, 'at least one'],
])('a fault is refused at its field: %s', async (field, settings, words) => {
  const { attempt } = await delaware();
  expect(await attempt(settings)).toMatchObject({ field, message: expect.stringContaining(words) });
});

test("no bank account number or sender's id lies in clear", async () => {
  const { office, set } = await delaware();
  await office.act(defineConvention, { effectiveFrom, convention: kansas });
  await set({
    bankAccounts: [{ name: 'main', ...newBank }],
    senders: [{ id: '1487654321', rules: [{ code: 'nacha.block-count', level: 'off' }] }],
  });
  const settings = await office.db.setting.findMany({
    where: { name: { in: ['program', 'convention'] } },
  });
  const outcomes = (await office.db.action.findMany()).map(({ outcome }) => outcome);
  const stored = settings.map(({ value }) => [
    value,
    Buffer.from(value.sealed, 'base64').toString('latin1'),
  ]);
  expect(settings).toHaveLength(3);
  expect(JSON.stringify([stored, outcomes])).not.toMatch(/7700123456|487654321/);
});

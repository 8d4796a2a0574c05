import { checkFile, bytesSource, findProgram } from '@fisc/programs';
import { useOffices } from '../support/ledger.js';
import { credits } from './ach-files.js';

const newOffice = useOffices();

/** A program's file of one payment, with the identifiers that it holds. */
async function onePayment(id) {
  const program = findProgram(id);
  const file = [...program.sample({ count: 1, seed: 3 })].join('');
  const { value } = await program.read(bytesSource(file), { today: '2026-12-18' }).next();
  expect((await checkFile(bytesSource(file), program, { today: '2026-12-18' })).verdict).toBe(
    'accepted',
  );
  return { office: await newOffice([id]), file, item: value.items[0] };
}

test.each(['tn-txp', 'de-txp', 'nv-ui-txp', 'il-ui-txp', 'us-eftps'])(
  'a payment of %s posts to its account',
  async (program) => {
    const { office, file, item } = await onePayment(program);
    await office.register(item.taxpayerId, {
      taxType: item.taxType,
      tin: item.tin ?? '070000001',
      filingFrequency: 'QUARTERLY',
    });
    expect(await office.send(file, { program })).toMatchObject({ verdict: 'accepted' });
    expect(await office.db.payment.findMany()).toMatchObject([{ amount: item.amount }]);
  },
);

test('a federal deposit finds its account by EIN, also one that is registered later', async () => {
  const { office, file, item } = await onePayment('us-eftps');
  const { findings } = await office.send(file, { program: 'us-eftps' });
  expect(findings[0].message).not.toContain(item.tin);
  await office.register('A-1', { taxType: item.taxType, tin: item.tin });
  expect([await office.suspense(), await office.db.payment.count()]).toEqual([[], 1]);
});

test('a TIN that has two open accounts of the tax type names neither', async () => {
  const { office, file, item } = await onePayment('us-eftps');
  for (const number of ['A-1', 'A-2'])
    await office.register(number, { taxType: item.taxType, tin: item.tin });
  expect((await office.send(file, { program: 'us-eftps' })).items).toMatchObject([
    { outcome: 'suspense' },
  ]);
});

test("Illinois money whose account number is another employer's waits in suspense", async () => {
  const { office, file, item } = await onePayment('il-ui-txp');
  await office.register(item.taxpayerId, { taxType: item.taxType, tin: '079999999' });
  await office.send(file, { program: 'il-ui-txp' });
  expect(await office.suspense()).toMatchObject([
    { reason: 'CONFLICTING_DETAILS', detail: expect.stringContaining('another TIN') },
  ]);
});

test('an entry with two TXP segments is one remittance with a payment for each', async () => {
  const office = await newOffice();
  const id = await office.register('55501234', { taxType: 'withholding' });
  const addenda = 'TXP*55501234*0115P*260930*T*300\\TXP*55501234*0115P*261031*T*450\\';
  const { items } = await office.send(
    credits('2026-11-02', [
      { amount: 750n, addenda },
      { amount: 751n, addenda },
    ]),
  );
  expect(items.map(({ line, outcome, amount }) => [line, outcome, amount])).toEqual([
    [3, 'accepted', '3.00'],
    [3, 'accepted', '4.50'],
    [5, 'suspense', '7.51'],
  ]);
  expect(await office.db.remittance.findMany({ orderBy: { id: 'asc' } })).toMatchObject([
    { amount: 750n },
    { amount: 751n },
  ]);
  expect((await office.period(id, '2026-10-31')).resources).toBe('4.50');
});

test('leading zeros do not matter, unless they tell two accounts apart', async () => {
  const office = await newOffice();
  const withholding = { taxType: 'withholding', tin: '070000001' };
  for (const number of ['1234', '777', '0777']) await office.register(number, withholding);
  const payments = ['00001234', '00000777', '00000555'].map((taxpayerId) => ({
    taxpayerId,
    amount: 500n,
  }));
  const { items } = await office.send(credits('2026-11-02', payments));
  expect(items.map(({ outcome }) => outcome)).toEqual(['accepted', 'suspense', 'suspense']);
  await office.register('555', withholding);
  await office.register('00777', withholding);
  expect(await office.suspense()).toMatchObject([{ line: 5 }]);
});

test('prenotes and penny tests are recorded with their results', async () => {
  const office = await newOffice();
  const accountId = await office.register('55501234', { taxType: 'withholding' });
  const prenote = { amount: 0n, prenote: true };
  const { items } = await office.send(
    credits('2026-11-02', [
      prenote,
      { ...prenote, taxpayerId: '55509999' },
      { ...prenote, addenda: 'HELLO' },
      { amount: 1n },
      { amount: 1n, taxpayerId: '55509999' },
      { amount: 5000n },
    ]),
  );
  expect(items.map(({ outcome }) => outcome).join()).toBe(
    'accepted,rejected,rejected,accepted,suspense,accepted',
  );
  const noAccount = 'No withholding account has the number 55509999.';
  expect(await office.db.achTest.findMany({ orderBy: { id: 'asc' } })).toMatchObject([
    { kind: 'PRENOTE', failure: null, accountId },
    { kind: 'PRENOTE', failure: noAccount },
    { kind: 'PRENOTE', failure: expect.stringContaining('TXP') },
    { kind: 'PENNY_TEST', failure: null, amount: 1n },
    { kind: 'PENNY_TEST', failure: noAccount },
  ]);
});

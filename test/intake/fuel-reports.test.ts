import { filingDates, reverseEntry } from '@fisc/ledger';
import { findProgram, writeAccounts } from '@fisc/programs';
import { fuelCrossCheckTotals } from '@fisc/exchange';
import { anyFuel } from '../support/any-fuel.js';
import { useProgram } from '../support/programs.js';
import { useOffices } from '../support/ledger.js';

useProgram(anyFuel);

const openOffice = useOffices();
const supplier = { license: '1', form: 'SR', role: 'supplier', isMainReturn: true, tax: 500 };
const carrier = { license: '2', form: 'CR', role: 'carrier' };
const terminal = (number) => ({ license: number, form: 'TR', role: 'terminal', terminal: number });

async function fuelOffice() {
  const office = await openOffice(['any-fuel']);
  const accountId = await office.register('1', { taxType: 'motor-fuel' });
  const file = (...reports) => office.send(JSON.stringify(reports), { program: 'any-fuel' });
  return { office, accountId, file };
}

test("one account takes a month's reports side by side, and each is amended alone", async () => {
  const { office, accountId, file } = await fuelOffice();
  const first = await file(terminal('T38MI3001'), carrier, supplier, terminal('T38MI3002'));
  expect([first.verdict, first.findings]).toEqual(['accepted', []]);

  const { findings } = await file(
    { ...terminal('T38MI3001'), filing: 'replaces' },
    terminal('T38MI3002'),
    { ...terminal('T38MI3003'), filing: 'adds' },
    { ...carrier, filing: 'adds' },
  );
  expect(findings.map(({ line, message }) => [line, message.split(' for the period')[0]])).toEqual([
    [2, 'A return (TR for T38MI3002) is already filed'],
    [3, 'No return (TR for T38MI3003) is filed'],
  ]);
  const { rows, liabilities } = await office.period(accountId, '2026-07-31');
  const reversed = rows.filter(({ adjustsId }) => adjustsId).map(({ adjustsId }) => adjustsId);
  expect([reversed, liabilities]).toEqual([[rows[0].id], '5.00']);

  await office.act(reverseEntry, { entryId: rows[2].id });
  await expect(office.act(reverseEntry, { entryId: rows[1].id })).rejects.toThrow(
    'later amendment',
  );
});

test("the supplier's report is the return that a clerk would key, and dates the filing", async () => {
  const { office, accountId, file } = await fuelOffice();
  await office.on('2026-08-10').fileReturn(accountId, '2026-07-31', '5.00');
  office.on('2026-09-15');
  const { findings } = await file(supplier, carrier);
  expect(findings).toMatchObject([{ line: 1, code: 'return.already-filed' }]);
  const { id } = await office.period(accountId, '2026-07-31');
  expect((await filingDates(office.db, [id])).get(id)).toBe('2026-08-10');
});

test("a load is stored with its parties' TINs as a hash and four digits", async () => {
  const { office, file } = await fuelOffice();
  const load = {
    ...{ schedule: '14C', product: '167', mode: 'J ', billOfLading: '00-123', date: '2026-07-02' },
    seller: { name: 'Heron Petroleum', tin: '071000000' },
  };
  await file({ ...carrier, loads: [load] });
  const [stored] = await office.db.fuelLoad.findMany();
  expect(stored).toMatchObject({
    ...{ reportedAs: 'CARRIER', direction: 'DELIVERY', mode: 'Truck', productGroup: '160' },
    ...{ billKey: '123', sellerLastFour: '0000', buyerHash: null },
    sellerHash: (await office.db.customer.findFirstOrThrow()).tinHash,
  });
});

test("Michigan's sample posts to its accounts, and its reports agree", async () => {
  const office = await openOffice(['mi-fuel']);
  const [program, options] = [findProgram('mi-fuel'), { count: 6, seed: 1 }];
  await office.send(writeAccounts([...program.sampleAccounts(options)]));
  const { verdict, findings, totals } = await office.send(program.sample(options));
  expect([verdict, findings, await office.db.taxReturn.count()]).toEqual(['accepted', [], 6]);
  const { checked, clear } = await fuelCrossCheckTotals(office.ledger, {
    month: '2026-11-01',
    tolerance: 0n,
  });
  expect([checked.count, clear.count]).toEqual([totals.loads / 2, totals.loads / 2]);
});

test('a Michigan amendment is added once, however often it is sent, until it is reversed', async () => {
  const office = await openOffice(['mi-fuel']);
  await office.register('071000001', { taxType: 'motor-fuel', tin: '071000001' });
  const record = (kind, postmark) =>
    `MI*A*${kind}*SU*07312026*TIA*065**071000001*4000001*S02A*5003**1${'*'.repeat(21)}202608${postmark}\n`;
  const send = async (...records) =>
    (await office.send(records)).findings.map(({ line, code }) => [line, code]);
  expect(await send(record('O', '10120000'), record('A', '10120000'))).toEqual([]);
  expect(await send(record('A', '10120000'), record('A', '11120000'))).toEqual([
    [1, 'return.repeated'],
  ]);
  const last = await office.db.entry.findFirstOrThrow({ orderBy: { id: 'desc' } });
  await office.act(reverseEntry, { entryId: last.id });
  expect(await send(record('A', '11120000'))).toEqual([]);
});

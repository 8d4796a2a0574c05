import { text } from 'node:stream/consumers';
import { filingDates, reverseEntry } from '@fisc/ledger';
import { programs } from '@fisc/programs';
import { fuelDestination, FuelReport } from '../../packages/programs/src/fuel/index.js';
import { useOffices } from '../support/ledger.js';

// What intake does for the fuel reports of any state, shown with a program that reads JSON.
const settings = { taxedGallons: 'billed', rates: [] };
programs.push({
  id: 'any-fuel',
  taxTypes: [],
  recognises: () => false,
  async *read(source) {
    const identity = await text(source());
    for (const [index, given] of JSON.parse(identity).entries()) {
      const { license, filing = 'original', tax, loads = [], ...more } = given;
      const heading = { line: index + 1, periodEnd: '2026-07-31', ...more };
      const report = new FuelReport(heading, settings);
      const parts = loads.map((load) => report.add({ line: heading.line, ...load }));
      const { declared, part } = report.close({ filing, statedTax: tax && BigInt(tax) });
      const item = {
        ...{ kind: 'return', line: heading.line, lastLine: heading.line, outcome: 'accepted' },
        ...fuelDestination({ license, tin: '071000000', code: null, periodEnd: '2026-07-31' }),
        ...{ submittedDate: null, return: declared },
      };
      yield { items: [item], findings: [], parts: [...parts, part] };
    }
    return { rejected: false, totals: {}, identity };
  },
});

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

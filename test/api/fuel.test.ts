import { anyFuel } from '../support/any-fuel.js';
import { useProgram } from '../support/programs.js';
import { openOffice } from './office.js';

useProgram(anyFuel);

const tins = {
  operator: '074000001',
  drift: '074000002',
  heron: '074000003',
  late: '074000004',
  hauler: '074000005',
};
const party = (name) => ({ name, tin: tins[name] });
const [north, south] = ['T38MI3001', 'T38MI3002'];

const load = (schedule, billOfLading, netGallons, more) => ({
  ...{ schedule, billOfLading, netGallons, product: '065', mode: 'J', date: '2026-07-10' },
  ...more,
});
const removal = (bill, net, more) =>
  load('15B', bill, net, { positionHolder: party('drift'), ...more });
const sale = (bill, net, more) => load('5', bill, net, { originTerminal: north, ...more });
const report = (role, name, loads, more) => ({
  role,
  form: role,
  license: name,
  tin: tins[name],
  loads,
  ...more,
});
const terminal = (number, loads, more) =>
  report('terminal', 'operator', loads, { terminal: number, ...more });
const hauled = { carrier: party('hauler') };

let office, clerk;
const file = (...reports) => clerk.upload('fuel.json', JSON.stringify(reports), 'any-fuel');

beforeAll(async () => {
  office = await openOffice();
  clerk = await office.hire('admin', 'Ada', await office.addAgency('mi', ['any-fuel']));
  for (const [name, tin] of Object.entries(tins))
    await clerk.register(name, { name, tin, taxType: 'motor-fuel' });
  await file(
    terminal(north, [
      // These agree.
      removal('000101', 8000, hauled),
      removal('101', 500, { product: '167' }),
      removal('102', 3000, { date: '2026-07-31' }),
      removal('103', 4000, { grossGallons: 4040 }),
      removal('104', 5000),
      removal('105', 6000),
      load('15A', '106', 90_000),
      // These do not.
      removal('201', 1000),
      removal('202', 2000, { positionHolder: party('late') }),
      removal('203', 3000),
      removal('204', 4000, hauled),
      removal('205', 5000),
    ]),
    terminal(south, [removal('101', 700)]),
    report('supplier', 'drift', [
      sale('1-01', 8000),
      sale('101', 500, { product: '160' }),
      sale('101', 700, { originTerminal: south }),
      sale('103', undefined, { billedGallons: 4040 }),
      sale('104', 5000, { originTerminal: null }),
      sale('105', 6000, { schedule: '6X' }),
      sale('105', 6000, { schedule: '11B' }),
      load('3', '106', 90_000, { destinationTerminal: north }),
      sale('107', 100, { originTerminal: 'T31OH3100' }),
      sale('203', 2975),
      sale('204', 4000),
      sale('206', 600),
      sale('207', 70, { originTerminal: 'T38MI3003' }),
    ]),
    report('supplier', 'drift', [sale('102', 3000, { date: '2026-08-01' })], {
      periodEnd: '2026-08-31',
    }),
    report('supplier', 'heron', [
      sale('105', 6000, { schedule: '2X' }),
      sale('105', 6000),
      sale('205', 5000, { schedule: '1' }),
    ]),
    report('carrier', 'hauler', [sale('101 ', 8000, { schedule: '14C' })]),
  );
});

afterAll(() => office.stop());

async function listed(filters = '', check = 'month: "2026-07-15"') {
  const side = '{ status gallons }';
  const { fuelCrossCheck } = await clerk.query(`{ fuelCrossCheck(${check}) {
    discrepancies(${filters || 'first: 50'}) { totalCount pageInfo { hasNextPage endCursor }
      nodes { billOfLading difference terminal ${side} supplier ${side} carrier ${side} } } } }`);
  const { nodes, ...page } = fuelCrossCheck.discrepancies;
  const say = ({ status, gallons }) => gallons ?? (status === 'NOT_EXPECTED' ? '-' : status);
  const rows = nodes.map((node) =>
    [node.billOfLading, ...[node.terminal, node.supplier, node.carrier].map(say)].join(' '),
  );
  return { ...page, rows, bills: nodes.map(({ billOfLading }) => billOfLading) };
}

test('the loads on which reports disagree are listed, and no others', async () => {
  expect((await listed()).rows).toEqual([
    '201 1000.00 OMITTED -',
    '202 2000.00 NOT_FILED -',
    '203 3000.00 2975.00 -',
    '204 4000.00 4000.00 OMITTED',
    // Its buyer reports it, and its seller does not.
    '205 5000.00 OMITTED -',
    '206 OMITTED 600.00 -',
    '207 NOT_FILED 70.00 -',
  ]);
  expect((await listed('', 'month: "2026-08-01"')).rows).toEqual([]);
});

test('the month is totaled', async () => {
  const total = '{ count gallons }';
  expect(
    await clerk.query(`{ fuelMonths fuelCrossCheck(month: "2026-07-01") { totals {
      checked ${total} clear ${total} omitted ${total} notFiled ${total} differing ${total} } } }`),
  ).toEqual({
    fuelMonths: ['2026-08-01', '2026-07-01'],
    fuelCrossCheck: {
      totals: {
        checked: { count: 16, gallons: '133010.00' },
        // 8,000 + 500 + 700 + 3,000 + 4,040 + 5,000 + 6,000 + 90,000 + 100
        clear: { count: 9, gallons: '117340.00' },
        omitted: { count: 4, gallons: '10600.00' },
        notFiled: { count: 2, gallons: '2070.00' },
        differing: { count: 1, gallons: '25.00' },
      },
    },
  });
});

test.each([
  ['finding: NOT_FILED', 0, ['202', '207']],
  ['finding: GALLONS_DIFFER', 24, ['203']],
  ['finding: GALLONS_DIFFER', 25, []],
  ['missingFrom: SUPPLIER', 0, ['201', '202', '205']],
  ['missingFrom: TERMINAL, finding: OMITTED', 0, ['206']],
  ['terminal: "t-38-mi-3003"', 0, ['207']],
  ['billOfLading: "00-204"', 0, ['204']],
])('%s with a tolerance of %i', async (filters, tolerance, bills) => {
  expect((await listed(filters, `month: "2026-07-01", tolerance: ${tolerance}`)).bills).toEqual(
    bills,
  );
});

test('the list is paged', async () => {
  const first = await listed('first: 4');
  const second = await listed(`first: 4, after: "${first.pageInfo.endCursor}"`);
  expect([first, second]).toMatchObject([
    { bills: ['201', '202', '203', '204'], totalCount: 7, pageInfo: { hasNextPage: true } },
    { bills: ['205', '206', '207'], totalCount: 7, pageInfo: { hasNextPage: false } },
  ]);
});

test('they can be read from the latest, page by page', async () => {
  const first = await listed('orderBy: LATEST, first: 4');
  const rest = await listed(`orderBy: LATEST, after: "${first.pageInfo.endCursor}"`);
  expect([...first.bills, ...rest.bills]).toEqual((await listed()).bills.toReversed());
});

test('a side leads to its report, whose loads are filtered, totaled and traced to their lines', async () => {
  const { fuelCrossCheck } = await clerk.query(`{ fuelCrossCheck(month: "2026-07-01") {
    discrepancies(billOfLading: "204") { nodes { carrier { name } supplier { name loads { taxReturn {
      all: fuelTotals { count netGallons }
      fuelTotals(billOfLading: "0101", product: "65") { count netGallons grossGallons }
      fuelLoads(schedule: "6x") { totalCount nodes { billOfLading source { line } } }
    } } } } } } }`);
  const taxReturn = {
    all: { count: 13, netGallons: '123945.00' },
    fuelTotals: { count: 2, netGallons: '8700.00', grossGallons: null },
    fuelLoads: { totalCount: 1, nodes: [{ billOfLading: '105', source: { line: 3 } }] },
  };
  expect(fuelCrossCheck.discrepancies.nodes).toEqual([
    { carrier: { name: 'hauler' }, supplier: { name: 'drift', loads: [{ taxReturn }] } },
  ]);
});

test('another agency sees none of it', async () => {
  expect(
    await office.admin.query(
      '{ fuelMonths fuelCrossCheck(month: "2026-07-01") { totals { checked { count } } } }',
    ),
  ).toEqual({ fuelMonths: [], fuelCrossCheck: { totals: { checked: { count: 0 } } } });
});

test('additions add, a replacement drops what it replaces, and a reversal its own', async () => {
  await file(
    report('supplier', 'drift', [sale('203', -2975), sale('203', 3000), sale('206', -600)], {
      filing: 'adds',
    }),
    report('carrier', 'hauler', [sale('204', 4000, { schedule: '14C' })], { filing: 'replaces' }),
    report('supplier', 'late', []),
  );
  expect((await listed()).rows).toEqual([
    '000101 8000.00 8000.00 OMITTED',
    '201 1000.00 OMITTED -',
    '202 2000.00 OMITTED -',
    '205 5000.00 OMITTED -',
    '207 NOT_FILED 70.00 -',
  ]);
  const { accounts } = await clerk.query(
    '{ accounts(number: "late") { nodes { periods { nodes { entries { nodes { id } } } } } } }',
  );
  await clerk.act('reverseEntry', {
    entryId: accounts.nodes[0].periods.nodes[0].entries.nodes[0].id,
  });
  expect((await listed('billOfLading: "202"')).rows).toEqual(['202 2000.00 NOT_FILED -']);
});

import { bankDays } from '@fisc/ledger';
import { writeBai2 } from '@fisc/programs';
import { useOffices } from '../support/ledger.js';
import { credits, debits } from './ach-files.js';

const newOffice = useOffices();
const friday = '2026-11-20';
const wire = {
  type: 'wire',
  amount: 90000n,
  reference: 'FW1',
  text: 'TXP*55501234*0115P*261031*T*90000\\',
};
const statement = (transactions, more = {}) =>
  writeBai2({ date: friday, accounts: [{ accountNumber: '5550001', transactions }], ...more });
const codes = ({ findings }) => findings.map(({ code }) => code);

async function missouri() {
  const office = await newOffice();
  const id = await office.register('55501234', { taxType: 'withholding' });
  return { office: office.on(friday), id };
}

test.each([
  ['14:00', '2026-11-20', []],
  ['14:01', '2026-11-23', ['wire.cut-off']],
])(
  'with a cut-off of 3 pm Eastern, a wire at %s Central is paid on %s',
  async (time, paidOn, findings) => {
    const { office, id } = await missouri();
    await office.set('wireCutOff', null, { time: '15:00', zone: 'America/New_York' });
    expect(codes(await office.send(statement([{ ...wire, time }])))).toEqual(findings);
    expect((await office.period(id, '2026-10-31')).rows).toMatchObject([
      { amount: 90000n, submittedDate: new Date(paidOn) },
    ]);
    expect(await office.db.remittance.findFirst()).toMatchObject({
      method: 'WIRE',
      depositDate: new Date(friday),
    });
  },
);

test('with no cut-off set, Fisc says so', async () => {
  const { office } = await missouri();
  const { findings } = await office.send(statement([{ ...wire, time: '17:00' }]));
  expect(findings).toMatchObject([
    { severity: 'warning', message: expect.stringContaining('No cut-off') },
  ]);
});

test('a wire in a report during the day and in the statement posts once', async () => {
  const { office, id } = await missouri();
  const reports = await Promise.all([
    office.send(statement([wire], { isFinal: false })),
    office.send(statement([wire, { ...wire, reference: 'FW2' }], { fileNumber: 2 })),
  ]);
  expect(reports.flatMap(codes)).toEqual(['wire.repeat']);
  expect((await office.period(id, '2026-10-31')).resources).toBe('1800.00');
});

test('a wire that a clerk may already have keyed, or that says nothing, waits in suspense', async () => {
  const { office, id } = await missouri();
  await office.pay(id, '2026-10-31', '900.00', { method: 'WIRE', delivery: 'ELECTRONIC' });
  await office.send(statement([wire, { ...wire, amount: 1n, reference: 'FW2', text: 'TAXES' }]));
  expect((await office.suspense()).map(({ reason }) => reason)).toEqual([
    'CONFLICTING_DETAILS',
    'UNREADABLE_ADDENDA',
  ]);
});

test("the bank's day totals stand beside ours, and a corrected statement replaces the first", async () => {
  const { office, id } = await missouri();
  await office.send(credits(friday, [{ amount: 7000n }, { amount: 500n }]));
  await office.send(debits(friday, [{ amount: 500n }]));
  await office.pay(id, '2026-10-31', '20.00');
  await office.send(statement([{ type: 'deposit', amount: 1n }]));
  const day = [
    { type: 'ach-credit', amount: 7500n },
    { type: 'ach-debit', amount: 500n },
    { type: 'deposit', amount: 2300n },
    wire,
  ];
  await office.send(statement(day, { fileNumber: 2 }));

  const rows = await bankDays(office.ledger, { from: '2026-11-01', to: '2026-11-30' });
  expect(
    rows.map(({ date, flow, bank, ledger, difference }) => [date, flow, bank, ledger, difference]),
  ).toEqual([
    [friday, 'ACH_IN', 7500n, 7500n, 0n],
    [friday, 'WIRES_IN', 90000n, 90000n, 0n],
    [friday, 'OTHER_IN', 2300n, 2000n, 300n],
    [friday, 'ACH_OUT', 500n, 500n, 0n],
  ]);
});

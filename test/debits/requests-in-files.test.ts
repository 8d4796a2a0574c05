import { text } from 'node:stream/consumers';
import { closeAccount } from '@fisc/ledger';
import { $ } from '../support/ledger.js';
import { activeAccount, day, useDesks } from './desk.js';
import { useProgram } from '../support/programs.js';

/** A program whose file is a JSON list of debit requests, one to a line. */
useProgram({
  id: 'requests',
  taxTypes: [],
  async *read(source) {
    const identity = await text(source());
    const items = JSON.parse(identity).map(({ amount = '10.00', ...request }, index) => ({
      ...{ kind: 'debit_request', outcome: 'accepted', line: index + 1, lastLine: index + 1 },
      ...{ taxType: 'sales', taxpayerId: '1001', taxTypeCode: '0411', periodEnd: '2026-07-31' },
      ...{ amount: $(amount), settlementDate: '2026-09-02', paymentType: 'return', ...request },
    }));
    yield { items, findings: [] };
    return { rejected: false, totals: {}, identity };
  },
});

const openDesk = useDesks();
const own = {
  routingNumber: '987654320',
  accountNumber: '31415926',
  accountType: 'savings',
  holderType: 'business',
};
const send = (desk, requests) => desk.send(JSON.stringify(requests), { program: 'requests' });
const debitsOf = ({ db }) => db.debit.findMany({ orderBy: { id: 'asc' } });

test('a bad request is rejected alone, and a late one takes the first day that it can', async () => {
  const desk = await openDesk({ programs: ['requests'] });
  await activeAccount(desk);
  await desk.register('2');
  await desk.act(closeAccount, { accountId: await desk.register('3') });
  await desk.enrol('4');
  const { items, findings } = await send(desk, [
    {},
    {},
    { taxpayerId: '9' },
    { taxpayerId: '2' },
    { taxpayerId: '3', bankAccount: own },
    { bankAccount: { ...own, routingNumber: '987654321' } },
    { amount: '0.00' },
    { settlementDate: '2026-10-01' },
    { settlementDate: '2026-08-20' },
    { taxpayerId: '4' },
    { taxpayerId: '2', bankAccount: own },
  ]);
  expect(findings.map(({ line, severity, code }) => `${line} ${severity} ${code}`)).toEqual([
    '2 error debit.duplicate',
    '3 error debit.unknown-account',
    '4 error debit.not-enrolled',
    '5 error debit.closed-account',
    '6 error debit.bank-account',
    '7 error debit.amount',
    '8 error debit.too-far-ahead',
    '9 warning debit.cut-off',
    '10 warning debit.prenote-wait',
  ]);
  expect(items.filter(({ outcome }) => outcome === 'accepted').map(({ line }) => line)).toEqual([
    1, 9, 10, 11,
  ]);
  expect(
    (await debitsOf(desk)).map(({ line, settlementDate }) => `${line} ${day(settlementDate)}`),
  ).toEqual(['1 2026-09-02', '9 2026-09-01', '10 2026-09-04', '11 2026-09-02']);

  // Sent again on a later day, the late request would settle on yet another.
  const again = await send(desk.on('2026-09-03'), [{ settlementDate: '2026-08-20' }]);
  expect(again.findings).toMatchObject([{ code: 'debit.duplicate' }]);
});

test('a request with its own bank account and no period pays the oldest debt, and can be returned', async () => {
  const desk = await openDesk({ programs: ['requests'] });
  const accountId = await desk.register('1001');
  await desk.fileReturn(accountId, '2026-05-31', '10.00');
  await send(desk.on('2026-08-31'), [{ bankAccount: own, periodEnd: null }]);
  await desk.runOn('2026-09-01T19:00');
  expect(await desk.fileText('2026-09-02')).toContain('63798765432031415926         0000001000');
  await desk.runOn('2026-09-02');
  expect((await desk.period(accountId, '2026-05-31')).balance).toBe('0.00');
  await desk.answer([{ to: (await debitsOf(desk))[0], returnCode: 'R02' }]);
  expect((await desk.period(accountId, '2026-05-31')).balance).toBe('10.00');
});

test('without an originator the debits wait, and the report says so', async () => {
  const desk = await openDesk({ programs: ['requests'], hasOriginator: false });
  await desk.register('1001');
  expect((await send(desk, [{ bankAccount: own }])).findings).toMatchObject([
    { code: 'debit.no-originator' },
  ]);
  expect(await debitsOf(desk)).toMatchObject([{ status: 'SCHEDULED' }]);
});

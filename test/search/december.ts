import * as exchange from '@fisc/exchange';
import * as fisc from '@fisc/ledger';
import { change, doorOf } from '../access/office.js';
import { bank, deskOf, originator } from '../debits/desk.js';
import { $, missouriFile, Office } from '../support/ledger.js';
import { addPartner } from '../support/partners.js';
import { startServer } from '../support/server.js';

export const markup = '<b>A</b> & =1+1';

const october = '2026-10-31';

async function addAccounts(desk) {
  const address = { street: '9 Mill Rd', city: 'Alder', state: 'MO', zip: '65001' };
  const withholding = (name, tin) => ({ name, tin, taxType: 'withholding' });
  const ids = {
    heron: await desk.register('1001', { name: 'Heron Bakery', tin: '430001001', address }),
    cafe: await desk.register('1002', { name: 'Café Núñez' }),
    markup: await desk.register('1003', { name: markup }),
    smith: await desk.register('1004', { name: 'Smith, Jose' }),
    granite: await desk.register('20000001', withholding("O'Brien Granite Supply", '430002001')),
    smyth: await desk.register('20000002', withholding('Smyth Secret Works', '430002002')),
  };
  await desk.act(fisc.addIdentifier, { accountId: ids.cafe, label: 'Permit', value: 'P-77' });
  return ids;
}

/** Each amount is there once, but for 4,410.00. */
async function addMoney(desk, { heron, cafe, markup, smyth }) {
  const key = (amount, payments, more) =>
    desk.pay(null, null, amount, {
      payments: payments.map(([accountId, dollars]) => ({
        ...{ accountId, periodEnd: october, type: 'RETURN', amount: $(dollars) },
      })),
      restToSuspense: true,
      ...more,
    });
  const strays = { '09-01': '1', '11-17': '2', '11-18': '4', '12-10': '8', '12-11': '16' };
  for (const [day, dollars] of Object.entries(strays))
    await desk.on(`2026-${day}`).act(fisc.keyRemittance, {
      ...{ amount: $(dollars), payments: [], restToSuspense: true },
      ...{ method: 'CASH', delivery: 'IN_PERSON', deliveryDate: `2026-${day}` },
    });

  await desk.on('2026-11-03').pay(heron, '2026-09-30', '4410', { dln: 'DLN-NOV' });
  await desk.on('2026-11-20').fileReturn(heron, october, '1000');
  const { id: periodId } = await desk.period(heron, october);
  await desk.act(fisc.issueBill, { periodId, payBy: '2026-12-31' });

  const ach = { createdOn: '2026-12-15', effectiveDate: '2026-12-15' };
  const payments = [
    { taxpayerId: '20000009', name: 'OBRIEN GRANITE', amount: $('4410') },
    { taxpayerId: '20000001', name: 'OBRIEN GRANITE', amount: $('75') },
    { taxpayerId: '20000002', name: 'SMYTH SECRET', amount: $('777') },
  ].map((payment) => ({ ...payment, periodEnd: october }));
  await desk.on('2026-12-15').send(missouriFile(payments, ach));
  await desk.on('2026-12-17').pay(cafe, october, '4410', { deliveryDate: '2026-12-12' });
  const { remittanceId } = await desk.pay(cafe, '2026-09-30', '66', { dln: 'DLN-BOUNCED' });
  await desk.act(fisc.reverseRemittance, { remittanceId });

  desk.on('2026-12-18');
  const shared = [
    [heron, '300'],
    [smyth, '7000'],
  ];
  const late = { deliveryDate: '2026-11-10', payerName: 'Tally Payroll', dln: 'DLN-SHARED' };
  await key('7332', shared, late);
  await desk.pay(markup, october, '9000');
  const credit = await desk.period(markup, october);
  await desk.attempt(fisc.refundCredit, { periodId: credit.id, amount: $('6000') });

  await desk.act(exchange.setAchOriginator, originator);
  await desk.act(exchange.enrol, { ...bank, accountId: heron });
  await desk.schedule(heron, '250', '2026-12-31', { periodEnd: october });
  const debitId = await desk.schedule(heron, '251', '2026-12-31', { periodEnd: october });
  await desk.act(exchange.cancelDebit, { debitId });
}

async function addPartners(desk) {
  const add = (day, login) => addPartner(desk.on(day), login, ['mo-txp']);
  const sound = missouriFile([{ taxpayerId: '20000001', amount: 100n }]);
  const idle = await add('2026-11-01', 'IDLE');
  const busy = await add('2026-11-01', 'BUSY');
  await (await add('2026-11-01', 'LIVE')).move('PRODUCTION');
  await idle.send('TEST', 'Too long ago to count');
  await add('2026-12-04', 'NEW');
  await (await add('2026-12-17', 'BARRED')).move('SUSPENDED');
  for (const text of ['Not a file', 'Nor this']) await idle.send('TEST', text);
  await idle.send('TEST', sound.replace('*130131*', '*131331*'));
  await busy.send('TEST', sound);
  return { idle: idle.id };
}

/** An agency on Friday, December 18, 2026, with money in each place where money can be. */
export async function openDecember(options) {
  const opened = {};
  const server = await startServer({
    worker: false,
    clock: () => opened.desk?.now ?? new Date('2026-08-01'),
    ...options,
  });
  const agency = await server.addAgency('MO');
  const desk = (opened.desk = deskOf(new Office(server, agency)).on('2026-08-24'));
  const accounts = await addAccounts(desk);
  const partners = await addPartners(desk);
  await addMoney(desk, accounts);
  const admin = await server.clientFor(agency, 'admin');

  /** Adds an MOU for sales tax, and gives its id. */
  async function addMou(showsPayments) {
    const name = `Sales ${showsPayments}`;
    const terms = { name, showsPayments, startsOn: '2026-01-01', taxTypes: ['sales'] };
    await change(admin, 'addMou', terms);
    return (await admin.query('{ mous { id name } }')).mous.find((mou) => mou.name === name).id;
  }

  async function keyUnderMou(showsPayments) {
    const input = { name: 'County', role: 'VIEWER', mouId: await addMou(showsPayments) };
    return doorOf(server).holding((await change(admin, 'issueApiKey', input)).issuedApiKey);
  }

  return { server, agency, desk, accounts, partners, admin, addMou, keyUnderMou };
}

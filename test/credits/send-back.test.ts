import { text } from 'node:stream/consumers';
import {
  loadSettings,
  outboundBytes,
  readyToSendBack,
  sendBack,
  setAchOriginator,
} from '@fisc/exchange';
import * as fisc from '@fisc/ledger';
import { findProgram } from '@fisc/programs';
import { otherClerk, useOffices } from '../support/ledger.js';
import { credits, debits } from './ach-files.js';

const newOffice = useOffices();
const unknown = { taxpayerId: '55509999', amount: 12345n, periodEnd: '2026-10-31' };
const originator = {
  bankRoutingNumber: '086507174',
  bankName: 'Treasury',
  companyName: 'Revenue',
  companyId: '1070000000',
};

async function holding(file = credits('2026-11-02', [unknown]), programs = ['mo-txp']) {
  const office = await newOffice(programs);
  await office.act(setAchOriginator, { ...originator, effectiveFrom: '2026-01-01' });
  await office.on('2026-11-02').send(file, { program: programs[0] });
  const itemIds = (await office.suspense()).map(({ id }) => id);
  const readyOn = async (day) =>
    office.db.suspenseItem.count({
      where: readyToSendBack(await loadSettings(office.ledger), day),
    });
  return { office, itemIds, readyOn, file };
}

test('Missouri sends money back after 30 days, in a return that repeats its entry', async () => {
  const { office, itemIds, readyOn, file } = await holding();
  expect([await readyOn('2026-12-02'), await readyOn('2026-12-03')]).toEqual([0, 1]);
  expect(await office.on('2026-12-02').attempt(sendBack, { itemIds })).toMatchObject({
    code: 'NOT_ALLOWED',
  });

  const { outboundFileId } = await office.on('2026-12-04').act(sendBack, { itemIds });
  const original = file.split(/\r?\n/)[2];
  const [, batch, entry, addenda] = (
    await text(outboundBytes(office.ledger, outboundFileId))
  ).split(/\r?\n/);
  expect(batch.slice(50, 53)).toBe('CCD');
  // Code 21 to the bank that sent it, the same amount, and R23 with the original's trace.
  expect([entry.slice(0, 3), entry.slice(3, 11), entry.slice(29, 39)]).toEqual([
    '621',
    original.slice(79, 87),
    '0000012345',
  ]);
  expect(addenda.slice(0, 21)).toBe(`799R23${original.slice(79, 94)}`);

  const [day] = await fisc.reconcile(office.ledger, { from: '2026-11-02', to: '2026-11-02' });
  expect(day).toMatchObject({ received: 12345n, suspense: 0n, returned: 12345n });
  expect(await office.attempt(sendBack, { itemIds })).toMatchObject({ code: 'ALREADY_DONE' });
});

test('EFTPS sends it back at once', async () => {
  const sample = [...findProgram('us-eftps').sample({ count: 2, seed: 1 })].join('');
  const { office, itemIds } = await holding(sample, ['us-eftps']);
  await office.act(sendBack, { itemIds });
  expect(await office.db.outboundFile.findMany()).toMatchObject([
    { kind: 'RETURNS', entryCount: 2 },
  ]);
});

test('an item that a clerk marked goes back early, once a second person approves', async () => {
  const { office, itemIds } = await holding();
  await office.act(fisc.markForReturn, { itemIds });
  expect(await office.attempt(sendBack, { itemIds })).toMatchObject({ code: 'SAME_PERSON' });
  await Promise.all(
    [1, 2].map(() => office.attempt(sendBack, { itemIds }, { author: otherClerk })),
  );
  expect(await office.db.outboundFile.count()).toBe(1);
});

test('money that went back cannot be reversed as well', async () => {
  const { office, itemIds } = await holding();
  await office.act(fisc.markForReturn, { itemIds });
  await office.act(sendBack, { itemIds }, { author: otherClerk });
  const { id: remittanceId } = await office.db.remittance.findFirst();
  expect(await office.attempt(fisc.reverseRemittance, { remittanceId })).toMatchObject({
    code: 'ALREADY_DONE',
  });
  expect((await office.send(debits('2026-11-03', [unknown]))).items).toMatchObject([
    { outcome: 'suspense' },
  ]);
});

test('the rest of a credit that was partly posted cannot go back by ACH', async () => {
  const { office, itemIds, readyOn } = await holding();
  const parts = [{ accountId: await office.register('100'), amount: 100n }];
  await office.act(fisc.postSuspense, { items: [{ itemId: itemIds[0], parts }] });
  const [rest] = await office.suspense();
  expect(await readyOn('2027-06-01')).toBe(0);
  expect(
    (await office.on('2027-06-01').attempt(sendBack, { itemIds: [rest.id] })).message,
  ).toContain('not the whole');
});

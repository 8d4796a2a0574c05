import { dryRun, latestEvent, positionOf, readFeed, withdrawFile } from '@fisc/exchange';
import * as fisc from '@fisc/ledger';
import { bytesSource } from '@fisc/programs';
import { $, clerk, missouriFile, useOffices } from '../support/ledger.js';
import { useProgram } from '../support/programs.js';

const pairing = {
  with: 'file',
  sides: ['left', 'right'].map((program) => ({ program, name: program })),
  judge: () => [],
};
for (const id of ['left', 'right']) {
  useProgram({
    ...{ id, pairing, taxTypes: [], recognises: () => false },
    async *read(source) {
      let key = '';
      for await (const chunk of source()) key += Buffer.from(chunk).toString();
      const item = { kind: 'document', line: 1, lastLine: 1, outcome: 'accepted', amount: 1n };
      yield { items: [item], findings: [] };
      return { rejected: false, totals: {}, identity: key, pair: { key, figures: {} } };
    },
  });
}

const openOffice = useOffices();

/** Gives, each time that it is called, the events that are new to it. */
function followerOf({ ledger }, { limit = 100, types } = {}) {
  let cursor;
  return async () => {
    const events = [];
    for (let hasMore = true; hasMore;) {
      const after = cursor ? await positionOf(ledger, cursor) : 0n;
      const page = await readFeed(ledger, { after, limit, types });
      events.push(...page.events);
      [cursor, hasMore] = [page.last?.cursor, page.hasMore];
    }
    return events;
  };
}

const told = (events) =>
  events.map(({ type, verdict, pairStatus }) =>
    [type.replace(/^\w+?_/, ''), verdict, pairStatus].filter(Boolean).join(' '),
  );

/** Renames an account in a transaction that stays open until the test ends it. */
async function beginChange({ ledger }, accountId, name) {
  let written, end;
  const isWritten = new Promise((resolve) => (written = resolve));
  const ending = new Promise((resolve) => (end = resolve));
  const done = fisc.transact(ledger, { trial: false }, async (db) => {
    const books = await fisc.openBooks(ledger, db, { kind: name, author: clerk, reason: 'A test' });
    await db.account.update({ where: { id: accountId }, data: { name } });
    written(books.actionId);
    if ((await ending) === 'undo') throw new Error('Undone');
  });
  return {
    actionId: await isWritten,
    commit: () => (end(), done),
    undo: () => (end('undo'), expect(done).rejects.toThrow('Undone')),
  };
}

test('transactions that commit out of order are each read once, and one undone never', async () => {
  const office = await openOffice();
  const accounts = [];
  for (const number of '1234') accounts.push(await office.register(number));
  const follow = followerOf(office);
  const news = async () => (await follow()).map(({ position, actionId }) => [position, actionId]);
  expect(await news()).toHaveLength(4);

  const slow = await beginChange(office, accounts[0], 'slow');
  const undone = await beginChange(office, accounts[1], 'undone');
  const middle = await beginChange(office, accounts[2], 'middle');
  const quick = await beginChange(office, accounts[3], 'quick');
  expect(await news()).toEqual([]);
  await quick.commit();
  expect(await news()).toEqual([[5n, quick.actionId]]);
  await undone.undo();
  await middle.commit();
  expect(await news()).toEqual([[6n, middle.actionId]]);
  await slow.commit();
  expect(await news()).toEqual([[7n, slow.actionId]]);
  expect(await news()).toEqual([]);

  // A reader who went by ids would have lost two.
  const byId = await office.db.event.findMany({ orderBy: { id: 'asc' }, skip: 4 });
  expect(byId.map(({ position }) => position)).toEqual([7n, 6n, 5n]);
});

test('readers who race writers and each other all get the same gapless feed', async () => {
  const office = await openOffice();
  const accounts = [];
  for (const number of '123') accounts.push(await office.register(number));
  let isWriting = true;
  const reading = [1, 2, 100].map(async (limit) => {
    const follow = followerOf(office, { limit });
    const seen = [];
    while (isWriting) seen.push(...(await follow()));
    return [...seen, ...(await follow())];
  });
  await Promise.all(
    accounts.map(async (id) => {
      for (let count = 0; count < 3; count++) await office.pay(id, '2026-10-31', '1.00');
    }),
  ).finally(() => (isWriting = false));

  const [first, ...others] = await Promise.all(reading);
  expect(first.map(({ position }) => Number(position))).toEqual([
    1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12,
  ]);
  expect(others).toEqual([first, first]);
  const entries = await office.db.entry.findMany();
  expect(
    first
      .slice(3)
      .map(({ actionId }) => actionId)
      .sort(),
  ).toEqual(entries.map(({ actionId }) => actionId).sort());
});

test('a file has one ledger event, and what posts nothing has none', async () => {
  const office = await openOffice();
  const accountId = await office.register('55501234', { taxType: 'withholding' });
  const follow = followerOf(office);
  await follow();
  const file = missouriFile(Array.from({ length: 50 }, () => ({ amount: 100n })));

  await dryRun(office.ledger, { fileName: 'a', sender: clerk, bytes: bytesSource(file)() });
  const closing = await office.act(fisc.closeAccount, { accountId }, { preview: true });
  expect([closing.preview, await follow()]).toEqual([true, []]);

  await office.send(file, { isTest: true });
  expect(told(await follow())).toEqual(['RECEIVED', 'PROCESSED ACCEPTED']);

  await office.send(file);
  const events = await follow();
  expect(told(events)).toEqual(['RECEIVED', 'CHANGED', 'PROCESSED ACCEPTED']);
  expect(events[2].actionId).toBe(events[1].actionId);
  expect(await office.db.entry.count({ where: { actionId: events[1].actionId } })).toBe(50);

  await office.send(file);
  expect(told(await follow())).toEqual(['RECEIVED', 'PROCESSED REJECTED']);
});

test('changes that post no entry are told too', async () => {
  const office = await openOffice();
  const accountId = await office.register('1');
  const { periodId } = await office.fileReturn(accountId, '2026-11-30', '10.00');
  const follow = followerOf(office, { types: ['LEDGER_CHANGED'] });
  await follow();

  await office.send(missouriFile([{ taxpayerId: '11112222', amount: $('5.00') }]));
  const [{ remittanceId }] = await office.suspense();
  await office.act(fisc.reverseRemittance, { remittanceId });
  await office.act(fisc.setStatuteBypass, { periodId, bypass: true });
  await office.act(fisc.addIdentifier, { accountId, label: 'Permit', value: 'P-1' });
  await office.act(fisc.closeAccount, { accountId });
  const kindOf = async ({ actionId: id }) =>
    (await office.db.action.findFirst({ where: { id } })).kind;
  expect(await Promise.all((await follow()).map(kindOf))).toEqual([
    'postFile',
    'reverseRemittance',
    'setStatuteBypass',
    'addIdentifier',
    'closeAccount',
  ]);
});

test('a paired file is settled when its partner comes, or when it is withdrawn', async () => {
  const office = await openOffice(['left', 'right']);
  const follow = followerOf(office, { types: ['TRANSMISSION_SETTLED'] });
  await office.send('monday', { program: 'left' });
  expect(await follow()).toEqual([]);
  await office.send('monday', { program: 'right' });
  await office.send('tuesday', { program: 'left' });
  const files = await office.db.transmission.findMany({ orderBy: { id: 'asc' } });
  await office.act(withdrawFile, { transmissionId: files[2].id });
  const events = await follow();
  expect(told(events)).toEqual(['SETTLED MATCHED', 'SETTLED MATCHED', 'SETTLED WITHDRAWN']);
  expect(events.map(({ transmissionId }) => transmissionId)).toEqual(files.map(({ id }) => id));
});

test("a cursor is good in its own agency's feed alone, and a position never moves", async () => {
  const [office, other] = [await openOffice(), await openOffice()];
  await office.register('1');
  await other.register('1');
  const { id, cursor } = await latestEvent(office.ledger);
  expect((await latestEvent(other.ledger)).position).toBe(1n);
  for (const wrong of [cursor, '1', '\0'])
    await expect(positionOf(other.ledger, wrong)).rejects.toThrow('no such cursor');
  const moving = office.database.pool.query('UPDATE event SET position = 9 WHERE id = $1', [id]);
  await expect(moving).rejects.toThrow('UPDATE on event is refused');
});

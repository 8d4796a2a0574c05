// FAULT_SEED and FAULT_KILLS make another run, or a longer one. The seed fixes the files, and the
// order and spacing of the kills. What each kill lands on is left to the machine.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { joinEmbedded, openDatabase } from '@fisc/db';
import { ledgerOf } from '@fisc/ledger';
import { Random } from '@fisc/programs';
import { bankingDays, centsAskedOfBank, openAgency, shiftedClock } from './agency.js';
import { startFisc, until } from './processes.js';
import { startSenders } from './senders.js';
import { startSite } from './site.js';

const seed = Number(process.env.FAULT_SEED ?? 1);
const killCount = Number(process.env.FAULT_KILLS ?? 5);
const days = bankingDays.slice(0, Math.ceil(killCount / 2));

const unfinished = `SELECT FROM transmission WHERE status = 'RECEIVED'`;

const random = new Random(seed);
const folder = mkdtempSync(join(tmpdir(), 'fisc-faults-'));
const clock = shiftedClock(join(folder, 'clock'));
const env = { FISC_DATA: folder, ...clock.env };
const seen = { begun: 0, busyPid: undefined, fatal: [], dropped: 0 };
const deck = [];
let agency, site, senders, database, db;

function note(line) {
  if (line.msg === 'Taking in a file') [seen.begun, seen.busyPid] = [seen.begun + 1, line.pid];
  if (line.level >= 60) seen.fatal.push(line);
}

beforeAll(async () => {
  const first = await openDatabase({ env });
  agency = await openAgency(first, days);
  site = startSite(env, note);
  await Promise.all(Object.values(site.running).map((fisc) => fisc.ready()));
  // From here on the test does not join PostgreSQL, or it would start it again itself.
  await first.close();
  senders = startSenders({
    ...agency,
    seed,
    serverUrl: () => site.running.server.url(),
    isBehind: async () => (await site.rowsOf(`${unfinished} OFFSET 4`))?.length,
  });
});

afterAll(async () => {
  await database?.close();
  await site?.close();
  // Stops PostgreSQL, if a failure left it running.
  if (!database) await (await joinEmbedded(folder)).leave();
  rmSync(folder, { recursive: true });
});

/** Deals each kind of kill once, in a random order, before any comes again. */
function nextKill() {
  if (deck.length === 0) deck.push(...Object.values(site.kills));
  return deck.splice(random.below(deck.length), 1)[0];
}

/** A moment soon after a file is begun, or if none is, one during start-up or recovery. */
async function someMoment() {
  const [before, patience, delay] = [seen.begun, random.below(1500), random.below(300)];
  const end = performance.now() + patience;
  while (seen.begun === before && performance.now() < end) await sleep(5);
  await sleep(delay);
}

// Each is a test of its own, since a run in which no test ends for minutes is taken for hung.
for (let first = 0; first < killCount; first += 25) {
  const last = Math.min(first + 25, killCount);
  test(`seed ${seed}, kills ${first + 1} to ${last}: nothing else ends`, async () => {
    for (let count = first; count < last; count++) {
      clock.moveTo(days[Math.floor((count * days.length) / killCount)]);
      const [kill, drops] = [nextKill(), count % 3 === 0 ? 1 + random.below(6) : 0];
      if (drops > 0) seen.dropped += await someMoment().then(() => site.dropConnections(drops));
      await someMoment();
      await until('something to kill', () => kill(seen.busyPid));
    }
    expect([...site.unexpectedEnds, ...seen.fatal]).toEqual([]);
  });
}

test('within a minute of the last kill, all the work is done', async () => {
  const lastKill = performance.now();
  const isDone = `
    SELECT WHERE NOT EXISTS (${unfinished})
      AND NOT EXISTS (SELECT FROM debit WHERE status <> 'SETTLED')`;
  let hasReceipts = false;
  senders.stop().then(() => (hasReceipts = true));
  await until('the work', async () => hasReceipts && (await site.rowsOf(isDone))?.length, 60);
  const seconds = Math.round((performance.now() - lastKill) / 1000);

  expect(await site.rowsOf('SHOW fsync')).toEqual([{ fsync: 'on' }]);
  database = await openDatabase({ env });
  ({ db } = ledgerOf(database, agency.desk.agency));
  const { files, hangUps, refusals } = senders.tally;
  expect([...refusals, ...site.unexpectedEnds, ...seen.fatal]).toEqual([]);
  expect(files.length).toBeGreaterThanOrEqual(2);

  if (!process.env.FAULT_KILLS) return;
  const stored = await db.transmission.findMany();
  const attempts = stored.map((file) => file.attempts);
  console.log({
    ...{ seed, kills: killCount, hangUps, droppedConnections: seen.dropped, seconds },
    files: files.length,
    payments: files.flatMap(({ payments }) => payments).length,
    repeats: stored.filter(({ repeatOfId }) => repeatOfId).length,
    interruptedFiles: attempts.filter((count) => count > 1).length,
    mostAttempts: Math.max(...attempts),
    outboundFiles: await db.outboundFile.count(),
  });
});

test('every file that got a receipt is stored, and has posted once', async () => {
  const stored = await db.transmission.findMany({ include: { remittances: true } });
  expect(stored.filter(({ status, failures }) => status !== 'PROCESSED' || failures)).toEqual([]);
  for (const { serial, name, payments } of senders.tally.files) {
    const copies = stored.filter(({ fileName }) => fileName.startsWith(`file-${serial}-`));
    expect(copies.map(({ fileName }) => fileName)).toContain(name);
    const posted = copies.flatMap(({ remittances }) => remittances.map(({ amount }) => amount));
    expect(posted.sort()).toEqual(payments.map(([, cents]) => BigInt(cents)).sort());
  }
});

test('each account holds what was sent for it, to the cent', async () => {
  const sent = { 1001: agency.debitCents.reduce((sum, cents) => sum + cents) };
  for (const [number, cents] of senders.tally.files.flatMap(({ payments }) => payments))
    sent[number] = (sent[number] ?? 0) + cents;
  const periods = await db.period.findMany({ include: { account: true } });
  const held = periods.map(({ account, totalResources }) => [
    account.number,
    Number(totalResources),
  ]);
  expect(held.sort()).toEqual(Object.entries(sent).sort());
});

test('the bank is asked for each debit once, in one file a day', async () => {
  expect(await centsAskedOfBank(ledgerOf(database, agency.desk.agency))).toEqual(agency.debitCents);
  const filed = (await db.outboundFile.findMany()).map(({ bankingDay }) => +bankingDay);
  expect(new Set(filed).size).toBe(filed.length);
});

test('fisc verify is clean', async () => {
  const verify = startFisc('verify', env);
  expect([await verify.ended, verify.output]).toEqual([0, expect.stringMatching(/^ok /)]);
});

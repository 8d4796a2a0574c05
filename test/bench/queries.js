import assert from 'node:assert';
import { readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { addApiKey } from '@fisc/api';
import { openDatabase } from '@fisc/db';
import { serve } from '../browser/support/server.js';
import { clientOf, p95 } from './clients.js';
import { figure, report } from './measure.js';
import { questionsFor } from './questions.js';
import { sample } from './samples.js';

const clientCount = 8;
const [warmUps, requests, longestMs] = [300, 200, 2_500];
const tap = 'The TAP query';

/** Runs `fisc serve` on a ledger, with clients that each have a key of their own. */
async function serving(env, work) {
  const database = await openDatabase({ env });
  const agency = await database.prisma.agency.findFirstOrThrow();
  const keys = [];
  while (keys.length < clientCount)
    keys.push(await addApiKey(database, agency, { role: 'revenue' }));
  const server = await serve([], env);
  const clients = keys.map((key) => clientOf(server.url, key));
  try {
    return await work(clients, database);
  } finally {
    for (const client of clients) client.close();
    await server.stop();
    await database.close();
  }
}

/** A slow question is cut short, so that it cannot take up the whole run. */
function timed(clients, ask, count) {
  const end = Date.now() + longestMs;
  return p95(clients, ask, (done) => done < count && Date.now() < end);
}

async function timeAll(clients, questions) {
  for (const what of [tap, 'Payments, newest']) await timed(clients, questions[what], warmUps);
  const times = {};
  for (const [what, ask] of Object.entries(questions)) {
    const alone = await timed(clients.slice(0, 1), ask, requests / 10);
    times[what] = { alone, together: await timed(clients, ask, requests) };
  }
  return times;
}

/** From the first byte of the upload until the file has posted. */
async function timeDuringIntake(clients, { prisma }, ask, bytes) {
  let isPosted = false;
  async function send() {
    const id = BigInt((await clients[0].upload(bytes)).id.split('_')[1]);
    const stored = () => prisma.transmission.findFirstOrThrow({ where: { id } });
    while ((await stored()).status === 'RECEIVED') await sleep(250);
    assert.equal((await stored()).verdict, 'ACCEPTED');
  }
  const sending = send().finally(() => (isPosted = true));
  return (await Promise.all([p95(clients, ask, () => !isPosted), sending]))[0];
}

export async function benchQueries({ folder, count, databases }) {
  const [few, many] = [5 * count, 50 * count];
  const bytes = readFileSync(sample(folder, 'mo-txp', count, 2));
  const small = await serving(await databases.ledger(few), (clients) =>
    timeAll(clients, questionsFor(few)),
  );
  await serving(await databases.ledger(many), async (clients, database) => {
    const questions = questionsFor(many);
    const large = await timeAll(clients, questions);
    console.log(`p95 at ${figure(many)} entries and ${clientCount} clients, then at one client.`);
    for (const [what, { alone, together }] of Object.entries(large)) {
      const growth = together / small[what].together;
      report(what, `${figure(together)} ms, ${figure(alone)} ms`, 'under 50 ms', together < 50);
      report(`  against ${figure(few)} entries`, growth.toFixed(2), 'at most 1.5', growth <= 1.5);
    }
    const idle = await timed(clients, questions[tap], requests);
    const busy = await timeDuringIntake(clients, database, questions[tap], bytes);
    report(
      `${tap}, while ${figure(count)} payments are taken in`,
      `${figure(busy)} ms, ${(busy / idle).toFixed(2)} times the ${figure(idle)} ms when idle`,
      'at most 3',
      busy <= 3 * idle,
    );
  });
}

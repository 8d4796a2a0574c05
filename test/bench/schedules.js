import assert from 'node:assert';
import { once } from 'node:events';
import { createWriteStream, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { performance } from 'node:perf_hooks';
import { pipeline } from 'node:stream/promises';
import { createApp } from '@fisc/api';
import { openDatabase } from '@fisc/db';
import { createLogger, startQueue } from '@fisc/exchange';
import { findProgram, sampleTaxpayer, writeAccounts, writeTobaccoFile } from '@fisc/programs';
import { fisc, measure, median, report, show } from './measure.js';

const sizes = [10_000, 100_000, 300_000];
const [pageSize, largestPage] = [100, 1000];

function longReturn(index) {
  const { accountNumber: accountId, name } = sampleTaxpayer(index);
  const filer = { accountId, name, license: 'TP00001', signature: 'BENCH1' };
  const place = { street: '1 Mill Rd', city: 'Davenport', state: 'IA', zip: '52801' };
  function* invoices() {
    for (let line = 1; line <= sizes[index]; line++) {
      const { name, tin: fein } = sampleTaxpayer(line);
      const invoice = { invoiceNumber: `A${line}`, invoiceDate: '2026-01-15', price: 1250n };
      yield { schedule: 'TP-11', name, fein, ...place, ...invoice };
    }
  }
  const returns = [{ ...filer, period: '2026-01-31', taxBase: 100_000n, percent: '18', invoices }];
  return writeTobaccoFile({ transmitterId: 'BENCH', returns });
}

/** The API on a loopback port, and a client that times its answers. */
async function openApi(env, key) {
  const database = await openDatabase({ env });
  const queue = await startQueue(database);
  const app = await createApp({ database, queue, logger: createLogger() });
  const server = createServer(app.handler).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const url = `http://127.0.0.1:${server.address().port}/graphql`;
  return {
    async ask(query, variables) {
      const start = performance.now();
      const response = await globalThis.fetch(url, {
        method: 'POST',
        headers: { 'content-type': 'application/json', authorization: `Bearer ${key}` },
        body: JSON.stringify({ query, variables }),
      });
      const { data, errors } = await response.json();
      assert.equal(errors, undefined);
      return { data, seconds: (performance.now() - start) / 1000 };
    },
    async close() {
      server.close().closeAllConnections();
      await app.stop();
      await queue.stop();
      await database.close();
    },
  };
}

const pageQuery = `query ($id: ID!, $first: Int!, $after: String) {
  taxReturn(id: $id) {
    scheduleLines(first: $first, after: $after) {
      totalCount
      nodes { schedule description reference amount }
      pageInfo { endCursor }
    }
  }
}`;

async function timePages({ ask }, id, size) {
  const page = async (variables) => {
    const { data, seconds } = await ask(pageQuery, { id, first: pageSize, ...variables });
    return { ...data.taxReturn.scheduleLines, seconds };
  };
  const timed = async (after, lastLine) => {
    const runs = [];
    while (runs.length < 5) runs.push(await page({ after }));
    const { totalCount, nodes, seconds } = median(runs);
    assert.deepEqual([totalCount, nodes.at(-1).reference], [size, `A${lastLine}`]);
    return `${(seconds * 1000).toFixed(0)} ms`;
  };
  const first = await timed(null, pageSize);
  let after = null;
  for (let left = size - pageSize; left > 0; left -= largestPage)
    after = (await page({ after, first: Math.min(left, largestPage) })).pageInfo.endCursor;
  return `first ${first}, last ${await timed(after, size)}`;
}

export async function benchSchedules({ folder, env }) {
  const run = (...args) => measure([fisc, ...args], { env });
  const file = join(folder, 'schedules');
  const take = () => {
    const result = run('import', file, '--agency', 'BENCH', '--summary', '--json');
    assert.equal(JSON.parse(result.printed).verdict, 'accepted');
    return result;
  };
  run('agency', 'add', 'BENCH', '--programs', 'il-tobacco');
  const accounts = findProgram('il-tobacco').sampleAccounts({ count: sizes.length, seed: 1 });
  writeFileSync(file, [...writeAccounts(accounts)].join(''));
  take();

  const peaks = [];
  for (const [index, size] of sizes.entries()) {
    await pipeline(longReturn(index), createWriteStream(file));
    const result = take();
    peaks.push(result.megabytes);
    report(`fisc import, one return with ${size} schedule lines`, show(result));
  }
  const growth = peaks.at(-1) / peaks.at(-2);
  report(
    'Peak memory at three times the lines',
    `${growth.toFixed(2)} times as much`,
    'under 1.15',
    growth < 1.15,
  );

  const key = run('key', 'add', '--agency', 'BENCH', '--role', 'viewer').printed.trim();
  const api = await openApi(env, key);
  try {
    const { data } = await api.ask('{ taxReturns(orderBy: OLDEST) { nodes { id } } }');
    for (const [index, size] of sizes.entries()) {
      const figures = await timePages(api, data.taxReturns.nodes[index].id, size);
      report(`A page of ${pageSize} of ${size} lines, with their count`, figures);
    }
  } finally {
    await api.close();
  }
}

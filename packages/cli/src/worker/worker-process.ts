// The entry of the process that a Supervisor starts.
import { writeFile } from 'node:fs/promises';
import { setTimeout as sleep } from 'node:timers/promises';
import { countCrash, createLogger, startWorker, type Worker } from '@fisc/exchange';
import { close, listen, notReady, urlOf } from '../installation/listening.js';
import { run, type Running } from '../installation/running.js';
import { readTuning } from '../installation/tuning.js';
import type { Message, Orders } from './messages.js';

const heartbeatMs = 10_000;

const orders = JSON.parse(process.argv[2] ?? '') as Orders;
const tuning = readTuning();

function tell(message: Message): Promise<void> {
  return new Promise((resolve) => process.send?.(message, () => resolve()));
}

/** What is not finished in time is undone as this process ends, and another worker takes it up. */
async function finishOrHandBack(worker: Worker, { logger }: Running): Promise<void> {
  const isDone = await Promise.race([worker.stop().then(() => true), sleep(tuning.stopMs)]);
  if (!isDone) logger.warn('The work in hand is left for the next worker');
}

async function addMonitor(running: Running): Promise<string | undefined> {
  if (!orders.monitor) return undefined;
  const { monitorApp } = await import('@fisc/api/monitor');
  const server = await listen(orders.monitor.port, orders.monitor.host, {});
  const worker = { isUp: true, restarts: orders.restarts };
  server.off('request', notReady).on('request', monitorApp({ ...running, ...tuning, worker }));
  running.onStop(() => close(server, 0));
  return urlOf(server);
}

async function start(running: Running): Promise<void> {
  const { database, queue, logger } = running;
  if (orders.crashedOn) await countCrash(database, BigInt(orders.crashedOn));
  const url = await addMonitor(running);
  const worker = await startWorker(database, queue, logger, undefined, (transmissionId) =>
    tell({ kind: 'in hand', transmissionId }),
  );
  running.onStop(() => finishOrHandBack(worker, running));
  logger.info({ supervisor: process.ppid }, 'The worker is ready');
  await tell({ kind: 'ready', url });
}

// The channel closes however the supervisor ends, even by kill -9.
if (!process.connected) process.exit(1);
process.once('disconnect', () => process.exit(1));
setInterval(() => void tell({ kind: 'alive' }), heartbeatMs);
// Where Linux runs out of memory, it should end this process, and not the API or PostgreSQL.
await writeFile('/proc/self/oom_score_adj', '1000').catch(() => undefined);

await run(orders, createLogger(), start).catch(async (error: unknown) => {
  await tell({ kind: 'cannot start', cause: error instanceof Error ? error.message : `${error}` });
  process.exit(1);
});

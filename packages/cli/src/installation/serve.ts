import { once } from 'node:events';
import { createServer, type RequestListener, type Server } from 'node:http';
import { createRequire } from 'node:module';
import type { AddressInfo } from 'node:net';
import { dirname, join } from 'node:path';
import type { DemoSignIn } from '@fisc/api';
import { openDatabase, type Database } from '@fisc/db';
import { createLogger, startQueue, startWorker, type JobQueue, type Logger } from '@fisc/exchange';
import { wholeNumber } from '../files/flags.js';
import { columns } from '../report/index.js';
import { UsageError } from '../usage-error.js';
import { tuneEngine } from './engine-tuning.js';
import { stopRequested } from './with-database.js';

export interface ServeFlags {
  readonly port: string;
  readonly host: string;
  readonly publicUrl?: string;
  readonly demo?: boolean;
}

interface Running {
  readonly database: Database;
  readonly queue: JobQueue;
  readonly logger: Logger;
  /** Adds a step to the shutdown, which runs them last first. */
  onStop(step: () => Promise<unknown>): void;
}

/** Runs a worker, and whatever `start` starts, until told to stop. */
async function run(
  { demo }: { demo?: boolean },
  start: (running: Running) => Promise<void>,
): Promise<never> {
  tuneEngine();
  const stopped = stopRequested();
  const logger = createLogger();
  const steps: (() => Promise<unknown>)[] = [];
  const onStop: Running['onStop'] = (step) => steps.unshift(step);
  try {
    const database = await openDatabase({ demo });
    onStop(database.close);
    const queue = await startQueue(database, logger);
    onStop(queue.stop);
    await Promise.race([start({ database, queue, logger, onStop }).then(() => stopped), stopped]);
  } finally {
    for (const step of steps)
      await step().catch((err: unknown) => logger.error({ err }, 'Stopping failed'));
  }
  process.exit();
}

async function addWorker({ database, queue, logger, onStop }: Running): Promise<void> {
  onStop((await startWorker(database, queue, logger)).stop);
}

export function work(flags: { demo?: boolean }): Promise<void> {
  return run(flags, async (running) => {
    await addWorker(running);
    console.log('The worker is running. Ctrl-C stops it.');
  });
}

const notReady: RequestListener = (_request, response) => {
  response.writeHead(503, { 'Retry-After': '1' }).end('Fisc is starting.\n');
};

/** The port is taken first, so that a clash is told at once. */
async function listen(port: number, host: string): Promise<Server> {
  const server = createServer(notReady).listen(port, host);
  await once(server, 'listening').catch((error: NodeJS.ErrnoException) => {
    const cause = error.code === 'EADDRINUSE' ? 'it is in use' : error.message;
    throw new Error(
      `Cannot listen on ${host}, port ${port}: ${cause}. Choose another with --port or PORT.`,
    );
  });
  return server;
}

async function close(server: Server): Promise<void> {
  const impatience = setTimeout(() => server.closeAllConnections(), 2_000);
  await once(server.close(), 'close');
  clearTimeout(impatience);
}

function announce(server: Server, signIns: readonly DemoSignIn[], hasUsers: boolean): void {
  const { address, port, family } = server.address() as AddressInfo;
  const url = `http://${family === 'IPv6' ? `[${address}]` : address}:${port}`;
  const rows = signIns.map(({ role, email, password }) => [`  ${role}`, email, password]);
  const demo = [
    'Sign in to the demo as any of these:\n',
    ...columns([['  Role', 'Email', 'Password'], ...rows]),
  ];
  const firstSteps = hasUsers
    ? ''
    : 'Nobody can sign in yet: run "fisc agency add", then "fisc user add".\n';
  const next = rows.length > 0 ? demo.join('') : firstSteps;
  console.log(`\nFisc is running at ${url}\n\n${next}\nCtrl-C stops it.`);
}

export async function serve(flags: ServeFlags): Promise<void> {
  const { publicUrl } = flags;
  if (publicUrl !== undefined && !(/^https?:/.test(publicUrl) && URL.canParse(publicUrl))) {
    throw new UsageError(
      `--public-url takes an address such as https://fisc.example.gov, not "${publicUrl}".`,
    );
  }
  const server = (await listen(wholeNumber('--port', flags.port, 0, 65_535), flags.host)).unref();
  const consoleFolder = join(
    dirname(createRequire(import.meta.url).resolve('@fisc/web/package.json')),
    'out',
  );

  await run(flags, async (running) => {
    const demoSignIns = flags.demo ? await (await import('../demo/load.js')).loadDemo(running) : [];
    await addWorker(running);
    const { createApp } = await import('@fisc/api');
    const app = await createApp({ ...running, consoleFolder, publicUrl, demoSignIns });
    running.onStop(app.stop);
    running.onStop(() => close(server));
    server.off('request', notReady).on('request', app.handler).ref();
    announce(server, demoSignIns, (await running.database.prisma.user.count()) > 0);
  });
}

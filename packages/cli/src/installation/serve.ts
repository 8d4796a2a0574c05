import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import type { DemoSignIn, SftpServer } from '@fisc/api';
import { openDatabase, type Database } from '@fisc/db';
import { createLogger, startQueue, startWorker, type JobQueue, type Logger } from '@fisc/exchange';
import { wholeNumber } from '../files/flags.js';
import { columns } from '../report/index.js';
import { UsageError } from '../usage-error.js';
import { tuneEngine } from './engine-tuning.js';
import { cannotListen, close, listen, notReady, proxiesIn, urlOf } from './listening.js';
import type { TlsFlags } from './listening.js';
import { stopRequested } from './with-database.js';

export interface ServeFlags extends TlsFlags {
  readonly port: string;
  readonly host: string;
  readonly publicUrl?: string;
  readonly trustProxy?: string;
  readonly sftpPort?: string;
  readonly sftpHost?: string;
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

/** The demo's past is told day by day, so the worker, which lives in the present, waits for it. */
async function finishDemo(
  running: Running,
  finish: (signal: AbortSignal) => Promise<void>,
): Promise<void> {
  const stopping = new AbortController();
  const loading = finish(stopping.signal).then(
    () => console.log('The demo is fully loaded.'),
    (err: unknown) =>
      stopping.signal.aborted || running.logger.error({ err }, 'The demo is not whole'),
  );
  running.onStop(() => (stopping.abort(), loading));
  console.log('The rest of the demo loads in the next few seconds.');
  await loading;
  if (!stopping.signal.aborted) await addWorker(running);
}

export function work(flags: { demo?: boolean }): Promise<void> {
  return run(flags, async (running) => {
    await addWorker(running);
    console.log('The worker is running. Ctrl-C stops it.');
  });
}

function announce(
  { url, sftp }: { url: string; sftp: SftpServer | undefined },
  signIns: readonly DemoSignIn[],
  hasUsers: boolean,
): void {
  const keys = sftp?.fingerprints.map((fingerprint) => `  ${fingerprint}\n`).join('');
  const channel = sftp ? `SFTP is on port ${sftp.port}, with the host keys\n${keys}\n` : '';
  const rows = signIns.map(({ role, email, password }) => [`  ${role}`, email, password]);
  const demo = [
    'Sign in to the demo as any of these:\n',
    ...columns([['  Role', 'Email', 'Password'], ...rows]),
  ];
  const firstSteps = hasUsers
    ? ''
    : 'Nobody can sign in yet: run "fisc agency add", then "fisc user add".\n';
  const next = rows.length > 0 ? demo.join('') : firstSteps;
  console.log(`\nFisc is running at ${url}\n\n${channel}${next}\nCtrl-C stops it.`);
}

async function addSftp(running: Running, port: number, host: string): Promise<SftpServer> {
  const { startSftp } = await import('@fisc/api');
  const sftp = await startSftp({ ...running, port, host }).catch(
    cannotListen(host, port, '--sftp-port'),
  );
  running.onStop(sftp.stop);
  return sftp;
}

function checkPublicUrl(url: string | undefined): void {
  if (url !== undefined && !(/^https?:/.test(url) && URL.canParse(url))) {
    throw new UsageError(
      `--public-url takes an address such as https://fisc.example.gov, not "${url}".`,
    );
  }
}

export async function serve(flags: ServeFlags): Promise<void> {
  checkPublicUrl(flags.publicUrl);
  const trustedProxies = proxiesIn(flags.trustProxy);
  const { host, sftpHost = host } = flags;
  const sftpPort = flags.sftpPort ? wholeNumber('--sftp-port', flags.sftpPort, 0, 65_535) : null;
  const server = (await listen(wholeNumber('--port', flags.port, 0, 65_535), host, flags)).unref();
  const url = urlOf(server);
  // Its scheme makes the session's cookie Secure.
  const publicUrl = flags.publicUrl ?? (flags.tlsCert ? url : undefined);
  const consoleFolder = join(
    dirname(createRequire(import.meta.url).resolve('@fisc/web/package.json')),
    'out',
  );

  await run(flags, async (running) => {
    const demo = flags.demo ? await (await import('../demo/load.js')).startDemo(running) : null;
    const demoSignIns = demo?.signIns ?? [];
    if (!demo?.finish) await addWorker(running);
    const { createApp, prepareForGateway } = await import('@fisc/api');
    const app = await createApp({
      ...running,
      consoleFolder,
      publicUrl,
      trustedProxies,
      demoSignIns,
    });
    running.onStop(app.stop);
    running.onStop(() => close(server));
    const sftp = sftpPort === null ? undefined : await addSftp(running, sftpPort, sftpHost);
    prepareForGateway(server);
    server.off('request', notReady).on('request', app.handler).ref();
    announce({ url, sftp }, demoSignIns, (await running.database.prisma.user.count()) > 0);
    if (demo?.finish) await finishDemo(running, demo.finish);
  });
}

import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import type { DemoSignIn, SftpServer } from '@fisc/api';
import { createLogger } from '@fisc/exchange';
import { wholeNumber } from '../files/flags.js';
import { columns } from '../report/index.js';
import { UsageError } from '../usage-error.js';
import { Supervisor } from '../worker/supervisor.js';
import { cannotListen, close, listen, notReady, proxiesIn, urlOf } from './listening.js';
import type { TlsFlags } from './listening.js';
import { run, type Running } from './running.js';
import { readTuning } from './tuning.js';

export interface ServeFlags extends TlsFlags {
  readonly port: string;
  readonly host: string;
  readonly publicUrl?: string;
  readonly trustProxy?: string;
  readonly sftpPort?: string;
  readonly sftpHost?: string;
  readonly demo?: boolean;
}

/**
 * The demo's past is told day by day, so the worker, which lives in the present, waits for it.
 * It gives false if Fisc was stopped meanwhile.
 */
async function finishDemo(
  running: Running,
  finish: (signal: AbortSignal) => Promise<void>,
): Promise<boolean> {
  const stopping = new AbortController();
  const loading = finish(stopping.signal).then(
    () => console.log('The demo is fully loaded.'),
    (err: unknown) =>
      stopping.signal.aborted || running.logger.error({ err }, 'The demo is not whole'),
  );
  running.onStop(() => (stopping.abort(), loading));
  console.log('The rest of the demo loads in the next few seconds.');
  await loading;
  return !stopping.signal.aborted;
}

function announce(
  { url, sftp }: { url: string; sftp: SftpServer | undefined },
  signIns: readonly DemoSignIn[],
  setUpLink: string | false,
): void {
  const keys = sftp?.fingerprints.map((fingerprint) => `  ${fingerprint}\n`).join('');
  const channel = sftp ? `SFTP is on port ${sftp.port}, with the host keys\n${keys}\n` : '';
  const rows = signIns.map(({ role, email, password }) => [`  ${role}`, email, password]);
  const demo = [
    'Sign in to the demo as any of these:\n',
    ...columns([['  Role', 'Email', 'Password'], ...rows]),
  ];
  const firstSteps = setUpLink
    ? `Nobody can sign in yet. Open this link to set up the agency and its first admin:\n\n  ${setUpLink}\n`
    : '';
  const next = rows.length > 0 ? demo.join('') : firstSteps;
  console.log(`\nFisc is running at ${url}\n\n${channel}${next}\nCtrl-C stops it.`);
}

async function addSftp(running: Running, port: number, host: string): Promise<SftpServer> {
  const { startSftp } = await import('@fisc/api');
  return startSftp({ ...running, port, host }).catch(cannotListen(host, port, '--sftp-port'));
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
  const tuning = readTuning();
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

  await run(flags, createLogger(), async (running) => {
    const demo = flags.demo ? await (await import('../demo/load.js')).startDemo(running) : null;
    const demoSignIns = demo?.signIns ?? [];
    const worker = new Supervisor({ demo: flags.demo }, tuning, running.logger);
    const { awaitsSetUp, createApp, prepareForGateway, setUpLink } = await import('@fisc/api');
    const app = await createApp({
      ...running,
      ...tuning,
      worker,
      consoleFolder,
      publicUrl,
      trustedProxies,
      demoSignIns,
    });
    running.onStop(app.stop);
    const sftp = sftpPort === null ? undefined : await addSftp(running, sftpPort, sftpHost);
    const { stopMs } = tuning;
    running.onStop(() => Promise.all([close(server, stopMs), sftp?.stop(stopMs), worker.stop()]));
    prepareForGateway(server);
    // A person can look around while the demo loads, but a script that waits for it gets it whole.
    let isWhole = !demo?.finish;
    server.off('request', notReady).ref();
    server.on('request', (request, reply) =>
      (!isWhole && /^\/(healthz|readyz)/.test(request.url ?? '') ? notReady : app.handler)(
        request,
        reply,
      ),
    );
    const isNew = await awaitsSetUp(running.database.prisma);
    announce({ url, sftp }, demoSignIns, isNew && setUpLink(running.database, publicUrl ?? url));
    if (demo?.finish && !(await finishDemo(running, demo.finish))) return;
    isWhole = true;
    // Last, so that the API does not share a core with the worker's start.
    worker.start();
  });
}

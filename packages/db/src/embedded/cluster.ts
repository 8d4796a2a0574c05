import { spawn } from 'node:child_process';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { createServer, type AddressInfo } from 'node:net';
import { join } from 'node:path';
import { readOrMakeSecret } from '../secret-file.js';
import { giveToServerUser, prepareBinaries, serverUser } from './binaries.js';

const settings = [
  'listen_addresses=127.0.0.1',
  'unix_socket_directories=',
  'shared_buffers=256MB',
  'max_wal_size=2GB',
  'random_page_cost=1.1',
  // The row of a failed statement may hold what must never be logged.
  'log_error_verbosity=terse',
];

async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

/** A killed server stays a zombie where nothing reaps it, and its number may be given out again. */
function isPostgres(pid: number): boolean {
  try {
    if (process.platform !== 'linux') return process.kill(pid, 0);
    return /^\d+ \(postgres\) [^Z]/.test(fs.readFileSync(`/proc/${pid}/stat`, 'utf8'));
  } catch {
    return false;
  }
}

/** The files and the server of the embedded PostgreSQL. Its caller keeps other processes out. */
export class Cluster {
  readonly #data: string;
  readonly #pidFile: string;
  readonly #binaries: string;
  readonly #password: string;

  constructor(dataFolder: string) {
    this.#data = join(dataFolder, 'postgres');
    this.#pidFile = join(this.#data, 'postmaster.pid');
    this.#binaries = prepareBinaries(dataFolder);
    this.#password = readOrMakeSecret(join(dataFolder, 'postgres-password'), 24);
  }

  /** The address of its `postgres` database, if its server is there. It may not answer yet. */
  address(): URL | undefined {
    if (!fs.existsSync(this.#pidFile)) return undefined;
    const [pid, , , port] = fs.readFileSync(this.#pidFile, 'utf8').split('\n');
    if (!port || !isPostgres(Number(pid))) return undefined;
    return new URL(`postgresql://fisc:${this.#password}@127.0.0.1:${port}/postgres`);
  }

  /** Builds the files aside, so that a start that was cut short leaves no half of them. */
  async createIfMissing(): Promise<void> {
    if (fs.existsSync(this.#data)) return;
    const draft = `${this.#data}.draft`;
    const passwordFile = `${draft}.password`;
    fs.rmSync(draft, { recursive: true, force: true });
    fs.mkdirSync(draft, { mode: 0o700 });
    fs.writeFileSync(passwordFile, this.#password, { mode: 0o600 });
    [draft, passwordFile].forEach(giveToServerUser);
    const locale = process.platform === 'linux' ? 'C.UTF-8' : 'en_US.UTF-8';
    const access = ['--username=fisc', '--auth=scram-sha-256', `--pwfile=${passwordFile}`];
    try {
      await this.#run('initdb', ['-D', draft, '--encoding=UTF8', `--locale=${locale}`, ...access]);
    } finally {
      fs.rmSync(passwordFile);
    }
    fs.renameSync(draft, this.#data);
  }

  async start(): Promise<void> {
    fs.rmSync(this.#pidFile, { force: true });
    const options = [...settings, `port=${await freePort()}`].map((setting) => `-c ${setting}`);
    const log = join(this.#data, 'server.log');
    const args = ['start', '-D', this.#data, '-w', '-t', '600', '-l', log, '-o', options.join(' ')];
    await this.#run('pg_ctl', args).catch((error: unknown) => {
      throw new Error(`PostgreSQL did not start. Its log is ${log}.`, { cause: error });
    });
  }

  async stop(): Promise<void> {
    await this.#run('pg_ctl', ['stop', '-D', this.#data, '-w', '-m', 'fast']);
  }

  async #run(program: string, args: string[]): Promise<void> {
    // Detached, so that Ctrl-C reaches Fisc alone, which then stops things in order.
    const child = spawn(join(this.#binaries, program), args, {
      ...serverUser,
      cwd: '/',
      detached: true,
      env: { PATH: process.env.PATH },
      stdio: ['ignore', 'ignore', 'pipe'],
    });
    let errors = '';
    child.stderr.on('data', (text: Buffer) => (errors += text.toString()));
    const [status] = (await once(child, 'close')) as [number | null];
    if (status !== 0) throw new Error(`${program} failed: ${errors.trim()}`);
  }
}

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { connect } from '@fisc/db';
import { isRunning, startFisc, until } from './processes.js';

function kill(pid) {
  try {
    return process.kill(pid, 'SIGKILL');
  } catch {
    return false;
  }
}

const killFisc = (fisc) => !fisc.hasExited() && kill(fisc.pid);

/**
 * A `fisc serve` and a `fisc worker` on one embedded PostgreSQL. As a service manager would, this
 * starts either again when it ends. Nothing but Fisc starts their workers or PostgreSQL.
 */
export function startSite(env, onLog) {
  const running = {};
  const unexpectedEnds = [];
  let isClosing = false;

  async function keepRunning(name, words) {
    while (!isClosing) {
      const fisc = (running[name] = startFisc(words, env, onLog));
      const how = await fisc.ended;
      // One that finds no database as it starts says so and ends.
      const hadStarted = fisc.output.includes('Ctrl-C');
      if (hadStarted && how !== (isClosing ? 0 : 'SIGKILL')) unexpectedEnds.push([how, fisc.noise]);
    }
  }
  const kept = [keepRunning('server', 'serve --port 0'), keepRunning('worker', 'worker')];

  function postmaster() {
    try {
      const lines = readFileSync(join(env.FISC_DATA, 'postgres/postmaster.pid'), 'utf8');
      const [pid, , , port] = lines.split('\n');
      return { pid: Number(pid), port };
    } catch {
      return {};
    }
  }
  const password = readFileSync(join(env.FISC_DATA, 'postgres-password'), 'utf8').trim();
  let { port } = postmaster();
  const observer = connect(() => {
    port = postmaster().port || port;
    return `postgresql://fisc:${password}@127.0.0.1:${port}/fisc`;
  });
  const rowsOf = (sql) =>
    observer.pool.query(sql).then(
      ({ rows }) => rows,
      () => undefined,
    );
  /** Fisc's sessions, and first those that are in the midst of something. */
  const sessions = `
    SELECT pid FROM pg_stat_activity
    WHERE datname = 'fisc' AND backend_type = 'client backend' AND pid <> pg_backend_pid()
    ORDER BY xact_start NULLS LAST`;
  const busiestSession = () => until('PostgreSQL', async () => (await rowsOf(sessions))?.[0]);

  return {
    running,
    unexpectedEnds,
    rowsOf,
    /** Each says whether it found something to kill. */
    kills: {
      'fisc serve': () => running.server.url() && killFisc(running.server),
      'fisc worker': () => killFisc(running.worker),
      'a worker process': (busyPid) => {
        const pids = Object.values(running).map((fisc) => fisc.workerPid());
        const alive = pids.filter((pid) => pid && isRunning(pid));
        return alive.length > 0 && kill(alive.includes(busyPid) ? busyPid : alive[0]);
      },
      PostgreSQL: async () => (await busiestSession()) && kill(postmaster().pid),
      // PostgreSQL then ends all its other processes, and recovers from its log.
      'a process of PostgreSQL': async () => kill((await busiestSession()).pid),
    },
    async dropConnections(count) {
      const ended = await rowsOf(
        `SELECT pg_terminate_backend(pid) FROM (${sessions} LIMIT ${count}) s`,
      );
      return ended?.length ?? 0;
    },
    async close() {
      isClosing = true;
      await observer.close();
      await running.worker.stop();
      await running.server.stop();
      await Promise.all(kept);
    },
  };
}

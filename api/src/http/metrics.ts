import { createHash, timingSafeEqual } from 'node:crypto';
import type { Database } from '@fisc/db';
import { Router, type Request } from 'express';
import { Counter, Gauge, Histogram, Registry } from 'prom-client';
import { HttpError } from './errors.js';
import { noStore } from './headers.js';
import { answerInTime } from './health.js';

export interface MetricsOptions {
  readonly database: Database;
  /** Without it, `/metrics` answers only this machine, and only where no proxy stands. */
  readonly metricsToken?: string;
  /** The address that users reach Fisc by, where a proxy stands before it. */
  readonly publicUrl?: string;
  /** The addresses or subnets of the proxies whose X-Forwarded-For is believed. */
  readonly trustedProxies?: readonly string[];
  /** The state of the worker that belongs to this process. */
  readonly worker?: { readonly isUp: boolean; readonly restarts: number };
}

interface Files {
  /** A verdict, or the status of a file that has none. */
  readonly state: string;
  readonly count: number;
  readonly seconds: number;
}

const verdicts = ['accepted', 'accepted_with_errors', 'rejected'];
const proxyHeaders = ['Forwarded', 'X-Forwarded-For', 'X-Real-IP', 'Via'];

const digest = (text: string): Buffer => createHash('sha256').update(text).digest();

/** The figures are of all the agencies, so no agency's key or session will do. */
function checkAccess(request: Request, options: MetricsOptions): void {
  const { metricsToken, publicUrl, trustedProxies } = options;
  if (metricsToken) {
    const [, given = ''] = /^Bearer +(\S+)$/i.exec(request.get('Authorization') ?? '') ?? [];
    if (timingSafeEqual(digest(given), digest(metricsToken))) return;
    throw new HttpError(401, 'Send the metrics token as "Authorization: Bearer TOKEN".');
  }
  const isLocal = /^(::1$|(::ffff:)?127\.)/.test(request.socket.remoteAddress ?? '');
  const hasProxy =
    publicUrl || trustedProxies?.length || proxyHeaders.some((name) => request.get(name));
  if (!isLocal || hasProxy)
    throw new HttpError(403, 'Set FISC_METRICS_TOKEN, and send it, to read the metrics here.');
}

function countFiles({ prisma }: Database): Promise<Files[]> {
  return prisma.$queryRaw`
    SELECT lower(CASE status WHEN 'PROCESSED' THEN verdict::text ELSE status::text END) AS state,
      count(*)::int, greatest(extract(epoch FROM now() - min(received_at)), 0)::float8 AS seconds
    FROM transmission GROUP BY 1`;
}

/** Writes what is read anew for each scrape. What cannot be read is left out, and not given as 0. */
async function readings({ database, worker }: MetricsOptions): Promise<Registry> {
  const registry = new Registry();
  const registers = [registry];
  const gauge = (name: string, help: string, ...labelNames: string[]): Gauge =>
    new Gauge({ name, help, labelNames, registers });
  const counter = (name: string, help: string): Counter => new Counter({ name, help, registers });

  const { totalCount, idleCount, waitingCount } = database.pool;
  const pool = gauge('fisc_pool_connections', 'Connections to PostgreSQL', 'state');
  pool.set({ state: 'busy' }, totalCount - idleCount);
  pool.set({ state: 'idle' }, idleCount);
  gauge('fisc_pool_waiting', 'Queries that wait for a connection').set(waitingCount);
  counter('fisc_pool_lost_total', 'Connections that broke').inc(database.lostConnections());

  const { user, system } = process.cpuUsage();
  counter('process_cpu_seconds_total', 'CPU time').inc((user + system) / 1e6);
  gauge('process_resident_memory_bytes', 'Resident memory').set(process.memoryUsage.rss());
  if (worker) {
    gauge('fisc_worker_up', 'Whether its worker is running').set(Number(worker.isUp));
    counter('fisc_worker_restarts_total', 'Restarts of its worker').inc(worker.restarts);
  }

  const files = await answerInTime(countFiles(database));
  gauge('fisc_database_up', 'Whether PostgreSQL answers').set(files ? 1 : 0);
  if (!files) return registry;
  const of = (state: string): Omit<Files, 'state'> =>
    files.find((each) => each.state === state) ?? { count: 0, seconds: 0 };
  gauge('fisc_queue_depth', 'Files that wait or are being posted').set(of('received').count);
  gauge('fisc_queue_age_seconds', 'The age of the oldest of them').set(of('received').seconds);
  gauge('fisc_files_set_aside', 'Files that staff must retry').set(of('set_aside').count);
  const judged = gauge('fisc_files', 'Files that have a verdict', 'verdict');
  for (const verdict of verdicts) judged.set({ verdict }, of(verdict).count);
  return registry;
}

export class Metrics {
  readonly #registry = new Registry();
  readonly #requests = new Histogram({
    name: 'fisc_http_request_duration_seconds',
    help: 'Requests, and the time that they took',
    labelNames: ['method', 'route', 'status'],
    buckets: [0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 10, 60],
    registers: [this.#registry],
  });

  constructor(private readonly options: MetricsOptions) {}

  countRequest(labels: { method: string; route: string; status: number }, seconds: number): void {
    this.#requests.observe(labels, seconds);
  }

  route(): Router {
    return Router().get('/metrics', noStore, async (request, reply) => {
      checkAccess(request, this.options);
      const all = Registry.merge([this.#registry, await readings(this.options)]);
      reply.setHeader('Content-Type', all.contentType).end(await all.metrics());
    });
  }
}

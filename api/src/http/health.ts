import { setTimeout as sleep } from 'node:timers/promises';
import type { Database } from '@fisc/db';
import { Router } from 'express';
import { HttpError } from './errors.js';
import { noStore } from './headers.js';

const patienceMs = 5_000;

/** Gives what the database answers, or nothing if it fails or is too slow for a probe. */
export function answerInTime<T>(query: Promise<T>): Promise<T | undefined> {
  const impatience = sleep(patienceMs, undefined, { ref: false });
  return Promise.race([query.catch(() => undefined), impatience]);
}

/** A process that is live needs no restart, and one that is ready can be sent requests. */
export function healthRoutes({ pool }: Database): Router {
  let probe: Promise<unknown> | undefined;
  return Router()
    .get('/livez', noStore, (_request, reply) => void reply.json({ status: 'ok' }))
    .get(['/healthz', '/readyz'], noStore, async (_request, reply) => {
      // Anyone may ask, so those who ask together share one connection.
      probe ??= answerInTime(pool.query('SELECT')).finally(() => (probe = undefined));
      if (!(await probe)) throw new HttpError(503, 'The database does not answer.');
      reply.json({ status: 'ok' });
    });
}

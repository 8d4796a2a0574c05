import type { Database } from '@fisc/db';
import { Router } from 'express';
import { HttpError } from './errors.js';

export function healthRoute({ pool }: Database): Router {
  return Router().get('/healthz', async (_request, reply) => {
    await pool.query('SELECT').catch(() => {
      throw new HttpError(503, 'The database does not answer.');
    });
    reply.json({ status: 'ok' });
  });
}

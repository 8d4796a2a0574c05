import { randomInt } from 'node:crypto';
import { withRequestId, type Logger } from '@fisc/exchange';
import type { Request, RequestHandler } from 'express';
import type { Metrics } from './metrics.js';

const idLength = 8;

/** It must hold a letter, so that it cannot be a TIN. */
const saneId = /^(?=.*[a-z])[\w.:=-]{1,128}$/i;

/** A probe or a file of the console is logged only at the level `debug`, unless it fails. */
const routine = /^(\/(healthz|livez|readyz|metrics|\{\*path\})|other)$/;

/** The status of a request whose client left first, as nginx has it. */
const clientLeft = 499;

/** Short enough to be read out over the telephone. */
export function newRequestId(): string {
  return randomInt(36 ** idLength)
    .toString(36)
    .padStart(idLength, '0');
}

/** The pattern, as in `/downloads/files/:id`. The address itself could hold anything. */
function routeOf({ route }: Request): string {
  const { path = 'other' } = (route ?? {}) as { path?: string | string[] };
  return [path].flat()[0] ?? 'other';
}

/** Goes before every route. It gives each request an id, a line in the log and a measurement. */
export function logRequests(logger: Logger, metrics: Metrics): RequestHandler {
  return (request, reply, next) => {
    const began = performance.now();
    const given = request.get('X-Request-Id') ?? '';
    const requestId = saneId.test(given) ? given : newRequestId();
    const { method, ip: address } = request;
    reply.setHeader('X-Request-Id', requestId).once('close', () => {
      const ms = performance.now() - began;
      const status = reply.headersSent ? reply.statusCode : clientLeft;
      const route = routeOf(request);
      metrics.countRequest({ method, route, status }, ms / 1000);
      const level = status < 429 && routine.test(route) ? 'debug' : 'info';
      const { userId: user } = reply.locals as { userId?: string };
      const line = { requestId, method, route, status, ms: Math.round(ms), address, user };
      logger[level](line, 'Answered a request');
    });
    withRequestId(requestId, next);
  };
}

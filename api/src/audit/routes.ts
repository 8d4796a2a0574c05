import { AsyncResource } from 'node:async_hooks';
import type { IncomingMessage } from 'node:http';
import type { Logger } from '@fisc/exchange';
import { comingFrom } from '@fisc/ledger';
import type { Request, RequestHandler } from 'express';
import type { Admit } from '../access/caller.js';
import { reportFault } from '../http/faults.js';
import type { Actor, AuditLog } from './audit-log.js';
import { Subjects, type Lead } from './subjects.js';

interface Audited {
  readonly log: AuditLog;
  isRecorded: boolean;
}

const requests = new WeakMap<IncomingMessage, Audited>();

/** Routes that are logged elsewhere, or that serve nothing of any taxpayer's. */
const needNoLine = /^\/(graphql|(portal\/)?uploads|downloads\/(samples|templates)\/.*)$/;

/** Goes before every route. */
export function auditing(log: AuditLog): RequestHandler {
  return (request, _reply, next) => {
    requests.set(request, { log, isRecorded: false });
    comingFrom(request.ip, next);
  };
}

export function logOf(request: IncomingMessage): AuditLog {
  const audited = requests.get(request);
  if (!audited) throw new Error('A route was mounted before `auditing`.');
  audited.isRecorded = true;
  return audited.log;
}

/** The pattern, as in `GET /downloads/files/:id`. The address itself could hold anything. */
function routeOf({ method, route }: Request): string {
  return `${method} ${(route as { path?: string } | undefined)?.path ?? ''}`;
}

/** A route awaits this before it sends a byte of a file that holds unmasked numbers. */
export function recordReveal(
  request: Request,
  actor: Actor,
  ids: Partial<Record<Lead, bigint>>,
): Promise<void> {
  return logOf(request).record(actor, { REVEAL: Subjects.of(routeOf(request), ids) });
}

/** For a change that is no action, made by a route that admits its caller in its own way. */
export function recordChange(request: Request, actor: Actor): Promise<void> {
  return logOf(request).record(actor, { CHANGE: Subjects.of(routeOf(request)) });
}

/** A route that admits a caller and records nothing itself still gets a line, once it has answered. */
export function auditedAdmit(admit: Admit, logger: Logger): Admit {
  return async (incoming, ...rest) => {
    const caller = await admit(incoming, ...rest);
    const request = incoming as Request;
    const { res: reply, method } = request;
    const route = routeOf(request);
    if (!reply || needNoLine.test(route.slice(method.length + 1))) return caller;
    const record = AsyncResource.bind(() => {
      if (requests.get(request)?.isRecorded || !reply.headersSent || reply.statusCode >= 400)
        return;
      const kind = method === 'GET' || method === 'HEAD' ? 'VIEW' : 'CHANGE';
      logOf(request)
        .record(caller.user, { [kind]: Subjects.of(route) })
        .catch((error: unknown) => reportFault(error, logger));
    });
    reply.once('close', record);
    return caller;
  };
}

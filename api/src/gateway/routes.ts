import type { Database } from '@fisc/db';
import { collectBatch, lastBatch, publicPgpKey } from '@fisc/exchange';
import type { JobQueue, Logger, PartnerSession } from '@fisc/exchange';
import type { Clock } from '@fisc/ledger';
import { Router, type Request, type RequestHandler, type Response } from 'express';
import { recordCollection } from '../audit/collections.js';
import { logOf } from '../audit/routes.js';
import { HttpError, toHttpError } from '../http/errors.js';
import { Allowance } from './allowance.js';
import { answerWithFiles, answerWithText } from './answer.js';
import { gatewayPaths } from './http-server.js';
import { createPasswordCheck, type PasswordCheck } from './password-check.js';
import { receive } from './receive.js';

export interface GatewayOptions {
  readonly database: Database;
  readonly queue: JobQueue;
  readonly logger: Logger;
  readonly clock?: Clock;
}

const uploadsPerPartner = 32;

/** The guide has filers open the gateway in a browser, to try their connection. */
const greeting = `This is the filing gateway, and your connection to it works.
Send a file with POST, your login and password, and an X-Transmit-ID header.
Send X-Transmit-ID: NewAck to collect your acknowledgments.
`;

async function signIn(request: Request, check: PasswordCheck): Promise<PartnerSession> {
  const [, encoded] = /^Basic +(\S+)/i.exec(request.get('Authorization') ?? '') ?? [];
  // A client that waits to be challenged has not failed.
  if (!encoded) throw new HttpError(401, 'Unauthorized. Give your login and password.');
  const [login = '', ...rest] = Buffer.from(encoded, 'base64').toString().split(':');
  const session = await check({ address: request.ip ?? '', login, password: rest.join(':') });
  if (!session) throw new HttpError(401, 'Unauthorized. The login or the password is wrong.');
  return session;
}

/** Every failure is plain text, and any of Fisc's own is the guide's 503. */
function answering(
  logger: Logger,
  work: (request: Request, reply: Response) => Promise<void>,
): RequestHandler {
  return (request, reply) =>
    work(request, reply).catch((thrown: unknown) => {
      if (reply.destroyed) return;
      const error = toHttpError(thrown, logger);
      if (reply.headersSent) return void reply.destroy();
      error.addHeaders(reply);
      if (error.status === 401) reply.set('WWW-Authenticate', 'Basic realm="Filing gateway"');
      if (error.status === 405) reply.set('Allow', 'POST');
      if (error.status < 500) return answerWithText(reply, error.status, `${error.message}\n`);
      reply.set('Retry-After', '60');
      return answerWithText(reply, 503, `Service Unavailable. ${error.message}\n`);
    });
}

export function gatewayRoutes({ database, queue, logger, clock }: GatewayOptions): Router {
  const check = createPasswordCheck(database, clock);
  const uploads = new Allowance<bigint>(uploadsPerPartner);

  async function transmit(request: Request, reply: Response): Promise<void> {
    const { method } = request;
    const header = request.get('X-Transmit-ID');
    if (method === 'HEAD' || (method === 'GET' && header === undefined))
      return answerWithText(reply, 200, greeting);
    if (method !== 'GET' && method !== 'POST') throw new HttpError(405, 'Use POST.');
    const session = await signIn(request, check);
    if (header === undefined) {
      const message = 'Add an X-Transmit-ID header: a name for the file, or NewAck or LastAck.';
      throw new HttpError(400, message);
    }
    const transmitId = Buffer.from(header, 'latin1').toString();
    if (/^(New|Last)Ack$/i.test(transmitId)) {
      const isNew = /^New/i.test(transmitId);
      const files = await (isNew ? collectBatch(session, 'GATEWAY') : lastBatch(session));
      await recordCollection(logOf(request), session, files);
      return answerWithFiles(reply, session.ledger, files);
    }
    const release = uploads.take(session.partner.id);
    if (!release) throw new HttpError(503, 'Too many of your files are arriving at once.');
    const receipt = await receive({ session, queue }, transmitId, request, reply).finally(release);
    return answerWithText(reply, 200, receipt);
  }

  async function giveKey(request: Request, reply: Response): Promise<void> {
    const key = await publicPgpKey((await signIn(request, check)).ledger);
    if (!key) throw new HttpError(404, 'The agency has no PGP key. Send files unencrypted.');
    return answerWithText(reply, 200, key.publicKey);
  }

  return Router()
    .all(gatewayPaths, answering(logger, transmit))
    .get('/gateway/pgp-key', answering(logger, giveKey));
}

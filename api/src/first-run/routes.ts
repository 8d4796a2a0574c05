import type { Database } from '@fisc/db';
import { everyAgencyHas } from '@fisc/exchange';
import { Refusal, systemClock, type Clock } from '@fisc/ledger';
import { programs } from '@fisc/programs';
import { Router, type RequestHandler } from 'express';
import { z } from 'zod';
import type { Auth } from '../access/auth.js';
import { Door, smallJson } from '../access/door.js';
import { createLimiter } from '../access/limiter.js';
import { HttpError, parseRequest } from '../http/errors.js';
import { addFirstAdmin, alreadySetUp } from './first-admin.js';
import { awaitsSetUp, isSetUpSecret } from './link.js';

const withSecret = z.object(
  { secret: z.string('Give the secret of the set-up link.') },
  'Send JSON with the secret of the set-up link.',
);

/** What `/setup` needs. All but the question whether it is open take the link's secret. */
export function setUpRoutes(
  auth: Auth,
  { database, clock = systemClock }: { database: Database; clock?: Clock },
): Router {
  const { prisma } = database;
  const door = new Door(database, auth, clock);
  const limited = createLimiter(database, 'set-up');

  const holdsLink: RequestHandler = async (request, _reply, next) => {
    if (!(await awaitsSetUp(prisma))) throw alreadySetUp();
    const { secret } = parseRequest(withSecret, request.body);
    const attempt = { address: request.ip ?? '', identity: '' };
    if (!(await limited(attempt, () => Promise.resolve(isSetUpSecret(database, secret)))))
      throw new HttpError(
        403,
        'This is not the set-up link. Copy all of it from where "fisc serve" printed it.',
      );
    next();
  };

  return Router()
    .get('/auth/setup/status', async (_request, reply) => {
      reply.json({ awaitsSetUp: await awaitsSetUp(prisma) });
    })
    .post('/auth/setup/choices', smallJson, holdsLink, async (_request, reply) => {
      reply.json({
        agencies: await prisma.agency.findMany({ select: { code: true, name: true } }),
        programs: programs
          .filter(({ id }) => !everyAgencyHas.includes(id))
          .map(({ id, name }) => ({ id, name })),
      });
    })
    .post('/auth/setup', smallJson, holdsLink, async (request, reply) => {
      const email = await addFirstAdmin(database, request.body, clock).catch((error: unknown) => {
        if (!(error instanceof Refusal && error.field)) throw error;
        throw new HttpError(400, error.message, { field: error.field });
      });
      const admin = await door.personAt(email);
      if (!admin) throw new Error('The first admin is missing.');
      await door.letIn(reply, admin, { isFederated: false });
      reply.status(201).json({ success: true });
    });
}

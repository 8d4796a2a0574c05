import type { Database } from '@fisc/db';
import type { Logger } from '@fisc/exchange';
import { systemClock, type Clock } from '@fisc/ledger';
import { Router } from 'express';
import { z } from 'zod';
import { recordSignIn } from '../audit/sign-ins.js';
import { HttpError, parseRequest } from '../http/errors.js';
import type { Auth } from './auth.js';
import { Door, smallJson } from './door.js';
import { ownSignInRoutes } from './own-sign-in.js';
import { providerRoutes } from './provider/routes.js';
import { stepDue } from './signed-in.js';

const credentials = z.object(
  {
    email: z.string('Give an email address.').trim().toLowerCase().max(254),
    password: z.string('Give a password.'),
    code: z.string('Give the code as text.').optional(),
  },
  'Send JSON with an email and a password.',
);

interface SignInOptions {
  readonly database: Database;
  readonly logger: Logger;
  readonly clock?: Clock;
  readonly publicUrl?: string;
}

export function signInRoutes(auth: Auth, options: SignInOptions): Router {
  const door = new Door(options.database, auth, options.clock ?? systemClock);
  return Router()
    .post('/auth/sign-in/email', smallJson, async (request, reply) => {
      const { email, password, code } = parseRequest(credentials, request.body);
      async function turnAway(error: HttpError): Promise<never> {
        await recordSignIn(door.database, request, email, 'FAILED_SIGN_IN');
        throw error;
      }
      const user = await door.checkPassword(request, email, password);
      if (!user) return turnAway(new HttpError(401, 'The email or the password is wrong.'));
      if (user.secondFactor?.isConfirmed) {
        const needs = { needs: 'code' };
        if (!code) throw new HttpError(401, 'Give the code from your authenticator app.', needs);
        if (!(await door.checkCode(user.secondFactor, code)))
          return turnAway(new HttpError(401, 'The code is wrong, or has been used.', needs));
      }
      await door.letIn(reply, user, { isFederated: false });
      const needs = stepDue({ user, session: { isFederated: false } });
      reply.json({ success: true, ...(needs && { needs }) });
    })
    .post('/auth/sign-out', async (request, reply) => {
      reply.append('Set-Cookie', await auth.endSession(request)).json({ success: true });
    })
    .use(ownSignInRoutes(door), providerRoutes(door, options));
}

import type { Database } from '@fisc/db';
import { fromNodeHeaders } from 'better-auth/node';
import express, { Router, type Response as Reply } from 'express';
import { RateLimiterMemory, RateLimiterRes } from 'rate-limiter-flexible';
import { z } from 'zod';
import { recordSignIn } from '../audit/sign-ins.js';
import { HttpError, parseRequest } from '../http/errors.js';
import type { Auth } from './auth.js';

const fiveMinutes = 5 * 60;

const credentials = z.object(
  {
    email: z.string('Give an email address.').trim().toLowerCase().max(254),
    password: z.string('Give a password.'),
  },
  'Send JSON with an email and a password.',
);

async function countAttempt(limiter: RateLimiterMemory, key: string, reply: Reply): Promise<void> {
  try {
    await limiter.consume(key);
  } catch (refusal) {
    if (!(refusal instanceof RateLimiterRes)) throw refusal;
    reply.set('Retry-After', `${Math.ceil(refusal.msBeforeNext / 1000)}`);
    throw new HttpError(429, 'Too many failed sign-ins. Try again in five minutes.');
  }
}

/** Passes the cookie on, and leaves out the body: it repeats the token where scripts can read it. */
function relay(response: Response, reply: Reply): void {
  reply.append('Set-Cookie', response.headers.getSetCookie()).json({ success: true });
}

export function signInRoutes(auth: Auth, database: Database): Router {
  // Only failures count, and mostly against one email, so an office behind one address works on.
  const perEmail = new RateLimiterMemory({ points: 10, duration: fiveMinutes });
  const perAddress = new RateLimiterMemory({ points: 300, duration: fiveMinutes });

  return Router()
    .post('/auth/sign-in/email', express.json({ limit: '4kb' }), async (request, reply) => {
      const given = parseRequest(credentials, request.body);
      const address = request.ip ?? '';
      const attempt = `${address} ${given.email}`;
      await countAttempt(perEmail, attempt, reply);
      await countAttempt(perAddress, address, reply);

      const response = await auth.signIn(given, fromNodeHeaders(request.headers));
      if (response.status >= 500) throw new Error(`Sign-in failed with ${response.status}.`);
      await recordSignIn(
        database,
        request,
        given.email,
        response.ok ? 'SIGN_IN' : 'FAILED_SIGN_IN',
      );
      if (!response.ok) throw new HttpError(401, 'The email or the password is wrong.');
      await Promise.all([perEmail.delete(attempt), perAddress.reward(address)]);
      relay(response, reply);
    })
    .post('/auth/sign-out', async (request, reply) => {
      relay(await auth.signOut(fromNodeHeaders(request.headers)), reply);
    });
}

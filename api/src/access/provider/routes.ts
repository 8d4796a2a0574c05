import type { Logger } from '@fisc/exchange';
import { Router, type CookieOptions, type Request } from 'express';
import { z } from 'zod';
import { HttpError, parseRequest } from '../../http/errors.js';
import { smallJson, type Door } from '../door.js';
import type { KnownUser } from '../signed-in.js';
import { startSignIn, verifiedEmail, type Challenge } from './oidc.js';

const callbackPath = '/auth/oidc/callback';
const cookieName = 'fisc.oidc';
const cookiePattern = /(?:^|; )fisc\.oidc=([\w-]+)/;
const tenMinutes = 10 * 60 * 1000;

const choice = z.object(
  {
    provider: z.int32('Name a provider.'),
    /** The console checks that it is one of its own pages before going there. */
    next: z.string().max(1000).catch('/'),
  },
  'Send JSON that names a provider.',
);

/** It lies sealed in a cookie, so only the browser that left can come back, to any process. */
interface Pending extends Challenge {
  readonly agencyId: number;
  readonly next: string;
  readonly until: number;
}

/** The sign-in page has the words for each. */
type Problem = 'expired' | 'failed' | 'unverified' | 'unknown';

export function providerRoutes(
  door: Door,
  { logger, publicUrl }: { logger: Logger; publicUrl?: string },
): Router {
  const { prisma, vault } = door.database;
  const cookie: CookieOptions = {
    httpOnly: true,
    sameSite: 'lax',
    secure: publicUrl?.startsWith('https:'),
    path: callbackPath,
  };

  const callbackOf = ({ headers }: Request): URL =>
    new URL(callbackPath, publicUrl ?? `http://${headers.host}`);

  /** The error's message alone: its cause may hold a token. */
  const report = (error: unknown): void =>
    logger.warn({ cause: (error as Error).message }, 'Signing in through a provider failed');

  function pendingOf({ headers }: Request): Pending | undefined {
    const sealed = Buffer.from(cookiePattern.exec(headers.cookie ?? '')?.[1] ?? '', 'base64url');
    try {
      const pending = JSON.parse(vault.open('sign-in', sealed).toString()) as Pending;
      return pending.until > door.clock().getTime() ? pending : undefined;
    } catch {
      return undefined;
    }
  }

  async function whoCameBack(request: Request, pending: Pending): Promise<KnownUser | Problem> {
    const { agencyId } = pending;
    const answer = callbackOf(request);
    answer.search = new URL(request.originalUrl, answer).search;
    const provider = await prisma.identityProvider.findUnique({ where: { agencyId } });
    if (!provider) return 'failed';
    let email;
    try {
      email = await verifiedEmail(vault, provider, answer, pending);
    } catch (error) {
      report(error);
      return 'failed';
    }
    if (!email) return 'unverified';
    const user = await door.personAt(email);
    // One agency's provider can claim any email, and vouches for no other agency's users.
    return user?.agencyId === agencyId ? user : 'unknown';
  }

  return Router()
    .get('/auth/oidc/providers', async (_request, reply) => {
      const providers = await prisma.identityProvider.findMany({ orderBy: { name: 'asc' } });
      reply.json(providers.map(({ agencyId, name }) => ({ id: agencyId, name })));
    })
    .post('/auth/oidc/start', smallJson, async (request, reply) => {
      const { provider: agencyId, next } = parseRequest(choice, request.body);
      const provider = await prisma.identityProvider.findUnique({ where: { agencyId } });
      if (!provider) throw new HttpError(404, 'There is no such provider.');
      const { url, challenge } = await startSignIn(vault, provider, callbackOf(request).href).catch(
        (error: unknown) => {
          report(error);
          throw new HttpError(502, `${provider.name} could not be reached. Ask an admin.`);
        },
      );
      const until = door.clock().getTime() + tenMinutes;
      const pending: Pending = { ...challenge, agencyId, next, until };
      const sealed = vault.seal('sign-in', JSON.stringify(pending)).toString('base64url');
      reply.cookie(cookieName, sealed, { ...cookie, maxAge: tenMinutes }).json({ url });
    })
    .get(callbackPath, async (request, reply) => {
      const pending = pendingOf(request);
      const user = pending ? await whoCameBack(request, pending) : 'expired';
      if (typeof user !== 'string') await door.letIn(reply, user, { isFederated: true });
      const provider = typeof user === 'string' ? user : 'done';
      const query = new URLSearchParams({ provider, next: pending?.next ?? '/' });
      reply.clearCookie(cookieName, cookie).redirect(`/login?${query}`);
    });
}

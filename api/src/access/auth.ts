import type { IncomingMessage } from 'node:http';
import type { Database } from '@fisc/db';
import type { BetterAuthPlugin } from 'better-auth';
import { prismaAdapter } from 'better-auth/adapters/prisma';
import { createAuthEndpoint } from 'better-auth/api';
import { setSessionCookie } from 'better-auth/cookies';
import { betterAuth } from 'better-auth/minimal';
import { fromNodeHeaders } from 'better-auth/node';
import { z } from 'zod';

const workingDayInSeconds = 12 * 60 * 60;

export interface OpenSession {
  readonly id: string;
  readonly userId: string;
  readonly isFederated: boolean;
}

/** All that Fisc asks of better-auth. Its own routes are never mounted, so no other is reachable. */
export interface Auth {
  /** For a user who has proved who they are. Gives the cookies to set. */
  startSession(request: IncomingMessage, session: Omit<OpenSession, 'id'>): Promise<string[]>;
  endSession(request: IncomingMessage): Promise<string[]>;
  sessionOf(request: IncomingMessage): Promise<OpenSession | undefined>;
}

/** A password, a second factor and a provider are each checked first, and all end here. */
const provenUsers = {
  id: 'proven-users',
  endpoints: {
    startSession: createAuthEndpoint(
      '/start-session',
      { method: 'POST', body: z.object({ userId: z.string(), isFederated: z.boolean() }) },
      async (call) => {
        const { userId, isFederated } = call.body;
        const { internalAdapter } = call.context;
        const user = await internalAdapter.findUserById(userId);
        if (!user) throw new Error(`User ${userId} is missing.`);
        const session = await internalAdapter.createSession(userId, false, { isFederated }, true);
        await setSessionCookie(call, { session, user });
        return call.json({});
      },
    ),
  },
} satisfies BetterAuthPlugin;

export function createAuth({ prisma, vault }: Database, publicUrl = 'http://localhost'): Auth {
  const { api } = betterAuth({
    database: prismaAdapter(prisma, { provider: 'postgresql' }),
    secret: vault.derive('sessions').toString('hex'),
    // Its scheme decides whether the cookie is Secure. Nothing depends on its host.
    baseURL: publicUrl,
    basePath: '/auth',
    telemetry: { enabled: false },
    // It would log each stale cookie as an error.
    logger: { disabled: true },
    session: {
      expiresIn: workingDayInSeconds,
      disableSessionRefresh: true,
      additionalFields: { isFederated: { type: 'boolean', input: false } },
    },
    account: { modelName: 'credential' },
    advanced: { cookiePrefix: 'fisc' },
    plugins: [provenUsers],
  });
  return {
    async startSession(request, body) {
      const headers = fromNodeHeaders(request.headers);
      const started = await api.startSession({ body, headers, returnHeaders: true });
      return started.headers.getSetCookie();
    },
    async endSession(request) {
      const headers = fromNodeHeaders(request.headers);
      return (await api.signOut({ headers, asResponse: true })).headers.getSetCookie();
    },
    sessionOf: async ({ headers }) =>
      (await api.getSession({ headers: fromNodeHeaders(headers) }))?.session,
  };
}

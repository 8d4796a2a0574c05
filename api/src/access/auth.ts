import { apiKey } from '@better-auth/api-key';
import type { Database } from '@fisc/db';
import { betterAuth } from 'better-auth/minimal';
import { prismaAdapter } from 'better-auth/adapters/prisma';

export const passwordLength = { least: 8, most: 128 };

const workingDayInSeconds = 12 * 60 * 60;

/** All that Fisc asks of better-auth. Its own routes are never mounted, so no other is reachable. */
export interface Auth {
  signIn(credentials: { email: string; password: string }, headers: Headers): Promise<Response>;
  signOut(headers: Headers): Promise<Response>;
  userIdOfSession(headers: Headers): Promise<string | undefined>;
  userIdOfKey(key: string): Promise<string | undefined>;
  createKey(userId: string): Promise<string>;
}

export function createAuth({ prisma, vault }: Database, publicUrl = 'http://localhost'): Auth {
  const { api } = betterAuth({
    database: prismaAdapter(prisma, { provider: 'postgresql' }),
    secret: vault.derive('sessions').toString('hex'),
    // Its scheme decides whether the cookie is Secure. Nothing depends on its host.
    baseURL: publicUrl,
    basePath: '/auth',
    telemetry: { enabled: false },
    // It would log each mistyped password and unknown key as an error.
    logger: { disabled: true },
    emailAndPassword: {
      enabled: true,
      disableSignUp: true,
      maxPasswordLength: passwordLength.most,
    },
    session: { expiresIn: workingDayInSeconds, disableSessionRefresh: true },
    account: { modelName: 'credential' },
    advanced: { cookiePrefix: 'fisc' },
    plugins: [
      apiKey({
        defaultPrefix: 'fisc_',
        rateLimit: { enabled: false },
        schema: { apikey: { modelName: 'apiKey' } },
      }),
    ],
  });
  return {
    signIn: (body, headers) => api.signInEmail({ body, headers, asResponse: true }),
    signOut: (headers) => api.signOut({ headers, asResponse: true }),
    userIdOfSession: async (headers) => (await api.getSession({ headers }))?.user.id,
    userIdOfKey: async (key) => (await api.verifyApiKey({ body: { key } })).key?.referenceId,
    createKey: async (userId) => (await api.createApiKey({ body: { userId } })).key,
  };
}

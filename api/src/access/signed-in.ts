import type { IncomingMessage } from 'node:http';
import type { Database, Prisma } from '@fisc/db';
import type { Auth, OpenSession } from './auth.js';

const known = { agency: true, mou: true, secondFactor: true } satisfies Prisma.UserInclude;

export type KnownUser = Prisma.UserGetPayload<{ include: typeof known }>;

/** Read anew for each request, so that a change to a user holds at once in every process. */
export function activeUser(
  { prisma }: Database,
  where: Prisma.UserWhereInput,
): Promise<KnownUser | null> {
  return prisma.user.findFirst({ where: { ...where, deactivatedAt: null }, include: known });
}

export interface SignedIn {
  readonly user: KnownUser;
  readonly session: OpenSession;
}

export async function signedIn(
  database: Database,
  auth: Auth,
  request: IncomingMessage,
): Promise<SignedIn | undefined> {
  const session = await auth.sessionOf(request);
  const user = session && (await activeUser(database, { id: session.userId }));
  return user ? { user, session } : undefined;
}

export type Step = 'new-password' | 'second-factor';

/** What a user must do before anything else. A provider answers for its own passwords and factors. */
export function stepDue({
  user,
  session,
}: {
  user: KnownUser;
  session: Pick<OpenSession, 'isFederated'>;
}): Step | null {
  if (session.isFederated) return null;
  if (user.mustSetPassword) return 'new-password';
  return user.needsSecondFactor && !user.secondFactor?.isConfirmed ? 'second-factor' : null;
}

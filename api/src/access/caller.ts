import type { IncomingMessage } from 'node:http';
import type { Database, User } from '@fisc/db';
import { ledgerOf, type Clock, type Ledger } from '@fisc/ledger';
import { fromNodeHeaders } from 'better-auth/node';
import { HttpError } from '../http/errors.js';
import type { Auth } from './auth.js';
import { denial, may, type Permission } from './permissions.js';

/** Who is asking, and the only ledger that they can reach. */
export interface Caller {
  readonly user: User;
  readonly by: 'key' | 'session';
  readonly ledger: Ledger;
}

/** Throws a 401 for a stranger, and a 403 for a role that lacks the permission. */
export type Admit = (request: IncomingMessage, permission?: Permission) => Promise<Caller>;

export function createAdmit(database: Database, auth: Auth, clock?: Clock): Admit {
  async function userIdOf({ headers }: IncomingMessage): Promise<string | undefined> {
    if (headers.authorization === undefined) return auth.userIdOfSession(fromNodeHeaders(headers));
    const key = /^Bearer +(\S+)$/i.exec(headers.authorization)?.[1];
    return key && auth.userIdOfKey(key);
  }

  return async (request, permission) => {
    const id = await userIdOf(request);
    const user =
      id && (await database.prisma.user.findUnique({ where: { id }, include: { agency: true } }));
    if (!user)
      throw new HttpError(401, 'Sign in, or send an API key as "Authorization: Bearer KEY".');
    if (permission && !may(user.role, permission)) throw new HttpError(403, denial(permission));
    return {
      user,
      by: request.headers.authorization === undefined ? 'session' : 'key',
      ledger: ledgerOf(database, user.agency, clock),
    };
  };
}

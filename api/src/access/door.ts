import type { Database, SecondFactor } from '@fisc/db';
import type { Clock } from '@fisc/ledger';
import express, { type Request, type Response as Reply } from 'express';
import { recordSignIn } from '../audit/sign-ins.js';
import type { Auth } from './auth.js';
import { createLimiter } from './limiter.js';
import { isPasswordOf } from './passwords/passwords.js';
import { takeCode } from './second-factor/codes.js';
import { activeUser, type KnownUser } from './signed-in.js';
import { email as emailAddress } from './users/new-user.js';

export const smallJson = express.json({ limit: '4kb' });

/** The ways of proving who one is, each behind its limit, for all the routes under `/auth`. */
export class Door {
  readonly #passwords;
  readonly #codes;

  constructor(
    readonly database: Database,
    readonly auth: Auth,
    readonly clock: Clock,
  ) {
    this.#passwords = createLimiter(database, 'password');
    this.#codes = createLimiter(database, 'code');
  }

  /** The active person with an email. A key's holder is no person. */
  async personAt(email: string): Promise<KnownUser | null> {
    const { data } = emailAddress.safeParse(email);
    return data ? activeUser(this.database, { email: data, apiKeys: { none: {} } }) : null;
  }

  /** The user whose email and password these are. */
  checkPassword(request: Request, email: string, password: string): Promise<KnownUser | null> {
    return this.#passwords({ address: request.ip ?? '', identity: email }, async () => {
      const user = await this.personAt(email);
      return (await isPasswordOf(this.database, user?.id, password)) ? user : null;
    });
  }

  /** A code is short, so wrong ones count against their user wherever they come from. */
  checkCode(factor: SecondFactor, code: string): Promise<boolean> {
    return this.#codes({ address: factor.userId, identity: '' }, () =>
      takeCode(this.database, factor, code, this.clock()),
    );
  }

  async letIn(
    reply: Reply,
    { id, email }: KnownUser,
    how: { isFederated: boolean },
  ): Promise<void> {
    await recordSignIn(this.database, reply.req, email, 'SIGN_IN');
    await this.database.prisma.user.update({ where: { id }, data: { lastSignInAt: this.clock() } });
    reply.append('Set-Cookie', await this.auth.startSession(reply.req, { userId: id, ...how }));
  }
}

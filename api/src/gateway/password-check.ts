import type { Database } from '@fisc/db';
import { authenticatePartner, type PartnerSession } from '@fisc/exchange';
import type { Clock } from '@fisc/ledger';
import { createLimiter } from '../access/limiter.js';

export type PasswordCheck = (given: {
  address: string;
  login: string;
  password: string;
}) => Promise<PartnerSession | undefined>;

/** A partner's sign-in on any channel. It throws `TooManyAttempts` after too many wrong passwords. */
export function createPasswordCheck(database: Database, clock?: Clock): PasswordCheck {
  const limit = createLimiter(database, 'gateway', { countsAfterwards: true });
  return ({ address, login, password }) =>
    limit({ address, identity: login.toLowerCase().slice(0, 100) }, () =>
      authenticatePartner(database, { login, password }, clock),
    );
}

import type { IncomingMessage } from 'node:http';
import { OutsideMou, underMou, type Database, type Mou, type User } from '@fisc/db';
import { ledgerOf, systemClock, todayOf, type Clock, type Ledger } from '@fisc/ledger';
import { HttpError } from '../http/errors.js';
import type { Auth } from './auth.js';
import { permissionsOfKey, useKey } from './keys/api-keys.js';
import { statusOn } from './mous/mou-commands.js';
import { permissionsUnderMou } from './mous/openings.js';
import { denial, may, permissionsOf, type Permission } from './permissions.js';
import { activeUser, signedIn, stepDue, type KnownUser, type Step } from './signed-in.js';

/** Who is asking, and the only ledger that they can reach. */
export interface Caller {
  readonly user: User;
  readonly by: 'key' | 'session';
  readonly permissions: readonly Permission[];
  readonly mou: Mou | null;
  /** Under an MOU, it holds what the MOU shows, and cannot be written to. */
  readonly ledger: Ledger;
  /** All of the agency's, whatever the MOU. What is read from it must not reach the caller. */
  readonly wholeLedger: Ledger;
}

/**
 * Throws a 401 for a stranger, and a 403 for a caller that lacks the permission. A caller under an
 * MOU gets a 403 too, unless the route says that it holds to MOUs.
 */
export type Admit = (
  request: IncomingMessage,
  permission?: Permission,
  route?: { readonly holdsMou: boolean },
) => Promise<Caller>;

type Identity = Pick<Caller, 'by' | 'permissions'> & { readonly user: KnownUser };

const steps: Record<Step, string> = {
  'new-password': 'Choose a password of your own first.',
  'second-factor': 'Set up an authenticator app first.',
};

function limitedBy(mou: Mou, caller: Caller): Caller {
  const { ledger, permissions } = caller;
  const status = statusOn(todayOf(ledger), mou);
  if (status !== 'IN_EFFECT') {
    const state = status === 'ENDED' ? 'has ended' : 'has not started yet';
    throw new HttpError(403, `Your MOU, “${mou.name}”, ${state}. Ask one of the agency's admins.`);
  }
  return {
    ...caller,
    permissions: permissionsUnderMou(permissions),
    ledger: { ...ledger, db: underMou(ledger.db, mou) },
  };
}

export function createAdmit(database: Database, auth: Auth, clock: Clock = systemClock): Admit {
  async function byKey(authorization: string): Promise<Identity | undefined> {
    const secret = /^Bearer +(\S+)$/i.exec(authorization)?.[1];
    const key = secret && (await useKey(database, secret, clock()));
    const user = key && (await activeUser(database, { id: key.referenceId }));
    return user ? { user, by: 'key', permissions: permissionsOfKey(user.role, key) } : undefined;
  }

  async function bySession(request: IncomingMessage): Promise<Identity | undefined> {
    const found = await signedIn(database, auth, request);
    if (!found) return undefined;
    const needs = stepDue(found);
    if (needs) throw new HttpError(403, steps[needs], { needs });
    return { user: found.user, by: 'session', permissions: permissionsOf(found.user.role) };
  }

  return async (request, permission, route) => {
    const { authorization } = request.headers;
    const identity = await (authorization === undefined
      ? bySession(request)
      : byKey(authorization));
    if (!identity)
      throw new HttpError(401, 'Sign in, or send an API key as "Authorization: Bearer KEY".');
    const { agency, mou } = identity.user;
    const ledger = ledgerOf(database, agency, clock);
    const whole = { ...identity, mou, ledger, wholeLedger: ledger };
    const caller = mou ? limitedBy(mou, whole) : whole;
    if (permission && !may(caller, permission))
      throw new HttpError(403, denial(permission, caller));
    if (mou && !route?.holdsMou) throw new OutsideMou(request.url ?? '');
    return caller;
  };
}

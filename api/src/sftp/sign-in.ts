import type { Database } from '@fisc/db';
import { partnerWithSshKey, type PartnerSession } from '@fisc/exchange';
import type { Clock } from '@fisc/ledger';
import ssh2, { type AuthContext, type PublicKeyAuthContext } from 'ssh2';
import { createPasswordCheck } from '../gateway/password-check.js';

export type SignIn = (context: AuthContext, address: string) => Promise<PartnerSession | undefined>;

/** A client first asks whether a key would do. Accepting that signs nobody in. */
export function isOnlyAsking(context: AuthContext): boolean {
  return context.method === 'publickey' && !context.signature;
}

function isSignedByKey({ key, blob, signature, hashAlgo }: PublicKeyAuthContext): boolean {
  const parsed = ssh2.utils.parseKey(key.data);
  if (parsed instanceof Error || !blob || !signature) return false;
  // It gives an Error, and not false, for a signature that it cannot read.
  return parsed.verify(blob, signature, hashAlgo) === true;
}

export function createSignIn(database: Database, clock?: Clock): SignIn {
  const check = createPasswordCheck(database, clock);
  return async (context, address) => {
    const login = context.username;
    if (context.method === 'password') return check({ address, login, password: context.password });
    if (context.method !== 'publickey') return undefined;
    const session = await partnerWithSshKey(database, { login, key: context.key.data }, clock);
    return session && (isOnlyAsking(context) || isSignedByKey(context)) ? session : undefined;
  };
}

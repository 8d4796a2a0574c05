import { createHash, randomBytes } from 'node:crypto';
import type { ApiKey, Database, Prisma, Role } from '@fisc/db';
import { z } from 'zod';
import { newRow } from '../passwords/passwords.js';
import { permissionsOf, type Permission } from '../permissions.js';

const prefix = 'fisc_';

/** Enough of a key to tell it from the agency's others. */
const startLength = prefix.length + 4;

/** A busy key would otherwise write its row on every request. */
const lastUseStepMs = 60_000;

/** A key is too long to guess, so its hash needs no salt and no slowness. */
function hashOf(key: string): string {
  return createHash('sha256').update(key).digest('base64url');
}

interface KeyTerms {
  readonly agencyId: number;
  readonly role: Role;
  readonly name?: string;
  readonly scope?: readonly Permission[];
  readonly expiresAt?: Date | null;
}

/** Each key is a user of its own, who has a role and authors actions but cannot sign in. */
export function newKey(
  { scope, expiresAt, name, ...terms }: KeyTerms,
  now: Date,
): { secret: string; holder: Prisma.UserUncheckedCreateInput } {
  const secret = prefix + randomBytes(32).toString('hex');
  const row = newRow(now);
  const key = {
    ...newRow(now),
    configId: 'default',
    key: hashOf(secret),
    start: secret.slice(0, startLength),
    enabled: true,
    permissions: scope && JSON.stringify(scope),
    expiresAt,
  };
  const holder = {
    ...row,
    ...terms,
    name: name ?? `API key ${row.id.slice(0, 8)}`,
    email: `${row.id}@keys.invalid`,
    apiKeys: { create: key },
  };
  return { secret, holder };
}

export type KeyStatus = 'ACTIVE' | 'EXPIRED' | 'REVOKED';

export function statusOf({ enabled, expiresAt }: ApiKey, now: Date): KeyStatus {
  if (enabled === false) return 'REVOKED';
  return expiresAt && expiresAt < now ? 'EXPIRED' : 'ACTIVE';
}

export function permissionsOfKey(role: Role, { permissions }: ApiKey): Permission[] {
  if (permissions === null) return permissionsOf(role);
  const scope = z.array(z.string()).parse(JSON.parse(permissions));
  return permissionsOf(role).filter((permission) => scope.includes(permission));
}

/** Finds a key that is in force, and notes that it was used. */
export async function useKey(
  { prisma }: Database,
  secret: string,
  now: Date,
): Promise<ApiKey | undefined> {
  const key = await prisma.apiKey.findUnique({ where: { key: hashOf(secret) } });
  if (!key || statusOf(key, now) !== 'ACTIVE') return undefined;
  if (now.getTime() - (key.lastRequest?.getTime() ?? 0) >= lastUseStepMs) {
    await prisma.apiKey.update({ where: { id: key.id }, data: { lastRequest: now } });
  }
  return key;
}

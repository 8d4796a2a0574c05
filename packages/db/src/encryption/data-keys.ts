import { randomBytes } from 'node:crypto';
import type pg from 'pg';
import type { Installation } from '../generated/prisma/client.js';
import type { Key } from './key.js';
import { keyLength, Vault } from './vault.js';

// The data is sealed by random keys, which the database keeps sealed by the agency's key. So that
// key changes with one row, and no guarded table is rewritten.

/** Oldest first. */
export type DataKeys = readonly [Uint8Array, ...Uint8Array[]];

type Wrapped = Pick<Installation, 'keyFingerprint' | 'dataKeys'>;

export function newDataKey(): Buffer {
  return randomBytes(keyLength);
}

export function wrap(dataKeys: DataKeys, key: Key): Wrapped {
  const sealed = new Vault(key.bytes).seal('data-keys', Buffer.concat(dataKeys));
  return { keyFingerprint: key.fingerprint, dataKeys: sealed };
}

export function unwrap({ dataKeys }: Wrapped, key: Key): DataKeys {
  // A database from before there were data keys.
  if (!dataKeys) return [key.bytes];
  const joined = new Vault(key.bytes).open('data-keys', dataKeys);
  const at = (place: number): Buffer => joined.subarray(place * keyLength, (place + 1) * keyLength);
  const laterCount = joined.length / keyLength - 1;
  return [at(0), ...Array.from({ length: laterCount }, (_, index) => at(index + 1))];
}

/** Puts a database under another key, with a new data key for what is sealed from then on. */
export async function changeKey(
  client: pg.ClientBase,
  installation: Installation,
  { from, to }: { from: Key; to: Key },
): Promise<void> {
  const { keyFingerprint, dataKeys } = wrap([...unwrap(installation, from), newDataKey()], to);
  // The old key is put away next, so this must be on disk whatever the server's habit.
  await client.query('SET synchronous_commit = on');
  await client.query(
    'UPDATE installation SET key_fingerprint = $1, data_keys = $2, key_rotated_at = now()',
    [keyFingerprint, dataKeys],
  );
}

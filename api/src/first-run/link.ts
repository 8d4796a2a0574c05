import { timingSafeEqual } from 'node:crypto';
import type { AgencyDb, Database } from '@fisc/db';

/** It follows from the key, so every process on every host knows it, and none has to store it. */
function secretOf({ vault }: Database): string {
  return vault.derive('set-up link').toString('base64url');
}

/** The secret is in the fragment, which a browser sends to no server, so no log can hold it. */
export function setUpLink(database: Database, address: string): string {
  return `${address.replace(/\/+$/, '')}/setup#${secretOf(database)}`;
}

export function isSetUpSecret(database: Database, given: string): boolean {
  const hashOf = (text: string): Uint8Array => database.vault.hash('sign-in', text);
  return timingSafeEqual(hashOf(given), hashOf(secretOf(database)));
}

/** Any user ends it for good, as does any API key, whose holder is a user. */
export async function awaitsSetUp(db: AgencyDb): Promise<boolean> {
  return (await db.user.findFirst({ select: { id: true } })) === null;
}

import { createHash, randomBytes } from 'node:crypto';
import type { Database, LocalityKey } from '@fisc/db';
import { command, found, input, ledgerOf, Refusal, type Clock, type Ledger } from '@fisc/ledger';
import { z } from 'zod';
import { isSelfAdministered, localityCoded } from './localities.js';

export const localityKeyPrefix = 'fisc_locality_';

function hashOf(key: string): Buffer<ArrayBuffer> {
  return createHash('sha256').update(key).digest();
}

/** A locality may hold several keys, so that it can change to a new one without a gap. */
export const issueLocalityKey = command({
  kind: 'issueLocalityKey',
  issues: 'locality-key',
  input: z.object({ locality: input.text(40) }),
  async run(books, given) {
    const { db, agency, author, now } = books;
    const locality = await localityCoded(books, given.locality);
    const { code, name } = locality;
    // One that the state has taken over may still fetch what was written for it.
    if (
      !isSelfAdministered(locality) &&
      !(await db.localityExport.findFirst({ where: { locality: code } }))
    ) {
      const message = `The state administers the taxes of ${name}, so it has no exports to fetch.`;
      throw new Refusal('NOT_ALLOWED', message, 'locality');
    }
    const secret = localityKeyPrefix + randomBytes(32).toString('hex');
    await db.localityKey.create({
      data: {
        ...{
          agencyId: agency.id,
          locality: code,
          hash: hashOf(secret),
          lastFour: secret.slice(-4),
        },
        ...{ issuedAt: now, issuedBy: author.name },
      },
    });
    return {
      secret,
      summary: [`Issues a key with which ${name} (${code}) can fetch its exports.`],
    };
  },
});

export const revokeLocalityKey = command({
  kind: 'revokeLocalityKey',
  input: z.object({ keyId: input.id }),
  async run({ db, now }, { keyId: id }) {
    const key = found(await db.localityKey.findFirst({ where: { id } }), 'key', 'keyId');
    const { count } = await db.localityKey.updateMany({
      where: { id, revokedAt: null },
      data: { revokedAt: now },
    });
    if (count === 0) throw new Refusal('ALREADY_DONE', 'The key is already revoked.');
    return {
      summary: [`Revokes the key of locality ${key.locality} that ends in ${key.lastFour}.`],
    };
  },
});

/** A locality that has shown its key, and the ledger of the agency that issued it. */
export interface KeyHolder {
  readonly key: LocalityKey;
  readonly ledger: Ledger;
}

export async function holderOfKey(
  database: Database,
  secret: string,
  clock?: Clock,
): Promise<KeyHolder | undefined> {
  const { prisma } = database;
  const key = await prisma.localityKey.findUnique({
    where: { hash: hashOf(secret), revokedAt: null },
  });
  if (!key) return undefined;
  const agency = await prisma.agency.findUniqueOrThrow({ where: { id: key.agencyId } });
  return { key, ledger: ledgerOf(database, agency, clock) };
}

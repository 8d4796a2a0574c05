import type { Agency, PgpKey } from '@fisc/db';
import { command, Refusal, type Ledger } from '@fisc/ledger';
import type { PrivateKey } from 'openpgp';
import { z } from 'zod';

const refusal = (message: string): Refusal => new Refusal('INVALID_INPUT', message, 'privateKey');

async function readPrivateKey(key: string | Uint8Array): Promise<PrivateKey> {
  const pgp = await import('openpgp');
  const text = Buffer.from(key).toString('latin1');
  const reading = text.includes('-----BEGIN PGP')
    ? pgp.readPrivateKey({ armoredKey: text })
    : pgp.readPrivateKey({ binaryKey: Buffer.from(key) });
  return reading.catch(() => {
    throw refusal('This is not a PGP private key. Export one with "gpg --export-secret-keys".');
  });
}

/** An armored private key. It is RSA, which every bank's software can encrypt to. */
export async function newPgpKey({ name }: Agency): Promise<string> {
  const { generateKey } = await import('openpgp');
  return (await generateKey({ type: 'rsa', rsaBits: 3072, userIDs: { name } })).privateKey;
}

/** An exported private key, armored or not, as `addPgpKey` takes it. */
export async function unlockPgpKey(exported: Uint8Array, passphrase?: string): Promise<string> {
  const { decryptKey } = await import('openpgp');
  const privateKey = await readPrivateKey(exported);
  if (privateKey.isDecrypted()) return privateKey.armor();
  if (passphrase === undefined) throw refusal('This key has a passphrase. Give it too.');
  const unlocked = await decryptKey({ privateKey, passphrase }).catch(() => {
    throw refusal('The passphrase does not unlock this key.');
  });
  return unlocked.armor();
}

export const addPgpKey = command({
  kind: 'addPgpKey',
  input: z.object({ privateKey: z.string().max(100_000) }),
  async run({ db, agency, vault }, { privateKey }) {
    const key = await readPrivateKey(privateKey);
    if (!key.isDecrypted()) throw refusal('Unlock the key first.');
    await key.getEncryptionKey().catch(() => {
      throw refusal(
        'Nothing can be encrypted to this key: it has expired, is weak, or only signs.',
      );
    });
    const fingerprint = key.getFingerprint().toUpperCase();
    const publicKey = key.toPublic().armor();
    const sealedPrivateKey = vault.seal('pgp-key', key.write());
    await db.pgpKey.create({
      data: { agencyId: agency.id, fingerprint, publicKey, sealedPrivateKey },
    });
    return { summary: [`Gives ${agency.name} the PGP key ${fingerprint}.`] };
  },
});

/** The one that partners should encrypt to. */
export function publicPgpKey({
  db,
}: Ledger): Promise<Pick<PgpKey, 'fingerprint' | 'publicKey'> | null> {
  const select = { fingerprint: true, publicKey: true };
  return db.pgpKey.findFirst({ select, orderBy: { id: 'desc' } });
}

import type { Transmission } from '@fisc/db';
import type { Books } from '@fisc/ledger';
import type { Finding } from '@fisc/programs';
import { findingOf } from '../intake/tally.js';
import { storeSealedFile } from '../outbound/sealed-file.js';
import { fileSizeLimit, storedSource } from '../transmissions/stored-file.js';
import { encryptionOf } from './detect.js';

/** Records padded with blanks shrink far less than this, and a file made to fill a disk, more. */
const expansionLimit = 500;
const alwaysAllowed = 8 * 2 ** 20;

export interface Opened {
  /** As intake should know it: without ".pgp" on its name. */
  readonly transmission: Transmission;
  /** Why it cannot be read. */
  readonly fault?: Finding;
}

/** If a file is PGP, stores what it holds beside it. From then on, `storedSource` gives that. */
export async function decryptIfNeeded(books: Books, transmission: Transmission): Promise<Opened> {
  const { db, agency, vault } = books;
  const source = storedSource(books, db, transmission.id);
  const encryption = await encryptionOf(source);
  if (!encryption) return { transmission };
  const keys = await db.pgpKey.findMany({ orderBy: { id: 'desc' } });
  if (keys.length === 0) {
    const message = `The file is encrypted with PGP, but ${agency.name} has no PGP key. Send it unencrypted, or ask the agency for a key.`;
    return { transmission, fault: findingOf({ code: 'pgp.no-key', message }) };
  }

  const { plaintextOf, Undecryptable } = await import('./plaintext.js');
  const fileName = transmission.fileName.replace(/(?<=.)\.(?:pgp|gpg|asc)$/i, '');
  const plaintext = plaintextOf({
    source,
    isArmored: encryption === 'armored',
    privateKeys: keys.map(({ sealedPrivateKey }) => vault.open('pgp-key', sealedPrivateKey)),
    limit: Math.min(fileSizeLimit, Math.max(alwaysAllowed, transmission.size * expansionLimit)),
  });
  await db.$executeRaw`SAVEPOINT decryption`;
  try {
    const { id: fileId } = await storeSealedFile(books, fileName, plaintext);
    await db.decryption.create({
      data: { agencyId: agency.id, transmissionId: transmission.id, fileId },
    });
    await db.$executeRaw`RELEASE SAVEPOINT decryption`;
    return { transmission: { ...transmission, fileName } };
  } catch (error) {
    if (!(error instanceof Undecryptable)) throw error;
    await db.$executeRaw`ROLLBACK TO SAVEPOINT decryption`;
    return { transmission, fault: findingOf({ code: error.code, message: error.message }) };
  }
}

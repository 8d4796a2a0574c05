import type { SealedFile } from '@fisc/db';
import type { Books, Ledger } from '@fisc/ledger';
import type { Source } from '@fisc/programs';
import { inChunks } from '../transmissions/stored-file.js';

type Text = Iterable<string | Uint8Array> | AsyncIterable<string | Uint8Array>;

async function* bytesOf(text: Text): AsyncGenerator<Buffer> {
  for await (const piece of text) yield Buffer.from(piece);
}

/** Stores a file that Fisc wrote, as it is written, in the caller's transaction. */
export async function storeSealedFile(
  { db, agency, vault, now }: Pick<Books, 'db' | 'agency' | 'vault' | 'now'>,
  fileName: string,
  text: Text,
): Promise<SealedFile> {
  const { id } = await db.sealedFile.create({
    data: { agencyId: agency.id, fileName, size: 0, createdAt: now },
  });
  let [size, position] = [0, 0];
  for await (const chunk of inChunks(bytesOf(text))) {
    size += chunk.length;
    await db.$executeRaw`
      INSERT INTO sealed_chunk (agency_id, file_id, position, sealed)
      VALUES (${agency.id}, ${id}, ${position++},
        decode(${vault.seal('file', chunk).toString('base64')}, 'base64'))`;
  }
  return db.sealedFile.update({ where: { id }, data: { size } });
}

export function sealedSource(
  { db, agency, vault }: Pick<Ledger | Books, 'db' | 'agency' | 'vault'>,
  fileId: bigint,
): Source {
  return async function* () {
    for (let position = 0; ; position++) {
      const [chunk] = await db.$queryRaw<{ sealed: string }[]>`
        SELECT encode(sealed, 'hex') AS sealed FROM sealed_chunk
        WHERE agency_id = ${agency.id} AND file_id = ${fileId} AND position = ${position}`;
      if (!chunk) return;
      yield vault.open('file', Buffer.from(chunk.sealed, 'hex'));
    }
  };
}

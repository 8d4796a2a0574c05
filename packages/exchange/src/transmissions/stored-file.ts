import type { AgencyDb, Transmission } from '@fisc/db';
import { Refusal, type Ledger } from '@fisc/ledger';
import { inspectPlain } from '@fisc/programs';
import type { LineRange, Source, SourceLine } from '@fisc/programs';
import { programThatRead } from '../agencies/agency-programs.js';
import { namesAsSent } from './file-names.js';

/** About five million ACH payments with their addenda. */
export const fileSizeLimit = 1024 ** 3;

export const chunkSize = 512 * 1024;

export async function* inChunks(
  bytes: AsyncIterable<Uint8Array> | Iterable<Uint8Array>,
): AsyncGenerator<Buffer> {
  let held: Uint8Array[] = [];
  let length = 0;
  for await (const piece of bytes) {
    held.push(piece);
    length += piece.length;
    if (length < chunkSize) continue;
    const joined = Buffer.concat(held);
    const whole = length - (length % chunkSize);
    for (let at = 0; at < whole; at += chunkSize) yield joined.subarray(at, at + chunkSize);
    [held, length] = [[joined.subarray(whole)], length - whole];
  }
  if (length > 0) yield Buffer.concat(held);
}

// Chunks go as text, since Prisma would copy each through several encodings of its own.

/** Seals and stores a file's bytes as they come, and gives their number. */
export async function storeBytes(
  { agency, vault }: Ledger,
  db: AgencyDb,
  transmissionId: bigint,
  bytes: AsyncIterable<Uint8Array>,
): Promise<number> {
  let [size, position] = [0, 0];
  for await (const chunk of inChunks(bytes)) {
    size += chunk.length;
    if (size > fileSizeLimit) {
      throw new Refusal('INVALID_INPUT', 'The file is larger than 1 GB. Send it in parts.', 'file');
    }
    const sealed = vault.seal('file', chunk).toString('base64');
    await db.$executeRaw`
      INSERT INTO transmission_chunk (agency_id, transmission_id, position, sealed)
      VALUES (${agency.id}, ${transmissionId}, ${position++}, decode(${sealed}, 'base64'))`;
  }
  return size;
}

/** The file as intake reads it: what came, or if that was decrypted, what it held. */
export function storedSource(
  { agency, vault }: Pick<Ledger, 'agency' | 'vault'>,
  db: AgencyDb,
  transmissionId: bigint,
): Source {
  return async function* () {
    for (let position = 0; ; position++) {
      const [chunk] = await db.$queryRaw<{ sealed: string }[]>`
        SELECT encode(sealed, 'hex') AS sealed FROM transmission_chunk
        WHERE agency_id = ${agency.id} AND transmission_id = ${transmissionId} AND position = ${position}
          AND NOT EXISTS (SELECT FROM decryption WHERE transmission_id = ${transmissionId})
        UNION ALL
        SELECT encode(sealed, 'hex') FROM decryption JOIN sealed_chunk USING (agency_id, file_id)
        WHERE agency_id = ${agency.id} AND transmission_id = ${transmissionId} AND position = ${position}`;
      if (!chunk) return;
      yield vault.open('file', Buffer.from(chunk.sealed, 'hex'));
    }
  };
}

export async function sourceLines(
  ledger: Ledger,
  file: Transmission,
  range: LineRange,
): Promise<SourceLine[]> {
  const source = storedSource(ledger, ledger.db, file.id);
  const reader = await programThatRead(ledger, file);
  const { filer } = namesAsSent(ledger.vault, file);
  const asSent = { ...range, settings: reader?.settings, filer };
  return reader?.program.inspect(source, asSent) ?? inspectPlain(source, range);
}

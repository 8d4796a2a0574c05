import { withBulk, type AgencyDb, type Transmission } from '@fisc/db';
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
    await withBulk(
      vault.seal('file', chunk),
      (sealed) => db.$executeRaw`
        INSERT INTO transmission_chunk (agency_id, transmission_id, position, sealed)
        VALUES (${agency.id}, ${transmissionId}, ${position++}, ${sealed})`,
    );
  }
  return size;
}

interface StoredChunk {
  readonly bytes: Buffer;
  readonly isLast: boolean;
}

/** The file as intake reads it: what came, or if that was decrypted, what it held. */
export function storedSource(
  { agency, vault }: Pick<Ledger, 'agency' | 'vault'>,
  db: AgencyDb,
  transmissionId: bigint,
): Source {
  async function chunkAt(position: number): Promise<StoredChunk | undefined> {
    // It comes as text, since Prisma would copy bytes through several encodings of its own.
    const [chunk] = await db.$queryRaw<{ sealed: string; isLast: boolean }[]>`
      WITH near AS (
        SELECT position, sealed FROM transmission_chunk
        WHERE agency_id = ${agency.id} AND transmission_id = ${transmissionId}
          AND position IN (${position}, ${position + 1})
          AND NOT EXISTS (SELECT FROM decryption WHERE transmission_id = ${transmissionId})
        UNION ALL
        SELECT position, sealed FROM decryption JOIN sealed_chunk USING (agency_id, file_id)
        WHERE agency_id = ${agency.id} AND transmission_id = ${transmissionId}
          AND position IN (${position}, ${position + 1}))
      SELECT encode(sealed, 'base64') AS sealed, (SELECT count(*) = 1 FROM near) AS "isLast"
      FROM near WHERE position = ${position}`;
    if (!chunk) return undefined;
    return { bytes: vault.open('file', Buffer.from(chunk.sealed, 'base64')), isLast: chunk.isLast };
  }

  // Each program that is asked whether it knows the file reads its start.
  let first: StoredChunk | undefined;
  return async function* () {
    let chunk = (first ??= await chunkAt(0));
    for (let position = 1; chunk; position++) {
      yield chunk.bytes;
      chunk = chunk.isLast ? undefined : await chunkAt(position);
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

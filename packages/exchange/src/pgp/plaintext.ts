import { Readable } from 'node:stream';
import type { Source } from '@fisc/programs';
import * as pgp from 'openpgp';

/** The file's own fault, which trying again cannot mend. */
export class Undecryptable extends Error {
  constructor(
    readonly code: string,
    message: string,
  ) {
    super(message);
  }
}

export interface EncryptedFile {
  readonly source: Source;
  readonly isArmored: boolean;
  /** Unlocked, and the newest first. */
  readonly privateKeys: readonly Uint8Array[];
  /** The most bytes that it may hold. */
  readonly limit: number;
}

/** A small piece can only inflate so far before the limit is looked at. */
const pieceSize = 16 * 1024;

function checkAddressee(
  message: pgp.Message<pgp.MaybeStream<string | Uint8Array>>,
  keys: pgp.Key[],
): void {
  const given = message.getEncryptionKeyIDs();
  const own = keys.flatMap((key) => key.getKeyIDs());
  // A sender may hide whom a file is for.
  const isOurs = (id: pgp.KeyID): boolean =>
    /^0+$/.test(id.toHex()) || own.some((each) => each.equals(id));
  if (given.some(isOurs)) return;
  const [first] = given;
  const lock = first ? `for the key ${first.toHex().toUpperCase()}` : 'with a passphrase';
  const fingerprint = keys[0]?.getFingerprint().toUpperCase();
  throw new Undecryptable(
    'pgp.wrong-key',
    `The file is encrypted ${lock}. Encrypt it with the agency's public key, ${fingerprint}, and send it again.`,
  );
}

function faultOf(error: unknown, limit: number): Undecryptable {
  if (error instanceof Undecryptable) return error;
  if (!/Maximum decompressed/i.test(String(error))) {
    return new Undecryptable(
      'pgp.damaged',
      'The file cannot be decrypted: it was changed or cut short after it was encrypted, or has no integrity check. Encrypt it again, and send it as binary.',
    );
  }
  return new Undecryptable(
    'pgp.too-large',
    `The file expands to more than ${Math.floor(limit / 2 ** 20)} MB. Encrypt it without compression, or send it in parts.`,
  );
}

/** Tampering shows only at the end, so the caller must undo its work if this throws. */
export async function* plaintextOf(file: EncryptedFile): AsyncGenerator<Uint8Array> {
  const { source, isArmored, privateKeys, limit } = file;
  const keys = await Promise.all(privateKeys.map((binaryKey) => pgp.readPrivateKey({ binaryKey })));
  let ownFailure: Error | undefined;
  async function* pieces(): AsyncGenerator<Uint8Array | string> {
    const decoder = new TextDecoder();
    try {
      for await (const chunk of source()) {
        for (let at = 0; at < chunk.length; at += pieceSize) {
          const piece = new Uint8Array(chunk.subarray(at, at + pieceSize));
          yield isArmored ? decoder.decode(piece, { stream: true }) : piece;
        }
      }
    } catch (error) {
      throw (ownFailure = error as Error);
    }
  }

  const config = { allowUnauthenticatedStream: true, maxDecompressedMessageSize: limit };
  const input = Readable.from(pieces());
  try {
    // Its types for streams are in a package that it does not install, so they are stated here.
    const stream: unknown = Readable.toWeb(input);
    const message = await (isArmored
      ? pgp.readMessage({ armoredMessage: stream as string, config })
      : pgp.readMessage({ binaryMessage: stream as Uint8Array, config }));
    checkAddressee(message, keys);
    const decrypted = await pgp.decrypt({
      message,
      decryptionKeys: keys,
      format: 'binary',
      config,
    });
    yield* decrypted.data as AsyncIterable<Uint8Array>;
  } catch (error) {
    throw ownFailure ?? faultOf(error, limit);
  } finally {
    input.destroy();
  }
}

import type { SealedFile } from '@fisc/db';
import { IncomingUpload, rangeReader, type PartnerSession } from '@fisc/exchange';
import { Refusal } from '@fisc/ledger';

/** A file, or without a size, a folder. */
export interface Entry {
  readonly name: string;
  readonly size?: number;
  readonly changedAt: Date;
}

/** Something that a client has open. It has only the methods that make sense for it. */
export interface Handle {
  entry(): Entry;
  list?(): Entry[];
  read?(start: number, length: number): Promise<Buffer>;
  write?(start: number, bytes: Buffer): Promise<void>;
  /** The client has said how large the file will be. */
  expect?(size: number): void;
  close?(): Promise<void>;
  /** The session ended while it was open. */
  abandon?(): Promise<void>;
}

const entriesAtOnce = 100;

export function listing(folder: Entry, entries: Entry[]): Handle {
  return { entry: () => folder, list: () => entries.splice(0, entriesAtOnce) };
}

/** Calls `collected` on closing, if every byte was read. */
export function download(
  session: PartnerSession,
  file: SealedFile,
  entry: Entry,
  collected: () => Promise<void>,
): Handle {
  const readRange = rangeReader(session, file);
  const ahead = new Map<number, number>();
  let readUpTo = 0;
  return {
    entry: () => entry,
    async read(start, length) {
      const bytes = await readRange(start, length);
      if (bytes.length > 0) ahead.set(start, start + bytes.length);
      for (const [first, end] of [...ahead].sort(([a], [b]) => a - b)) {
        if (first > readUpTo) break;
        readUpTo = Math.max(readUpTo, end);
        ahead.delete(first);
      }
      return bytes;
    },
    close: async () => (readUpTo >= file.size ? collected() : undefined),
  };
}

/** Calls `complete` on closing, unless a write failed or the size is not the one expected. */
export function upload(
  session: PartnerSession,
  name: string,
  complete: (incoming: IncomingUpload) => Promise<void>,
): Handle {
  const incoming = new IncomingUpload(session);
  let expected = 0;
  let failure: Error | undefined;
  return {
    entry: () => ({ name, size: incoming.size, changedAt: session.ledger.clock() }),
    expect: (size) => void (expected = size),
    async write(start, bytes) {
      if (failure) throw failure;
      // A copy, so that a few bytes do not keep a whole packet in memory.
      await incoming.write(start, Buffer.from(bytes)).catch((error: Error) => {
        throw (failure = error);
      });
    },
    async close() {
      try {
        if (failure) throw failure;
        if (expected > 0 && expected !== incoming.size) {
          const message = `${incoming.size} of ${expected} bytes came. Nothing was stored.`;
          throw new Refusal('INVALID_INPUT', message);
        }
        await complete(incoming);
      } finally {
        await incoming.discard();
      }
    },
    abandon: () => incoming.discard(),
  };
}

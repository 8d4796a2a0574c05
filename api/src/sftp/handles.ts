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

/** Bytes that have been read, with no gap. */
interface Run {
  readonly start: number;
  readonly end: number;
}

const runLimit = 1_000;

function joined(runs: readonly Run[], added: Run): Run[] {
  const isApart = ({ start, end }: Run): boolean => end < added.start || start > added.end;
  const touching = [added, ...runs.filter((run) => !isApart(run))];
  const start = Math.min(...touching.map((run) => run.start));
  return [...runs.filter(isApart), { start, end: Math.max(...touching.map((run) => run.end)) }];
}

/** Calls `collected` on closing, if every byte was read. */
export function download(
  session: PartnerSession,
  file: SealedFile,
  entry: Entry,
  collected: () => Promise<void>,
): Handle {
  const readRange = rangeReader(session, file);
  let runs: Run[] = [];
  return {
    entry: () => entry,
    async read(start, length) {
      if (runs.length > runLimit)
        throw new Refusal('NOT_ALLOWED', 'The file is read in too many pieces. Read it in order.');
      const bytes = await readRange(start, length);
      if (bytes.length > 0) runs = joined(runs, { start, end: start + bytes.length });
      return bytes;
    },
    async close() {
      const readUpTo = runs.find(({ start }) => start === 0)?.end ?? 0;
      if (readUpTo >= file.size) await collected();
    },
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

import type { SealedFile } from '@fisc/db';
import type { Ledger } from '@fisc/ledger';
import type { LineRange, Source, SourceLine } from '@fisc/programs';
import type { Caller } from '../access/caller.js';
import { may, type Permission } from '../access/permissions.js';
import type { Where } from '../graphql/models.js';

/** Who may see one kind of the files that Fisc writes. */
export interface Sharing {
  /** Picks out the files of this kind, as `{ acknowledgment: { isNot: null } }` does. */
  readonly where: Where<'SealedFile'>;
  /** Needed to read one with its numbers masked. */
  readonly read: Permission;
  /** Any of these allows a download, and its lines unmasked. */
  readonly download: readonly [Permission, ...Permission[]];
  /** Names and masks its fields. Without it, whatever could be a TIN is masked. */
  readonly inspect?: (
    source: Source,
    range: LineRange,
    about: { file: SealedFile; ledger: Ledger },
  ) => Promise<SourceLine[]>;
}

const sharings: Sharing[] = [];

/** Until the feature that writes a kind of file calls this, nobody can read those files. */
export function shareSealedFiles(sharing: Sharing): void {
  sharings.push(sharing);
}

export interface SharedFile {
  readonly file: SealedFile;
  readonly sharing: Sharing;
}

/** One answer for each id, in order. */
export async function findShared(
  { db }: Ledger,
  ids: readonly bigint[],
): Promise<(SharedFile | undefined)[]> {
  const found = new Map<bigint, SharedFile>();
  for (const sharing of sharings) {
    const wanted = ids.filter((id) => !found.has(id));
    if (wanted.length === 0) break;
    const files = await db.sealedFile.findMany({
      where: { AND: [{ id: { in: wanted } }, sharing.where] },
    });
    for (const file of files) found.set(file.id, { file, sharing });
  }
  return ids.map((id) => found.get(id));
}

export function mayDownload(caller: Caller, { download }: Sharing): boolean {
  return download.some((permission) => may(caller, permission));
}

import { posix } from 'node:path';
import type { PartnerMode, SealedFile } from '@fisc/db';

/** The home folder, one of its two boxes, or a file in one. */
export interface Place {
  readonly box?: 'inbox' | 'outbox';
  readonly name?: string;
}

/** Its name tells the filer which mode the password or key has. */
function homeOf(mode: PartnerMode): string {
  return `/${mode.toLowerCase()}`;
}

/** The root is another name for the home. The other mode's home does not exist. */
export function placeOf(path: string, mode: PartnerMode): Place | undefined {
  const home = homeOf(mode);
  const parts = posix.resolve(home, path).split('/').filter(Boolean);
  const [box, name, ...deeper] = `/${parts[0]}` === home ? parts.slice(1) : parts;
  if (box === undefined) return {};
  const isSound = deeper.length === 0 && !/^.{256}|\p{Cc}/u.test(name ?? '');
  return (box === 'inbox' || box === 'outbox') && isSound ? { box, name } : undefined;
}

export function pathOf({ box, name }: Place, mode: PartnerMode): string {
  return posix.join(homeOf(mode), box ?? '', name ?? '');
}

/** What clients call a file until it is whole. */
export function isTemporary(name: string): boolean {
  return /^[.~]|\.(?:part|filepart|partial|tmp|temp|writing|uploading)$/i.test(name);
}

/** Two answers may have one name, so the id goes before the extension: `june.txt.17.ack`. */
export function outboxName({ id, fileName }: SealedFile): string {
  const safe = fileName.replace(/[^\w.-]/g, '_').slice(-200);
  const { name, ext } = posix.parse(safe.replace(/^[.-]/, '_'));
  return `${name}.${id}${ext || '.txt'}`;
}

export function fileIdIn(name: string): bigint | undefined {
  const [, id] = /\.(\d{1,18})\.[^.]*$/.exec(name) ?? [];
  return id === undefined ? undefined : BigInt(id);
}

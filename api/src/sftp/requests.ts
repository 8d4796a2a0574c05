import { constants } from 'node:fs';
import type { Socket } from 'node:net';
import type { Logger } from '@fisc/exchange';
import { comingFrom, Refusal } from '@fisc/ledger';
import ssh2, { type Attributes, type FileEntry, type SFTPWrapper } from 'ssh2';
import { reportFault } from '../http/faults.js';
import { Backlog } from './backlog.js';
import type { Folders } from './folders.js';
import type { Entry, Handle } from './handles.js';

const { OPEN_MODE, STATUS_CODE } = ssh2.utils.sftp;

const handleLimit = 32;
const longestRead = 256 * 1024;

const statuses: Partial<Record<Refusal['code'], number>> = {
  NOT_FOUND: STATUS_CODE.NO_SUCH_FILE,
  NOT_ALLOWED: STATUS_CODE.PERMISSION_DENIED,
};

function attributesOf({ size, changedAt }: Entry): Attributes {
  const mtime = Math.floor(changedAt.getTime() / 1000);
  const mode = size === undefined ? constants.S_IFDIR | 0o700 : constants.S_IFREG | 0o600;
  return { mode, size: size ?? 0, uid: 0, gid: 0, atime: mtime, mtime };
}

function listed(entry: Entry): FileEntry {
  const { name, size, changedAt } = entry;
  const [, day, month, , time = ''] = changedAt.toUTCString().split(' ');
  const mode = size === undefined ? 'drwx------' : '-rw-------';
  const facts = `${mode} 1 fisc fisc ${`${size ?? 0}`.padStart(10)} ${month} ${day}`;
  const longname = `${facts} ${time.slice(0, 5)} ${name}`;
  return { filename: name, longname, attrs: attributesOf(entry) };
}

function unfit(): never {
  throw new Refusal('NOT_ALLOWED', 'The file is not open for that.');
}

export type OpenHandles = Map<string, Handle>;

interface Channel {
  readonly socket: Socket;
  readonly idle: NodeJS.Timeout;
  readonly logger: Logger;
  readonly handles: OpenHandles;
}

/** Answers a channel's requests one at a time. It resolves once the channel has ended and is tidied. */
export async function serveRequests(
  sftp: SFTPWrapper,
  folders: Folders,
  { socket, idle, logger, handles }: Channel,
): Promise<void> {
  const backlog = new Backlog(sftp, socket, logger);
  let lastHandle = 0;

  function on<Given extends unknown[]>(
    request: string,
    answer: (id: number, ...given: Given) => unknown,
  ): void {
    sftp.on(request, (id: number, ...given: Given) => {
      idle.refresh();
      backlog.add(given, async () => {
        try {
          await comingFrom(socket.remoteAddress, () => answer(id, ...given));
        } catch (error) {
          if (error instanceof Refusal)
            sftp.status(id, statuses[error.code] ?? STATUS_CODE.FAILURE, error.message);
          else sftp.status(id, STATUS_CODE.FAILURE, reportFault(error, logger));
        }
      });
    });
  }

  const done = (id: number): void => sftp.status(id, STATUS_CODE.OK);
  const handleOf = (name: Buffer): Handle => handles.get(name.toString()) ?? unfit();
  function give(id: number, handle: Handle): void {
    if (handles.size >= handleLimit) throw new Refusal('NOT_ALLOWED', 'Too many files are open.');
    const name = `${++lastHandle}`;
    handles.set(name, handle);
    sftp.handle(id, Buffer.from(name));
  }

  on('REALPATH', (id, path: string) => {
    const real = folders.realPath(path);
    sftp.name(id, [{ filename: real, longname: real, attrs: {} as Attributes }]);
  });
  for (const request of ['STAT', 'LSTAT'])
    on(request, async (id, path: string) => sftp.attrs(id, attributesOf(await folders.stat(path))));
  on('FSTAT', (id, name: Buffer) => sftp.attrs(id, attributesOf(handleOf(name).entry())));
  on('OPENDIR', async (id, path: string) => give(id, await folders.openFolder(path)));
  on('READDIR', (id, name: Buffer) => {
    const entries = handleOf(name).list?.() ?? unfit();
    if (entries.length > 0) sftp.name(id, entries.map(listed));
    else sftp.status(id, STATUS_CODE.EOF);
  });
  on('OPEN', async (id, path: string, flags: number, { size }: Partial<Attributes>) => {
    const isWriting = flags & OPEN_MODE.WRITE;
    const handle = isWriting ? folders.openToWrite(path) : await folders.openToRead(path);
    if (size) handle.expect?.(size);
    give(id, handle);
  });
  on('READ', async (id, name: Buffer, start: number, length: number) => {
    const bytes = await (handleOf(name).read?.(start, Math.min(length, longestRead)) ?? unfit());
    if (bytes.length > 0) sftp.data(id, bytes);
    else sftp.status(id, STATUS_CODE.EOF);
  });
  on('WRITE', async (id, name: Buffer, start: number, bytes: Buffer) => {
    await (handleOf(name).write?.(start, bytes) ?? unfit());
    done(id);
  });
  on('CLOSE', async (id, name: Buffer) => {
    const handle = handleOf(name);
    try {
      await handle.close?.();
    } finally {
      handles.delete(name.toString());
    }
    done(id);
  });
  on('RENAME', (id, from: string, to: string) => folders.rename(from, to).then(() => done(id)));
  on('REMOVE', (id, path: string) => folders.remove(path).then(() => done(id)));
  // Times and permissions mean nothing here, but clients fail if they cannot set them.
  on('SETSTAT', (id, path: string) => {
    folders.realPath(path);
    done(id);
  });
  on('FSETSTAT', (id, name: Buffer, { size }: Partial<Attributes>) => {
    if (size) handleOf(name).expect?.(size);
    done(id);
  });
  // ssh2 would answer these itself, whether or not the client reads.
  for (const request of ['MKDIR', 'RMDIR', 'READLINK', 'SYMLINK', 'EXTENDED'])
    on(request, (id) => sftp.status(id, STATUS_CODE.OP_UNSUPPORTED));

  await new Promise((resolve) => {
    sftp.on('error', resolve).once('end', resolve).once('close', resolve);
  });
  await backlog.end();
  sftp.end();
  for (const handle of handles.values())
    await handle.abandon?.().catch((error: unknown) => reportFault(error, logger));
}

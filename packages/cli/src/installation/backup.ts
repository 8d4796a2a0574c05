import { existsSync } from 'node:fs';
import { backUp, checkBackup, restore, type Restored } from '@fisc/db';
import { listOf } from '@fisc/formats';
import { UsageError } from '../usage-error.js';
import { untilStopped, withDatabase } from './with-database.js';

export interface BackupFlags {
  readonly demo?: boolean;
}

export interface RestoreFlags extends BackupFlags {
  readonly keyFile?: string;
  readonly check?: boolean;
}

const figure = (value: number): string =>
  value.toLocaleString('en-US', { maximumFractionDigits: 1 });

function sizeOf(bytes: number): string {
  return bytes < 1e6 ? `${figure(bytes / 1e3)} kB` : `${figure(bytes / 1e6)} MB`;
}

function requireName(path: string): void {
  if (path === '-' || path === '')
    throw new UsageError('A backup is a file with a name. Give one.');
}

export async function backupVerb(path: string, { demo }: BackupFlags): Promise<void> {
  requireName(path);
  const made = await untilStopped((signal) => backUp(path, { demo, signal }));
  const size = `${figure(made.rowCount)} rows in ${sizeOf(made.byteCount)}`;
  console.log(`Backed up ${listOf(made.agencies, 'and')} to ${path}: ${size}.`);
  console.log(`Restoring it needs the key in ${made.keyOrigin}. Keep a copy of that elsewhere.`);
}

function describe({ agencies, madeAt, rowCount, leftOut, ...key }: Restored): string {
  const other = key.isUnderOtherKey ? ", which was here already, and not the backup's" : '';
  return [
    `Restored ${listOf(agencies, 'and')} as of ${madeAt}: ${figure(rowCount)} rows.`,
    ...leftOut.map((name) => `The table "${name}" is not Fisc's, and was left out.`),
    `Its key is the one in ${key.keyOrigin}${other}.`,
  ].join('\n');
}

async function verifyRestored({ demo }: BackupFlags): Promise<void> {
  const { verify } = await import('@fisc/ledger');
  const [results, waiting] = await withDatabase({ demo }, ({ prisma }) =>
    Promise.all([verify(prisma), prisma.transmission.count({ where: { status: 'RECEIVED' } })]),
  );
  if (waiting > 0) {
    const files = waiting === 1 ? '1 file was' : `${figure(waiting)} files were`;
    console.log(
      `${files} received but not yet posted. "fisc serve" or "fisc worker" will do that.`,
    );
  }
  const broken = results.filter(({ faults }) => faults.length > 0);
  if (broken.length === 0) return console.log('The ledger verifies.');
  // The backup may be the only copy, so what it holds is kept.
  const rules = broken.map(({ invariant }) => `\n  ${invariant}`).join('');
  throw new Error(`The data is restored, but breaks these rules. Run "fisc verify".${rules}`);
}

export async function restoreVerb(path: string, flags: RestoreFlags): Promise<void> {
  requireName(path);
  if (!existsSync(path)) throw new UsageError(`Cannot read ${path}: there is no such file.`);
  if (flags.check) {
    const { agencies, madeAt, key } = await checkBackup(path, flags);
    console.log(`${path} is whole, and holds ${listOf(agencies, 'and')} as of ${madeAt}.`);
    return console.log(`The key in ${key.origin} opens it.`);
  }
  console.log(describe(await untilStopped((signal) => restore(path, { ...flags, signal }))));
  await verifyRestored(flags);
}

import { rotateKey } from '@fisc/db';
import { untilStopped } from './with-database.js';

export interface RotateKeyFlags {
  readonly demo?: boolean;
  readonly newKeyFile?: string;
}

export async function rotateKeyVerb(flags: RotateKeyFlags): Promise<void> {
  const rotation = await untilStopped((signal) => rotateKey({ ...flags, signal }));
  const { keyFile, retiredKeyFile, oldKeySealedData } = rotation;
  const lines = [
    `The database is now under the key in ${keyFile}. Keep a copy of it elsewhere.`,
    retiredKeyFile
      ? `Older backups need the old key, now in ${retiredKeyFile}. Move it off this host.`
      : 'Set FISC_KEY to its contents. Older backups need the old key, so keep that too.',
    'Give the new key to every other host, start Fisc, and take a new backup.',
  ];
  if (oldKeySealedData) {
    lines.push(
      'This database is older than data keys. With a copy of it, the old key can still decrypt what was stored until now.',
    );
  }
  console.log(lines.join('\n'));
}

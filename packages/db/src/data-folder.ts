import { mkdirSync } from 'node:fs';
import { resolve } from 'node:path';
import envPaths from 'env-paths';

export const isRoot = process.getuid?.() === 0;

/** Where the key and the embedded database are kept. */
export function dataFolder(env: NodeJS.ProcessEnv): string {
  if (env.FISC_DATA) return resolve(env.FISC_DATA);
  // PostgreSQL will not run as root, and no other user can enter root's home.
  return isRoot ? '/var/lib/fisc' : envPaths('fisc', { suffix: '' }).data;
}

export function makeDataFolder(folder: string): void {
  mkdirSync(folder, { recursive: true, mode: 0o711 });
}

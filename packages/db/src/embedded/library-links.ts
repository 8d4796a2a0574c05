import { existsSync, readFileSync, symlinkSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';

interface Link {
  /** Both are paths from the root of the package. */
  readonly source: string;
  readonly target: string;
}

/** An npm package can hold no links. Its install script makes them, unless scripts are turned off. */
export function linkLibraries(nativeFolder: string): void {
  const list = join(nativeFolder, 'pg-symlinks.json');
  if (!existsSync(list)) return;
  for (const { source, target } of JSON.parse(readFileSync(list, 'utf8')) as Link[]) {
    const link = join(nativeFolder, '..', target);
    try {
      if (!existsSync(link)) symlinkSync(relative(dirname(target), source), link);
    } catch (cause) {
      // Another process may have made it meanwhile.
      if (existsSync(link)) continue;
      throw new Error(
        `The embedded PostgreSQL was installed without its script, and ${dirname(link)} cannot be ` +
          'written. Run Fisc once as the owner of that folder, or set DATABASE_URL.',
        { cause },
      );
    }
  }
}

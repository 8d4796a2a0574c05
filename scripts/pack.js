// Makes one package of the workspaces, for `npm pack` and for an install from a git URL.
//
// The files in `entries` import our packages by name. In a clone those are the workspaces. For the
// tarball their built files are copied to `entries/node_modules`, which Node and tsc look in first,
// so no import and no path is rewritten. Other libraries come from the root's `dependencies`.
import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, readFileSync, realpathSync, rmSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

const copies = 'entries/node_modules';

/** What each workspace needs at run time. The console is static files, and needs no library. */
const parts = {
  'packages/formats': { folders: ['dist'], hasTypes: true },
  'packages/programs': { folders: ['dist'], hasTypes: true },
  'packages/db': { folders: ['dist'] },
  'packages/ledger': { folders: ['dist'] },
  'packages/exchange': { folders: ['dist'] },
  'packages/cli': { folders: ['bin', 'dist'] },
  api: { folders: ['dist'] },
  prisma: { folders: ['migrations'] },
  web: { folders: ['out'], isStatic: true },
};

const manifestOf = (folder) => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));

/** The root must name the libraries that the workspaces run on, at one of their ranges, and no more. */
function dependencyFaults() {
  const listed = manifestOf('.').dependencies;
  const needed = Object.keys(parts)
    .filter((folder) => !parts[folder].isStatic)
    .flatMap((folder) => Object.entries(manifestOf(folder).dependencies ?? {}))
    .filter(([name]) => !name.startsWith('@fisc/'));
  const agrees = (name) => needed.some(([each, range]) => each === name && range === listed[name]);
  return [
    ...needed
      .filter(([name]) => !agrees(name))
      .map(([name, range]) => `Add "${name}": "${range}".`),
    ...Object.keys(listed)
      .filter((name) => !needed.some(([each]) => each === name))
      .map((name) => `Remove "${name}".`),
  ];
}

function copyParts() {
  const faults = dependencyFaults();
  if (faults.length > 0) {
    console.error(`The root's dependencies differ from the workspaces'.\n${faults.join('\n')}`);
    process.exit(1);
  }
  const { status } = spawnSync(process.execPath, ['scripts/build.js'], { stdio: 'inherit' });
  if (status !== 0) process.exit(status ?? 1);

  for (const [folder, { folders, hasTypes }] of Object.entries(parts)) {
    const unused = hasTypes ? /\.(map|tsbuildinfo)$/ : /\.(map|tsbuildinfo|d\.ts)$/;
    const filter = (path) => !unused.test(basename(path));
    const copy = join(copies, manifestOf(folder).name);
    for (const name of ['package.json', ...folders])
      cpSync(join(folder, name), join(copy, name), { recursive: true, filter });
  }
}

/**
 * For a git URL, npm runs `prepare` and not `prepack`. It also runs `prepare` after each install in
 * a clone, where it must do nothing. Only when it is about to pack does it name the folder.
 */
function isPacking() {
  const folder = process.env.npm_package_resolved;
  return folder !== undefined && existsSync(folder) && realpathSync(folder) === process.cwd();
}

const [flag] = process.argv.slice(2);
if (flag === '--clean') rmSync(copies, { recursive: true, force: true });
else if (flag !== '--for-git' || (isPacking() && !existsSync(copies))) copyParts();

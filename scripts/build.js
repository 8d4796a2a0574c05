// Installs the packages if the lockfile has changed, then builds whatever is out of date.
// It runs before anything is installed, so it imports only Node's own modules.
import { spawnSync } from 'node:child_process';
import { existsSync, rmSync, statSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

const env = {
  ...process.env,
  // Any existing file stops Prisma from downloading its native engine, which nothing here uses.
  PRISMA_SCHEMA_ENGINE_BINARY: process.execPath,
  CHECKPOINT_DISABLE: '1',
  DO_NOT_TRACK: '1',
  NEXT_TELEMETRY_DISABLED: '1',
  TURBO_TELEMETRY_DISABLED: '1',
  TURBO_TELEMETRY_MESSAGE_DISABLED: '1',
};

function run(command, args) {
  const { status } = spawnSync(command, args, {
    env,
    stdio: ['ignore', process.stderr, 'inherit'],
  });
  if (status !== 0) process.exit(status ?? 1);
}

// An `npm pack` that was cut short leaves copies here, which would hide what is built now.
rmSync('entries/node_modules', { recursive: true, force: true });

const installed = 'node_modules/.package-lock.json';
if (!existsSync(installed) || statSync(installed).mtimeMs < statSync('package-lock.json').mtimeMs) {
  console.error('Installing packages…');
  run('npm', ['ci', '--include=dev', '--loglevel=error']);
}
run('node_modules/.bin/turbo', [
  'run',
  'build',
  '--output-logs=errors-only',
  ...process.argv.slice(2),
]);

import { execFile, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

/** `test`, or where one of the programs is not installed, a `test.skip` that says so. */
export function testWith(...programs) {
  const absent = programs.filter((name) => spawnSync(name, ['-?']).error).join(' and ');
  if (!absent) return test;
  return (title, body) => {
    process.stderr.write(`Skipped for want of ${absent}: ${title}\n`);
    test.skip(title, body);
  };
}

/** A folder that lasts for the test file, and a way to run programs in it. */
export function useFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'fisc-client-'));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  const run = (program, words, input = '', more = {}) =>
    new Promise((resolve) => {
      const env = { PATH: process.env.PATH, HOME: folder, ...more };
      const finish = (error, out, err) => resolve({ status: error?.code ?? 0, out, err });
      const { stdin } = execFile(program, words, { cwd: folder, env }, finish);
      stdin.on('error', () => undefined).end(input);
    });
  return { run, path: (name) => join(folder, name) };
}

/** Waits for what a server does in its own time. */
export async function until(isSo) {
  while (!(await isSo())) await sleep(20);
}

import { spawnSync } from 'node:child_process';
import { closeSync, openSync } from 'node:fs';
import { performance } from 'node:perf_hooks';
import { fileURLToPath } from 'node:url';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));

export const fisc = here('../../packages/cli/bin/fisc.js');
export const nodeNacha = here('node-nacha.js');
export const nodeX12 = here('node-x12.js');

/** Runs a script as a whole process, and gives its time, its peak memory and what it printed. */
export function measure(args, { env = {}, outputFile, status = 0 } = {}) {
  const output = outputFile ? openSync(outputFile, 'w') : 'pipe';
  const start = performance.now();
  const result = spawnSync(process.execPath, ['--import', here('peak-memory.js'), ...args], {
    // Node would read a host's extra certificates at every start, though nothing here uses them.
    env: { ...process.env, NODE_EXTRA_CA_CERTS: undefined, ...env },
    stdio: ['ignore', output, 'inherit', 'pipe'],
    encoding: 'utf8',
    maxBuffer: 1e8,
  });
  const seconds = (performance.now() - start) / 1000;
  if (outputFile) closeSync(output);
  if (result.status !== status) throw new Error(`Failed: ${args.join(' ')}`);
  const { maxRSS, userCPUTime } = JSON.parse(result.output[3]);
  return {
    seconds,
    cpuSeconds: userCPUTime / 1e6,
    megabytes: maxRSS / 1024,
    printed: result.stdout,
  };
}

export function median(runs) {
  return runs.toSorted((a, b) => a.seconds - b.seconds)[runs.length >> 1];
}

export function figure(number) {
  return Math.round(number).toLocaleString('en-US');
}

export function show({ seconds, megabytes }) {
  return `${seconds.toFixed(2)} s, ${megabytes.toFixed(0)} MB`;
}

/** Prints a figure beside its target. */
export function report(what, found, target, isMet) {
  const verdict = target ? ` (${isMet ? 'meets' : 'MISSES'} the target: ${target})` : '';
  console.log(`${what}: ${found}${verdict}`);
}

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { setTimeout as pause } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';

const command = fileURLToPath(new URL('../../../packages/cli/bin/fisc.js', import.meta.url));

function start(args, env) {
  return spawn(process.execPath, [command, ...args], { env: { ...process.env, ...env } });
}

/** Runs a verb to its end, and fails with what it said unless it succeeds. */
export async function fisc(args, env, input = '') {
  const child = start(args, env);
  child.stdin.end(input);
  const [output, errors, [status]] = await Promise.all([
    text(child.stdout),
    text(child.stderr),
    once(child, 'exit'),
  ]);
  if (status !== 0) throw new Error(`fisc ${args.join(' ')} failed:\n${output}${errors}`);
  return output;
}

/** The real `fisc serve`, on a free port of loopback. */
export async function serve(args, env) {
  const child = start(['serve', '--port', '0', ...args], env);
  const exited = once(child, 'exit');
  let said = '';
  child.stderr.on('data', (chunk) => (said += chunk));
  const url = await new Promise((resolve, reject) => {
    child.stdout.on('data', (chunk) => {
      const [, address] = /running at (\S+)\s/.exec((said += chunk)) ?? [];
      if (address) resolve(address);
    });
    exited.then(() => reject(new Error(`fisc serve stopped:\n${said}`)));
  });
  // The demo answers before it is whole.
  while (!(await fetch(`${url}/healthz`)).ok) await pause(100);
  return {
    url,
    said: () => said,
    async stop() {
      child.kill();
      await exited;
    },
  };
}

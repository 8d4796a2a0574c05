import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createInterface } from 'node:readline';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';

const bin = fileURLToPath(new URL('../../packages/cli/bin/fisc.js', import.meta.url));

/** Waits for what a process does in its own time, and gives it. */
export async function until(what, isSo, seconds = 60) {
  for (const end = performance.now() + seconds * 1000; performance.now() < end; await sleep(25)) {
    const result = await isSo();
    if (result) return result;
  }
  throw new Error(`Waited ${seconds} s for ${what}.`);
}

function statusOf(pid) {
  try {
    return readFileSync(`/proc/${pid}/status`, 'utf8');
  } catch {
    return '';
  }
}

export function isRunning(pid) {
  if (/^State:\s+Z/m.test(statusOf(pid))) return false;
  try {
    return process.kill(pid, 0);
  } catch {
    return false;
  }
}

/** The most memory that a process has held, where the system tells. */
export function peakMegabytes(pid) {
  return Number(/^VmHWM:\s+(\d+)/m.exec(statusOf(pid))?.[1] ?? 0) / 1024;
}

/** A real `fisc`. It keeps its JSON `logs`, its `output`, and what else it wrote as `noise`. */
export function startFisc(words, env, onLog = () => undefined) {
  const child = spawn(process.execPath, [bin, ...words.split(' ')], {
    env: { PATH: process.env.PATH, ...env },
  });
  const fisc = {
    pid: child.pid,
    output: '',
    logs: [],
    noise: [],
    /** Its status or its signal, once both it and its worker have ended. */
    ended: once(child, 'close').then(([status, signal]) => status ?? signal),
    hasExited: () => child.exitCode !== null || child.signalCode !== null,
    said: (message) => fisc.logs.filter(({ msg }) => msg === message),
    url: () => /http:\/\/[\d.:]*\d/.exec(fisc.output)?.[0],
    workerPid: () => fisc.said('The worker is ready').at(-1)?.pid,
    async ready() {
      await until(`fisc ${words} to start`, () => {
        if (fisc.hasExited()) throw new Error(`fisc ${words} ended:\n${fisc.noise.join('\n')}`);
        return fisc.output.includes('Ctrl-C') && fisc.workerPid();
      });
      return fisc;
    },
    stop(signal = 'SIGTERM') {
      child.kill(signal);
      return fisc.ended;
    },
  };
  child.stdout.on('data', (text) => (fisc.output += text));
  createInterface(child.stderr).on('line', (line) => {
    if (!line.startsWith('{"level"')) return void fisc.noise.push(line);
    fisc.logs.push(JSON.parse(line));
    onLog(fisc.logs.at(-1));
  });
  return fisc;
}

/** Prometheus's text, by each series' name and labels. */
export async function metricsOf(url, headers) {
  const text = await (await fetch(`${url}/metrics`, { headers })).text();
  const samples = [...text.matchAll(/^(\w\S*) (\S+)$/gm)];
  return Object.fromEntries(samples.map(([, series, value]) => [series, Number(value)]));
}

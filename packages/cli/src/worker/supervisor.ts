import { fork, type ChildProcess } from 'node:child_process';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Logger } from '@fisc/exchange/logger';
import type { Tuning } from '../installation/tuning.js';
import type { Message, Orders } from './messages.js';

const entry = new URL('./worker-process.js', import.meta.url);

/** A worker that says nothing for so long is caught in a loop. */
const longestSilenceMs = 5 * 60_000;
const silenceCheckMs = 10_000;
const longestRestMs = 5_000;

/** These come from outside. Any other end is the worker's own, as when it runs out of memory. */
const outsideSignals = ['SIGKILL', 'SIGTERM', 'SIGINT', 'SIGHUP'];

interface Ending {
  readonly wasReady: boolean;
  readonly cause: string;
  readonly crashedOn?: string;
}

type Job = Pick<Orders, 'demo' | 'monitor'>;

/** Keeps a worker running in a process of its own, so that no file can stall or end this one. */
export class Supervisor {
  restarts = 0;
  isUp = false;
  /** Settles by the first worker: with the address of its monitor, or with why it did not start. */
  readonly firstStart: Promise<string | undefined>;
  #started: (url: string | undefined) => void = () => undefined;
  #notStarted: (error: Error) => void = () => undefined;
  #child: ChildProcess | undefined;
  #ended: Promise<void> | undefined;
  readonly #stopping = new AbortController();

  constructor(
    private readonly job: Job,
    private readonly tuning: Tuning,
    private readonly logger: Logger,
  ) {
    this.firstStart = new Promise((resolve, reject) => {
      [this.#started, this.#notStarted] = [resolve, reject];
    });
    this.firstStart.catch(() => undefined);
  }

  start(): void {
    this.#ended = this.#keepRunning();
  }

  /** The worker may finish what it has in hand. If it is killed instead, that is undone whole. */
  async stop(): Promise<void> {
    this.#stopping.abort();
    this.#child?.kill('SIGTERM');
    const impatience = setTimeout(() => this.#child?.kill('SIGKILL'), this.tuning.stopMs + 3_000);
    await this.#ended;
    clearTimeout(impatience);
  }

  async #keepRunning(): Promise<void> {
    const { signal } = this.#stopping;
    let crashedOn: string | undefined;
    for (let restMs = 0; !signal.aborted; this.restarts++) {
      const ending = await this.#run({ ...this.job, crashedOn, restarts: this.restarts });
      if (signal.aborted) return;
      if (ending.wasReady) crashedOn = ending.crashedOn;
      else this.#notStarted(new Error(ending.cause));
      restMs = ending.wasReady ? 0 : Math.min(2 * restMs + 250, longestRestMs);
      await sleep(restMs, undefined, { signal }).catch(() => undefined);
      if (signal.aborted) return;
      const about = { cause: ending.cause, transmission: ending.crashedOn };
      this.logger.error(about, 'The worker ended, and is started again');
    }
  }

  #run(orders: Orders): Promise<Ending> {
    const { workerMegabytes } = this.tuning;
    const heapLimit = workerMegabytes ? [`--max-old-space-size=${workerMegabytes}`] : [];
    const child = (this.#child = fork(entry, [JSON.stringify(orders)], {
      execArgv: [...process.execArgv, ...heapLimit],
      stdio: ['ignore', 'ignore', 'inherit', 'ipc'],
    }));
    let inHand: string | undefined;
    let cause: string | undefined;
    // Counted in checks and not by the clock, so that a host that slept is not taken for stuck.
    let silentMs = 0;
    const watch = setInterval(() => {
      if ((silentMs += silenceCheckMs) < longestSilenceMs) return;
      cause = 'It was stuck.';
      child.kill('SIGKILL');
    }, silenceCheckMs);

    child.on('message', (message: Message) => {
      silentMs = 0;
      if (message.kind === 'in hand') inHand = message.transmissionId ?? undefined;
      if (message.kind === 'cannot start') cause = message.cause;
      if (message.kind !== 'ready') return;
      this.isUp = true;
      this.#started(message.url);
    });
    child.on('error', (error) => (cause ??= error.message));
    return new Promise((resolve) => {
      child.once('close', (status, signal) => {
        clearInterval(watch);
        const isOwn =
          cause !== undefined || !(status === 0 || outsideSignals.includes(`${signal}`));
        cause ??= signal ? `It ended by ${signal}.` : `It ended with status ${status}.`;
        resolve({ wasReady: this.isUp, cause, crashedOn: isOwn ? inHand : undefined });
        this.isUp = false;
      });
    });
  }
}

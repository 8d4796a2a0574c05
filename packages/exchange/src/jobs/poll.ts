import { setTimeout as sleep } from 'node:timers/promises';
import type { Logger } from '../logger.js';
import type { JobQueue, QueueName } from './queue.js';

const pollMs = 500;

export interface Poller {
  /** Starts nothing more, and resolves once what is in hand is done. */
  stop(): Promise<void>;
}

/** Takes a step again and again: at once if it gives true, and otherwise after a rest. */
export function repeat(
  step: () => Promise<unknown>,
  restMs: number,
  report: (error: unknown) => void,
): Poller {
  const stopping = new AbortController();
  const { signal } = stopping;
  async function loop(): Promise<void> {
    while (!signal.aborted) {
      const hasMore = await step().catch(report);
      if (hasMore !== true) await sleep(restMs, undefined, { signal }).catch(() => undefined);
    }
  }
  const ended = loop();
  return {
    stop() {
      stopping.abort();
      return ended;
    },
  };
}

/**
 * Runs a queue's jobs one at a time. A job only says where to look for work, so it is dropped as it
 * is taken. pg-boss's own loop is not used: it does not await its statements, so a lost connection
 * would end the process, and it rests between jobs even while more are waiting.
 */
export function poll<Job extends object>(
  { boss }: JobQueue,
  name: QueueName,
  logger: Logger,
  run: (job: Job) => Promise<void>,
): Poller {
  async function takeOne(): Promise<boolean> {
    const [job] = await boss.fetch<Job>(name);
    if (!job) return false;
    await boss.deleteJob(name, job.id);
    await run(job.data);
    return true;
  }
  return repeat(takeOne, pollMs, (err) => logger.error({ err, queue: name }, 'A job failed'));
}

import { openDatabase, type Database } from '@fisc/db';
import { startQueue, type JobQueue, type Logger } from '@fisc/exchange';
import { tuneEngine } from './engine-tuning.js';
import { stopRequested } from './stop-requested.js';

export interface Running {
  readonly database: Database;
  readonly queue: JobQueue;
  readonly logger: Logger;
  /** Adds a step to the shutdown, which runs them last first. */
  onStop(step: () => Promise<unknown>): void;
}

/** Runs whatever `start` starts, until told to stop. */
export async function run(
  { demo }: { demo?: boolean },
  logger: Logger,
  start: (running: Running) => Promise<void>,
): Promise<never> {
  tuneEngine();
  process.on('uncaughtException', (err) => {
    logger.fatal({ err }, 'The process failed');
    process.exit(1);
  });
  const stopped = stopRequested();
  const steps: (() => Promise<unknown>)[] = [];
  const onStop: Running['onStop'] = (step) => steps.unshift(step);
  try {
    const database = await openDatabase({ demo });
    onStop(database.close);
    const queue = await startQueue(database, logger);
    onStop(queue.stop);
    await Promise.race([start({ database, queue, logger, onStop }).then(() => stopped), stopped]);
  } finally {
    for (let step; (step = steps.shift());)
      await step().catch((err: unknown) => logger.error({ err }, 'Stopping failed'));
  }
  process.exit();
}

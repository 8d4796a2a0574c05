import { createLogger } from '@fisc/exchange/logger';
import { wholeNumber } from '../files/flags.js';
import { stopRequested } from '../installation/stop-requested.js';
import { readTuning } from '../installation/tuning.js';
import { Supervisor } from './supervisor.js';

export interface WorkerFlags {
  readonly port?: string;
  readonly host: string;
  readonly demo?: boolean;
}

/** This process only supervises, and so loads next to nothing. */
export async function work({ port, host, demo }: WorkerFlags): Promise<void> {
  const monitor = port ? { port: wholeNumber('--port', port, 0, 65_535), host } : undefined;
  const supervisor = new Supervisor({ demo, monitor }, readTuning(), createLogger());
  const stopped = stopRequested();
  supervisor.start();
  const announced = supervisor.firstStart.then((url) => {
    const where = url ? `, with its health and metrics at ${url}` : '';
    console.log(`The worker is running${where}. Ctrl-C stops it.`);
  });
  await Promise.race([announced.then(() => stopped), stopped]).finally(() => supervisor.stop());
}

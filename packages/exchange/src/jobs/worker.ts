import type { Database } from '@fisc/db';
import { ledgerOf, type Clock } from '@fisc/ledger';
import { debitCycleQueue, queueDueCycles, workDebitCycles } from '../debits/cycle/job.js';
import { attemptIntake } from '../intake/attempt.js';
import { exportQueue, queueDueExports, workExports } from '../localities/exports/job.js';
import type { Logger } from '../logger.js';
import { startWebhookSender } from '../webhooks/sender.js';
import { intakeQueue, type IntakeJob, type JobQueue } from './queue.js';

const sweepSeconds = 15;

export interface Worker {
  /** Takes no more jobs. Stopping the queue then waits a little for the one in hand. */
  stop(): Promise<void>;
}

/**
 * The transmission, not its job, says whether work remains. So whatever befell a job or its worker,
 * queueing every unfinished file again is enough, and harmless to one that is being worked on.
 */
async function sweep({ prisma }: Database, queue: JobQueue): Promise<void> {
  const unfinished = await prisma.transmission.findMany({
    where: { status: 'RECEIVED' },
    select: { id: true },
    orderBy: { id: 'asc' },
  });
  for (const { id } of unfinished) await queue.sendIntake(prisma, id, 1);
}

export async function startWorker(
  database: Database,
  queue: JobQueue,
  logger: Logger,
  clock?: Clock,
): Promise<Worker> {
  const takeIn = async (id: bigint): Promise<void> => {
    const { agency } = await database.prisma.transmission.findUniqueOrThrow({
      where: { id },
      select: { agency: true },
    });
    const result = await attemptIntake(database, ledgerOf(database, agency, clock), id, {
      wait: false,
    });
    if (result) logger.info({ transmission: `${id}`, verdict: result.verdict }, 'Took in a file');
  };
  await queue.boss.work<IntakeJob>(intakeQueue, { pollingIntervalSeconds: 0.5 }, async (jobs) => {
    for (const { data } of jobs) {
      await takeIn(BigInt(data.transmissionId)).catch((err: unknown) => {
        logger.error({ err, transmission: data.transmissionId }, 'Intake failed');
      });
    }
  });

  await workDebitCycles(database, queue, logger, clock);
  await workExports(database, queue, logger, clock);

  const findWork = async (): Promise<void> => {
    await sweep(database, queue);
    await queueDueCycles(database, queue, clock);
    await queueDueExports(database, queue, clock);
  };
  await findWork();
  const timer = setInterval(() => {
    findWork().catch((err: unknown) => logger.error({ err }, 'The sweep failed'));
  }, sweepSeconds * 1000).unref();
  const webhooks = startWebhookSender(database, logger, clock);
  return {
    async stop() {
      clearInterval(timer);
      await webhooks.stop();
      await queue.boss.offWork(intakeQueue);
      await queue.boss.offWork(debitCycleQueue);
      await queue.boss.offWork(exportQueue);
    },
  };
}

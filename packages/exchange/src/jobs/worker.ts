import type { Database } from '@fisc/db';
import { ledgerOf, type Clock } from '@fisc/ledger';
import { queueDueCycles, workDebitCycles } from '../debits/cycle/job.js';
import { attemptIntake } from '../intake/attempt.js';
import { queueDueExports, workExports } from '../localities/exports/job.js';
import type { Logger } from '../logger.js';
import { startWebhookSender } from '../webhooks/sender.js';
import { poll, repeat } from './poll.js';
import { intakeQueue, type IntakeJob, type JobQueue } from './queue.js';

const sweepSeconds = 5;

/** In a long backlog the rest have jobs, or will be the oldest in their turn. */
const filesPerSweep = 100;

export interface Worker {
  /** Takes no more jobs, and resolves once those in hand are done. */
  stop(): Promise<void>;
}

/** Awaited before a file is begun, and with null after it, so that a crash can be laid to it. */
export type FileWatcher = (transmissionId: string | null) => Promise<void>;

/**
 * The transmission, not its job, says whether work remains. So whatever befell a job or its worker,
 * queueing every unfinished file again is enough, and harmless to one that is being worked on.
 */
async function sweep({ prisma }: Database, queue: JobQueue): Promise<void> {
  const unfinished = await prisma.transmission.findMany({
    where: { status: 'RECEIVED' },
    select: { id: true },
    orderBy: { id: 'asc' },
    take: filesPerSweep,
  });
  for (const { id } of unfinished) await queue.sendIntake(prisma, id, 0);
}

export async function startWorker(
  database: Database,
  queue: JobQueue,
  logger: Logger,
  clock?: Clock,
  watchFile?: FileWatcher,
): Promise<Worker> {
  async function takeIn({ transmissionId, requestId }: IntakeJob): Promise<void> {
    const id = BigInt(transmissionId);
    const about = { transmission: transmissionId, requestId };
    const began = performance.now();
    try {
      const { agency } = await database.prisma.transmission.findUniqueOrThrow({
        where: { id },
        select: { agency: true },
      });
      const report = await attemptIntake(database, ledgerOf(database, agency, clock), id, {
        wait: false,
        onSetAside: () => logger.error(about, 'A file is set aside'),
        async onBegin() {
          logger.info(about, 'Taking in a file');
          await watchFile?.(transmissionId);
        },
      });
      const ms = Math.round(performance.now() - began);
      if (report) logger.info({ ...about, verdict: report.verdict, ms }, 'Took in a file');
    } catch (err) {
      logger.error({ err, ...about }, 'Intake failed');
    }
    await watchFile?.(null);
  }

  const report = (err: unknown): void => logger.error({ err }, 'The sweep failed');
  async function findWork(): Promise<void> {
    await sweep(database, queue).catch(report);
    await queueDueCycles(database, queue, clock).catch(report);
    await queueDueExports(database, queue, clock);
  }

  const parts = [
    repeat(findWork, sweepSeconds * 1000, report),
    poll(queue, intakeQueue, logger, takeIn),
    workDebitCycles(database, queue, logger, clock),
    workExports(database, queue, logger, clock),
    startWebhookSender(database, logger, clock),
  ];
  return { stop: async () => void (await Promise.all(parts.map((part) => part.stop()))) };
}

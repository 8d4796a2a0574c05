import type { AgencyDb, Database } from '@fisc/db';
import PgBoss from 'pg-boss';
import { createLogger, type Logger } from '../logger.js';

export const intakeQueue = 'intake';

export interface IntakeJob {
  readonly transmissionId: string;
}

export interface JobQueue {
  readonly boss: PgBoss;
  /** Queues through the caller's transaction, so that the job exists only if the file does. */
  sendIntake(db: AgencyDb, transmissionId: bigint, delaySeconds: number): Promise<void>;
  stop(): Promise<void>;
}

export async function startQueue(
  { pool }: Database,
  logger: Logger = createLogger(),
): Promise<JobQueue> {
  const boss = new PgBoss({
    db: { executeSql: (text, values) => pool.query(text, values) },
    schedule: false,
  });
  boss.on('error', (err) => logger.error({ err }, 'The job queue failed'));
  await boss.start();
  // "short" keeps one waiting job per file. Intake counts its own attempts, crashes included.
  await boss.createQueue(intakeQueue, {
    name: intakeQueue,
    policy: 'short',
    retryLimit: 0,
    expireInHours: 6,
  });

  return {
    boss,
    async sendIntake(db, transmissionId, delaySeconds) {
      const job: IntakeJob = { transmissionId: `${transmissionId}` };
      const executeSql = async (text: string, values: unknown[]): Promise<{ rows: unknown[] }> => ({
        rows: await db.$queryRawUnsafe<unknown[]>(text, ...values),
      });
      await boss.send(intakeQueue, job, {
        singletonKey: job.transmissionId,
        startAfter: delaySeconds,
        db: { executeSql },
      });
    },
    stop: () => boss.stop({ graceful: true, wait: true, timeout: 10_000 }),
  };
}

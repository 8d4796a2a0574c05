import type { AgencyDb, Database } from '@fisc/db';
import PgBoss from 'pg-boss';
import { createLogger, type Logger } from '../logger.js';
import { currentRequestId } from './request-id.js';

export const intakeQueue = 'intake';

const queueNames = [intakeQueue, 'debit-cycle', 'locality-exports'] as const;
export type QueueName = (typeof queueNames)[number];

const setUpLock = 72_707_370;

export interface IntakeJob {
  readonly transmissionId: string;
  /** That of the request that brought the file. */
  readonly requestId?: string;
}

export interface JobQueue {
  readonly boss: PgBoss;
  /** Queues through the caller's transaction, so that the job exists only if the file does. */
  sendIntake(db: AgencyDb, transmissionId: bigint, delaySeconds: number): Promise<void>;
  stop(): Promise<void>;
}

/** One host at a time, since pg-boss deadlocks where two make its tables at once. */
async function setUp(pool: Database['pool'], boss: PgBoss): Promise<void> {
  const holder = await pool.connect();
  try {
    await holder.query('SELECT pg_advisory_lock($1)', [setUpLock]);
    await boss.start();
    // "short" keeps one waiting job for each key. What failed is found again by the sweep.
    for (const name of queueNames)
      await boss.createQueue(name, { name, policy: 'short', retryLimit: 0, expireInHours: 6 });
    await holder.query('SELECT pg_advisory_unlock($1)', [setUpLock]);
    holder.release();
  } catch (error) {
    holder.release(true);
    await boss.stop({ graceful: false });
    throw error;
  }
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
  await setUp(pool, boss);

  return {
    boss,
    async sendIntake(db, transmissionId, delaySeconds) {
      const job: IntakeJob = { transmissionId: `${transmissionId}`, requestId: currentRequestId() };
      const executeSql = async (text: string, values: unknown[]): Promise<{ rows: unknown[] }> => ({
        rows: await db.$queryRawUnsafe<unknown[]>(text, ...values),
      });
      await boss.send(intakeQueue, job, {
        singletonKey: job.transmissionId,
        startAfter: delaySeconds,
        db: { executeSql },
      });
    },
    stop: () => boss.stop({ graceful: false }),
  };
}

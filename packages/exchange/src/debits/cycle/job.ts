import type { Database } from '@fisc/db';
import { ledgerOf, type Clock } from '@fisc/ledger';
import { poll, type Poller } from '../../jobs/poll.js';
import type { JobQueue } from '../../jobs/queue.js';
import type { Logger } from '../../logger.js';
import { advanceDebitCycle, isCycleDue } from './cycle.js';

export const debitCycleQueue = 'debit-cycle';

interface DebitCycleJob {
  readonly agencyId: number;
}

/**
 * Each agency has its own cut-off, and a dated one, so no fixed timetable would do. The debits say
 * when work is due instead, which also makes up for downtime. The queue keeps one waiting job per
 * agency, however many hosts ask.
 */
export async function queueDueCycles(
  database: Database,
  { boss }: JobQueue,
  clock?: Clock,
): Promise<void> {
  for (const agency of await database.prisma.agency.findMany()) {
    if (!(await isCycleDue(ledgerOf(database, agency, clock)))) continue;
    const job: DebitCycleJob = { agencyId: agency.id };
    await boss.send(debitCycleQueue, job, { singletonKey: `${agency.id}` });
  }
}

export function workDebitCycles(
  database: Database,
  queue: JobQueue,
  logger: Logger,
  clock?: Clock,
): Poller {
  const advance = async ({ agencyId }: DebitCycleJob): Promise<void> => {
    const agency = await database.prisma.agency.findUniqueOrThrow({ where: { id: agencyId } });
    for (const { summary } of await advanceDebitCycle(ledgerOf(database, agency, clock))) {
      logger.info({ agency: agency.code }, summary.join(' '));
    }
  };
  return poll<DebitCycleJob>(queue, debitCycleQueue, logger, (job) =>
    advance(job).catch((err: unknown) => logger.error({ err, ...job }, 'The debit cycle failed')),
  );
}

import type { Database } from '@fisc/db';
import { ledgerOf, type Clock } from '@fisc/ledger';
import { poll, type Poller } from '../../jobs/poll.js';
import type { JobQueue } from '../../jobs/queue.js';
import type { Logger } from '../../logger.js';
import { advanceExports, areExportsDue } from './step.js';

export const exportQueue = 'locality-exports';

interface ExportJob {
  readonly agencyId: number;
}

/** The days that are written say when work is due, which also makes up for downtime. */
export async function queueDueExports(
  database: Database,
  { boss }: JobQueue,
  clock?: Clock,
): Promise<void> {
  for (const agency of await database.prisma.agency.findMany()) {
    if (!(await areExportsDue(ledgerOf(database, agency, clock)))) continue;
    const job: ExportJob = { agencyId: agency.id };
    await boss.send(exportQueue, job, { singletonKey: `${agency.id}` });
  }
}

export function workExports(
  database: Database,
  queue: JobQueue,
  logger: Logger,
  clock?: Clock,
): Poller {
  const advance = async ({ agencyId }: ExportJob): Promise<void> => {
    const agency = await database.prisma.agency.findUniqueOrThrow({ where: { id: agencyId } });
    for (const { summary } of await advanceExports(ledgerOf(database, agency, clock)))
      logger.info({ agency: agency.code }, summary.join(' '));
  };
  return poll<ExportJob>(queue, exportQueue, logger, (job) =>
    advance(job).catch((err: unknown) =>
      logger.error({ err, ...job }, "The localities' exports failed"),
    ),
  );
}

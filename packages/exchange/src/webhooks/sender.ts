import type { Database } from '@fisc/db';
import { ledgerOf, systemClock, type Clock } from '@fisc/ledger';
import type { Logger } from '../logger.js';
import { deliverWebhook } from './deliver.js';

const pollSeconds = 1;

/** Each holds a connection to the database. A slow receiver holds up only its own. */
const webhooksAtOnce = 4;

interface Due {
  readonly id: bigint;
  readonly agencyId: number;
}

/** Those that have waited longest come first. */
function dueWebhooks({ prisma }: Database, now: Date): Promise<Due[]> {
  return prisma.$queryRaw`
    SELECT id, agency_id AS "agencyId" FROM webhook w
    WHERE is_test_due OR (
      status = 'ACTIVE' AND (retry_at IS NULL OR retry_at <= ${now}) AND (
        position < (SELECT max(position) FROM event WHERE agency_id = w.agency_id)
        OR (SELECT true FROM event WHERE agency_id = w.agency_id AND position IS NULL LIMIT 1)))
    ORDER BY (SELECT max(id) FROM webhook_delivery WHERE webhook_id = w.id) NULLS FIRST`;
}

/** A webhook's place in the feed says whether work remains, so it needs no jobs. */
export function startWebhookSender(
  database: Database,
  logger: Logger,
  clock: Clock = systemClock,
): { stop(): Promise<void> } {
  const stopping = new AbortController();
  const inHand = new Map<bigint, Promise<void>>();
  const report = (err: unknown): void => logger.error({ err }, 'Sending webhooks failed');

  const deliver = async ({ id, agencyId }: Due): Promise<void> => {
    const agency = await database.prisma.agency.findUniqueOrThrow({ where: { id: agencyId } });
    const ledger = ledgerOf(database, agency, clock);
    await deliverWebhook(database, ledger, id, { signal: stopping.signal });
  };
  const findWork = async (): Promise<void> => {
    for (const due of await dueWebhooks(database, clock())) {
      if (inHand.has(due.id) || inHand.size >= webhooksAtOnce) continue;
      const done = (): void => void inHand.delete(due.id);
      inHand.set(due.id, deliver(due).catch(report).finally(done));
    }
  };

  let finding: Promise<void> | undefined;
  const timer = setInterval(() => {
    finding ??= findWork()
      .catch(report)
      .finally(() => (finding = undefined));
  }, pollSeconds * 1000).unref();
  return {
    async stop() {
      clearInterval(timer);
      stopping.abort();
      await finding;
      await Promise.all(inHand.values());
    },
  };
}

import type { AgencyDb, Event, EventType } from '@fisc/db';
import { lockName, Refusal, transact, type Ledger } from '@fisc/ledger';
import { z } from 'zod';

// Ids are drawn before a transaction commits, so a reader who went by them would pass over a slow
// one. An event gets its position only once it can be seen, from whoever next reads the feed. So
// writers never wait for each other, a long intake holds up no reader, and the order is plain data.

export type FeedEvent = Event & { readonly position: bigint };

async function numberEvents(ledger: Ledger): Promise<void> {
  const { id } = ledger.agency;
  if (!(await ledger.db.event.findFirst({ where: { position: null }, select: { id: true } })))
    return;
  await transact(ledger, { trial: false }, async (db) => {
    await lockName(db, `feed ${id}`);
    await db.$executeRaw`
      UPDATE event SET position = numbered.position
      FROM (
        SELECT id, row_number() OVER (ORDER BY id)
          + (SELECT coalesce(max(position), 0) FROM event WHERE agency_id = ${id}) AS position
        FROM event WHERE agency_id = ${id} AND position IS NULL
      ) numbered
      WHERE event.id = numbered.id`;
  });
}

export function lastNumbered(db: AgencyDb): Promise<FeedEvent | null> {
  return db.event.findFirst({
    where: { position: { not: null } },
    orderBy: { position: 'desc' },
  }) as Promise<FeedEvent | null>;
}

/** The last of all the events that have committed. */
export async function latestEvent(ledger: Ledger): Promise<FeedEvent | null> {
  await numberEvents(ledger);
  return lastNumbered(ledger.db);
}

export async function positionOf({ db }: Ledger, cursor: string): Promise<bigint> {
  const event = z.uuid().safeParse(cursor).success
    ? await db.event.findFirst({ where: { cursor } })
    : null;
  if (event?.position) return event.position;
  const message =
    'This feed has no such cursor. If Fisc was restored from a backup, go back to an earlier one.';
  throw new Refusal('INVALID_INPUT', message, 'after');
}

export interface FeedRequest {
  /** A position. The feed starts after 0. */
  readonly after: bigint;
  readonly limit: number;
  /** All, unless given. */
  readonly types?: readonly EventType[];
}

export interface FeedPage {
  readonly events: readonly FeedEvent[];
  readonly hasMore: boolean;
  /** Where to go on from, which is past the events of other types. Null in an empty feed. */
  readonly last: FeedEvent | null;
}

export async function readFeed(
  ledger: Ledger,
  { after, limit, types }: FeedRequest,
): Promise<FeedPage> {
  const latest = await latestEvent(ledger);
  const found = (await ledger.db.event.findMany({
    where: {
      position: { gt: after, lte: latest?.position ?? 0n },
      type: types && { in: [...types] },
    },
    orderBy: { position: 'asc' },
    take: limit + 1,
  })) as FeedEvent[];
  const events = found.slice(0, limit);
  const hasMore = found.length > limit;
  return { events, hasMore, last: hasMore ? (events.at(-1) ?? null) : latest };
}

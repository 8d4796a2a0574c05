import type { Database, Prisma, Webhook } from '@fisc/db';
import type { Ledger } from '@fisc/ledger';
import { readFeed } from '../events/feed.js';
import { messageOf, testMessage } from './messages.js';
import { allowanceFor } from './origins.js';
import { send, systemNetwork, type Network } from './post.js';
import { signedHeaders, type Message } from './signature.js';

const webhookLockClass = 8;

/** Then other webhooks get a turn. */
const eventsPerTurn = 100;

/** The wait after each failure. From then on it is an hour, for good: no event is given up. */
const retrySeconds = [5, 30, 120, 600, 1800];
const longestRetrySeconds = 3600;

export interface DeliveryOptions {
  readonly network?: Network;
  /** Ends the turn after the attempt in hand. */
  readonly signal?: AbortSignal;
}

type Attempt = Omit<Prisma.WebhookDeliveryUncheckedCreateInput, 'attempt'>;

function secretsOf({ vault }: Ledger, webhook: Webhook, now: Date): string[] {
  const { secretSealed, oldSecretSealed, oldSecretUntil } = webhook;
  const old = oldSecretSealed && oldSecretUntil && now < oldSecretUntil ? [oldSecretSealed] : [];
  return [secretSealed, ...old].map((sealed) => vault.open('webhook-secret', sealed).toString());
}

async function attempt(
  ledger: Ledger,
  webhook: Webhook,
  message: Message,
  network: Network,
): Promise<Attempt> {
  const url = new URL(webhook.url);
  const allowed = await allowanceFor(ledger.db, url);
  const sentAt = ledger.clock();
  const headers = signedHeaders(message, secretsOf(ledger, webhook, sentAt), sentAt);
  const start = performance.now();
  const answer = allowed
    ? await send({ url, isInternal: allowed.isInternal, headers, body: message.body }, network)
    : { failure: 'Its address is no longer allowed.' };
  const milliseconds = Math.round(performance.now() - start);
  return { agencyId: webhook.agencyId, webhookId: webhook.id, sentAt, milliseconds, ...answer };
}

/** A test is tried once, and leaves the webhook's place and its retries as they were. */
async function sendTest(ledger: Ledger, webhook: Webhook, network: Network): Promise<void> {
  const made = await attempt(ledger, webhook, testMessage(ledger), network);
  await ledger.db.$transaction([
    ledger.db.webhookDelivery.create({ data: { ...made, attempt: 1 } }),
    ledger.db.webhook.update({ where: { id: webhook.id }, data: { isTestDue: false } }),
  ]);
}

/** Says whether it delivered one. Its place moves only afterwards, so a crash sends it again. */
async function sendNext(ledger: Ledger, webhook: Webhook, network: Network): Promise<boolean> {
  const { db, clock } = ledger;
  const { id, position, types, failures } = webhook;
  const { events, last } = await readFeed(ledger, { after: position, limit: 1, types });
  const [event] = events;
  if (!event) {
    if (last && last.position > position)
      await db.webhook.update({ where: { id }, data: { position: last.position } });
    return false;
  }
  const made = await attempt(ledger, webhook, messageOf(ledger, event), network);
  const wait = (retrySeconds[failures] ?? longestRetrySeconds) * 1000;
  const data = made.failure
    ? { failures: failures + 1, retryAt: new Date(clock().getTime() + wait) }
    : { failures: 0, retryAt: null, position: event.position };
  await db.$transaction([
    db.webhookDelivery.create({ data: { ...made, eventId: event.id, attempt: failures + 1 } }),
    db.webhook.update({ where: { id }, data }),
  ]);
  return !made.failure;
}

async function takeTurn(ledger: Ledger, id: bigint, options: DeliveryOptions): Promise<void> {
  const { network = systemNetwork, signal } = options;
  for (let sent = 0; sent < eventsPerTurn && !signal?.aborted; sent++) {
    // Read each time, so that a pause or a new secret holds from the next event on.
    const webhook = await ledger.db.webhook.findFirstOrThrow({ where: { id } });
    const { status, retryAt, isTestDue } = webhook;
    if (isTestDue) await sendTest(ledger, webhook, network);
    else if (status !== 'ACTIVE' || (retryAt && retryAt > ledger.clock())) return;
    else if (!(await sendNext(ledger, webhook, network))) return;
  }
}

/** Sends what is due to one webhook, in order. If another worker has it in hand, this leaves it. */
export async function deliverWebhook(
  { pool }: Database,
  ledger: Ledger,
  id: bigint,
  options: DeliveryOptions = {},
): Promise<void> {
  // The lock goes with its connection, so it is freed however this process ends.
  const holder = await pool.connect();
  const lock = [webhookLockClass, id];
  try {
    const { rowCount } = await holder.query('SELECT WHERE pg_try_advisory_lock($1, $2)', lock);
    if (rowCount) {
      await takeTurn(ledger, id, options);
      await holder.query('SELECT pg_advisory_unlock($1, $2)', lock);
    }
    holder.release();
  } catch (error) {
    holder.release(true);
    throw error;
  }
}

import { EventType, type Prisma, type Webhook } from '@fisc/db';
import { command, found, input, Refusal } from '@fisc/ledger';
import type { Books, Command, Outcome } from '@fisc/ledger';
import { z } from 'zod';
import { lastNumbered, latestEvent } from '../events/feed.js';
import { allowanceFor, webAddress } from './origins.js';
import { newSecret } from './signature.js';

const secretOverlapHours = 24;

/** A summary names the origin alone: every role reads the history, and a path may hold a token. */
async function allowedOrigin({ db }: Books, url: URL): Promise<string> {
  if (await allowanceFor(db, url)) return url.origin;
  const message = `${url.origin} is not among the allowed addresses. Allow it first.`;
  throw new Refusal('NOT_ALLOWED', message, 'url');
}

export const addWebhook = command({
  kind: 'addWebhook',
  issues: 'webhook-secret',
  input: z.object({
    name: input.text(100),
    url: webAddress,
    types: z.array(z.enum(EventType)).min(1, 'Choose at least one kind of event.').nullish(),
  }),
  // What happened before it was added gets its place in the feed first, and so is not sent.
  admit: async (ledger) => void (await latestEvent(ledger)),
  async run(books, { name, url, types }) {
    const { db, agency, vault, author, now } = books;
    const origin = await allowedOrigin(books, url);
    const secret = newSecret();
    const { id } = await db.webhook.create({
      data: {
        agencyId: agency.id,
        name,
        url: url.href,
        types: Object.values(EventType).filter((type) => types?.includes(type) ?? true),
        secretSealed: vault.seal('webhook-secret', secret),
        position: (await lastNumbered(db))?.position ?? 0n,
        addedAt: now,
        addedBy: author.name,
      },
    });
    const summary = [`Adds the webhook ${name}, which sends new events to ${origin}.`];
    return { webhookId: id, secret, summary };
  },
});

const ofWebhook = z.object({ webhookId: input.id });

interface Change extends Outcome {
  readonly data: Prisma.WebhookUpdateInput;
}

function webhookCommand<Schema extends z.ZodType<{ webhookId: bigint }>>(
  kind: string,
  schema: Schema,
  change: (webhook: Webhook, books: Books, given: z.output<Schema>) => Change | Promise<Change>,
): Command<Schema> {
  return command({
    kind,
    issues: 'webhook-secret',
    input: schema,
    async run(books, given) {
      const { db } = books;
      const id = given.webhookId;
      await db.$executeRaw`
        SELECT FROM webhook WHERE agency_id = ${books.agency.id} AND id = ${id} FOR NO KEY UPDATE`;
      const webhook = found(await db.webhook.findFirst({ where: { id } }), 'webhook', 'webhookId');
      if (webhook.status === 'REMOVED') throw new Refusal('NOT_ALLOWED', 'It has been removed.');
      const { data, ...outcome } = await change(webhook, books, given);
      await db.webhook.update({ where: { id }, data });
      return { ...outcome, webhookId: id };
    },
  });
}

export const editWebhook = webhookCommand(
  'editWebhook',
  ofWebhook.extend({ name: input.text(100).nullish(), url: webAddress.nullish() }),
  async (webhook, books, given) => {
    const name = given.name ?? webhook.name;
    const url = given.url ?? new URL(webhook.url);
    const origin = await allowedOrigin(books, url);
    return {
      data: { name, url: url.href, retryAt: null },
      summary: [`The webhook ${name} sends to ${origin}, and keeps its place and its secret.`],
    };
  },
);

export const pauseWebhook = webhookCommand('pauseWebhook', ofWebhook, ({ name, status }) => {
  if (status === 'PAUSED') throw new Refusal('ALREADY_DONE', 'It is already paused.');
  return {
    data: { status: 'PAUSED' },
    summary: [`Pauses the webhook ${name}. Its events wait, and none is lost.`],
  };
});

export const resumeWebhook = webhookCommand('resumeWebhook', ofWebhook, (webhook) => {
  if (webhook.status === 'ACTIVE' && webhook.failures === 0)
    throw new Refusal('ALREADY_DONE', 'It is neither paused nor failing.');
  return {
    data: { status: 'ACTIVE', retryAt: null },
    summary: [`Sends the webhook ${webhook.name} its waiting events now, the oldest first.`],
  };
});

export const testWebhook = webhookCommand('testWebhook', ofWebhook, ({ name }) => ({
  data: { isTestDue: true },
  summary: [`Sends the webhook ${name} one signed test message, which is not retried.`],
}));

export const rotateWebhookSecret = webhookCommand(
  'rotateWebhookSecret',
  ofWebhook.extend({ endsOldSecret: z.boolean().nullish() }),
  ({ name, secretSealed }, { vault, now }, { endsOldSecret }) => {
    const secret = newSecret();
    const until = new Date(now.getTime() + secretOverlapHours * 60 * 60 * 1000);
    return {
      secret,
      data: {
        secretSealed: vault.seal('webhook-secret', secret),
        oldSecretSealed: endsOldSecret ? null : secretSealed,
        oldSecretUntil: endsOldSecret ? null : until,
      },
      summary: [
        `Gives the webhook ${name} a new secret.`,
        endsOldSecret
          ? 'The old one signs nothing more.'
          : `The old one signs as well for ${secretOverlapHours} hours.`,
      ],
    };
  },
);

export const removeWebhook = webhookCommand('removeWebhook', ofWebhook, ({ name }) => ({
  data: { status: 'REMOVED', isTestDue: false, retryAt: null },
  summary: [`Removes the webhook ${name} for good. The record of its deliveries is kept.`],
}));

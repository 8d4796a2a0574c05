import { isIP } from 'node:net';
import type { AgencyDb, WebhookOrigin } from '@fisc/db';
import { command, found, input, Refusal } from '@fisc/ledger';
import { z } from 'zod';
import { hostOf, objectionTo } from './addresses.js';

export const webAddress = input
  .text(2000)
  .regex(/^https?:\/\//i, 'Give an address that starts with https://.')
  .refine((text) => URL.canParse(text), 'This is not a valid address.')
  .transform((text) => new URL(text))
  .refine((url) => !url.username && !url.password, 'Leave the user and password out of it.');

export function allowanceFor(db: AgencyDb, { origin }: URL): Promise<WebhookOrigin | null> {
  return db.webhookOrigin.findFirst({ where: { origin } });
}

function faultIn(url: URL, isInternal: boolean): string | undefined {
  if (url.href !== `${url.origin}/`) return `Give the host alone, as in ${url.origin}.`;
  if (url.hostname.includes('*')) return 'Name one host. There are no wildcards.';
  if (url.protocol === 'http:' && !isInternal) return 'Use https, unless the host is internal.';
  // A name is checked each time that it is resolved.
  return isIP(hostOf(url)) ? objectionTo([hostOf(url)], isInternal) : undefined;
}

export const allowWebhookOrigin = command({
  kind: 'allowWebhookOrigin',
  input: z.object({ origin: webAddress, isInternal: z.boolean().nullish() }),
  async run({ db, agency, author, now }, { origin: url, ...given }) {
    const isInternal = given.isInternal ?? false;
    const fault = faultIn(url, isInternal);
    if (fault) throw new Refusal('INVALID_INPUT', fault, 'origin');
    const { origin } = url;
    const { count } = await db.webhookOrigin.createMany({
      data: { agencyId: agency.id, origin, isInternal, allowedAt: now, allowedBy: author.name },
      skipDuplicates: true,
    });
    if (count === 0) throw new Refusal('ALREADY_EXISTS', 'It is already allowed.', 'origin');
    const where = isInternal ? 'even at a private address' : 'while it is at a public address';
    return { summary: [`Allows webhooks to be sent to ${origin}, ${where}.`] };
  },
});

export const disallowWebhookOrigin = command({
  kind: 'disallowWebhookOrigin',
  input: z.object({ originId: input.id }),
  async run({ db }, { originId: id }) {
    const row = await db.webhookOrigin.findFirst({ where: { id } });
    const { origin } = found(row, 'allowed address', 'originId');
    await db.webhookOrigin.deleteMany({ where: { id } });
    return {
      summary: [`Sends nothing more to ${origin}. Its webhooks keep their place in the feed.`],
    };
  },
});

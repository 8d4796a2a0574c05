import { command, input, Refusal, type Books } from '@fisc/ledger';
import { z } from 'zod';
import { defineCommand } from '../../actions/mutation.js';
import { builder } from '../../graphql/builder.js';
import { isSafeIssuer } from './oidc.js';

const permission = 'MANAGE_ACCESS';

/** Those whom the old provider vouched for must prove themselves anew. */
async function endFederatedSessions({ db }: Books): Promise<void> {
  const isFederated = { isFederated: true };
  for (const { id } of await db.user.findMany({ where: { sessions: { some: isFederated } } }))
    await db.user.update({ where: { id }, data: { sessions: { deleteMany: isFederated } } });
}

const setIdentityProvider = command({
  kind: 'setIdentityProvider',
  input: z.object({
    name: input.text(60),
    issuer: input.text(500).refine(isSafeIssuer, 'Give an address that starts with https://.'),
    clientId: input.text(500),
    clientSecret: input.text(1000).nullish(),
  }),
  async run(books, { clientSecret, ...given }) {
    const { db, agency, vault } = books;
    const before = await db.identityProvider.findFirst();
    // A secret is never sent to another issuer than the one that it was given for.
    const isSame = before?.issuer === given.issuer && before.clientId === given.clientId;
    const clientSecretSealed = clientSecret
      ? vault.seal('client-secret', clientSecret)
      : isSame && before.clientSecretSealed;
    if (!clientSecretSealed)
      throw new Refusal('INVALID_INPUT', 'Give the secret of this client.', 'clientSecret');
    const row = { ...given, clientSecretSealed, agencyId: agency.id };
    await db.identityProvider.upsert({ where: { agencyId: agency.id }, create: row, update: row });
    if (!isSame) await endFederatedSessions(books);
    const summary = [
      `Lets users sign in through ${given.name}, at ${given.issuer}.`,
      'Only those who are already users get in, by an email that the provider has verified.',
    ];
    return { summary };
  },
});

const removeIdentityProvider = command({
  kind: 'removeIdentityProvider',
  input: z.object({ issuer: input.text(500) }),
  async run(books, { issuer }) {
    const { count } = await books.db.identityProvider.deleteMany({ where: { issuer } });
    if (count === 0) throw new Refusal('NOT_FOUND', 'There is no such provider.', 'issuer');
    await endFederatedSessions(books);
    return {
      summary: [`Stops sign-in through ${issuer}, and ends the sessions that began there.`],
    };
  },
});

builder.objectType('IdentityProvider', {
  description: 'The OpenID Connect provider through which users may sign in.',
  authScopes: { permission },
  fields: (t) => ({
    name: t.exposeString('name', { description: 'What the sign-in page calls it.' }),
    issuer: t.exposeString('issuer', { description: 'Its issuer address.' }),
    clientId: t.exposeString('clientId', { description: 'The id that it knows Fisc by.' }),
  }),
});

builder.queryField('identityProvider', (t) =>
  t.field({
    type: 'IdentityProvider',
    nullable: true,
    description: "The agency's provider, if it has one. Its secret is never told.",
    authScopes: { permission },
    resolve: (_, __, { ledger }) => ledger.db.identityProvider.findFirst(),
  }),
);

defineCommand(setIdentityProvider, {
  description: "Sets or replaces the agency's OpenID Connect provider.",
  permission,
  input: (t) => ({
    name: t.string({ required: true, description: 'What the sign-in page calls it.' }),
    issuer: t.string({ required: true, description: 'Its issuer address.' }),
    clientId: t.string({ required: true, description: 'The id that it knows Fisc by.' }),
    clientSecret: t.string({
      description: 'It may be left out while the issuer and the client stay the same.',
    }),
  }),
});

defineCommand(removeIdentityProvider, {
  description: 'Stops sign-in through the provider.',
  permission,
  input: (t) => ({ issuer: t.string({ required: true, description: 'Its issuer address.' }) }),
});

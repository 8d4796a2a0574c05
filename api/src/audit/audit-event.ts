import type { AuditEvent, AuditKind } from '@fisc/db';
import { defineEnum } from '../graphql/builder.js';
import type { Context } from '../graphql/context.js';
import { optionalIdOf } from '../graphql/ids.js';
import { defineRecord } from '../graphql/records.js';
import { containing, filter, momentFilters } from '../lists/filters.js';
import { byArrival, defineList } from '../lists/list.js';
import { aboutAccount, aboutCustomer } from './about.js';
import { showTopics } from './topics.js';

const Kind = defineEnum<AuditKind>('AuditKind', 'What a line of the audit log records.', {
  CHANGE: 'An action, the posting of a file, or another change.',
  UPLOAD: 'A file was received, by any channel.',
  VIEW: "Taxpayers' records were shown, with their numbers masked.",
  REVEAL: 'A TIN or a bank account number was shown, or a file that holds them.',
  SIGN_IN: 'A user signed in.',
  FAILED_SIGN_IN: 'Someone tried to sign in, and was refused.',
});

type ActorKind = 'USER' | 'KEY' | 'OTHER';

const ActorKindType = defineEnum<ActorKind>('AuditActorKind', 'What sort of caller it was.', {
  USER: 'A member of staff.',
  KEY: 'An API key.',
  OTHER: 'A partner, a locality, the command line, one of the jobs or an unknown user.',
});

/** A list names up to a thousand, and the first few say what it was. */
const mostShown = 10;

function actorKindOf({ actorId }: AuditEvent, { rows, ledger }: Context): Promise<ActorKind> {
  return rows.batch('kinds of actors', actorId, async (ids) => {
    const users = await ledger.db.user.findMany({ where: { id: { in: ids } } });
    const emails = new Map(users.map(({ id, email }) => [id, email]));
    return ids.map((id): ActorKind => {
      if (!emails.has(id)) return 'OTHER';
      return emails.get(id)?.endsWith('@keys.invalid') ? 'KEY' : 'USER';
    });
  });
}

async function accountIdsOf(event: AuditEvent, { rows }: Context): Promise<bigint[]> {
  const accountId = (await rows.find('Action', event.actionId))?.accountId;
  return accountId ? [accountId] : event.accountIds;
}

defineRecord('AuditEvent', {
  description: 'One line of the audit log. It can be neither changed nor removed.',
  permission: 'READ_AUDIT',
  links: {
    action: { to: 'Action', by: 'actionId', nullable: true, description: 'The change, in full.' },
  },
  fields: (t) => ({
    kind: t.expose('kind', { type: Kind, description: 'What it records.' }),
    occurredAt: t.expose('occurredAt', { type: 'DateTime', description: 'When.' }),
    actor: t.exposeString('actorName', { description: 'The name that who did it had then.' }),
    actorId: t.exposeString('actorId', { description: 'Tells apart two of the same name.' }),
    actorKind: t.field({
      type: ActorKindType,
      description: 'Whether it was a user or a key.',
      resolve: (event, _, context) => actorKindOf(event, context),
    }),
    address: t.exposeString('address', {
      nullable: true,
      description: 'The network address that it came from. Null for the command line and for jobs.',
    }),
    what: t.string({
      description: 'What was seen or done, in words.',
      resolve: ({ topics }) => showTopics(topics),
    }),
    accountCount: t.int({
      description: 'How many accounts it names. A file, and its posting, name none.',
      resolve: async (event, _, context) => (await accountIdsOf(event, context)).length,
    }),
    accounts: t.field({
      type: ['Account'],
      description: `The first ${mostShown} accounts that it names.`,
      resolve: async (event, _, context) =>
        (await accountIdsOf(event, context))
          .slice(0, mostShown)
          .map((id) => context.rows.get('Account', id)),
    }),
    customers: t.field({
      type: ['Customer'],
      description: `The first ${mostShown} customers that it names.`,
      resolve: async ({ customerIds }, _, { rows }) => {
        const found = customerIds.slice(0, mostShown).map((id) => rows.find('Customer', id));
        return (await Promise.all(found)).filter((customer) => customer !== null);
      },
    }),
    remittances: t.field({
      type: ['Remittance'],
      description: `The first ${mostShown} remittances that it names.`,
      resolve: ({ remittanceIds }, _, { rows }) =>
        remittanceIds.slice(0, mostShown).map((id) => rows.get('Remittance', id)),
    }),
    transmissions: t.field({
      type: ['Transmission'],
      description: `The first ${mostShown} received files that it names.`,
      resolve: ({ transmissionIds }, _, { rows }) =>
        transmissionIds.slice(0, mostShown).map((id) => rows.get('Transmission', id)),
    }),
  }),
});

defineList('AuditEvent', {
  permission: 'READ_AUDIT',
  orders: byArrival,
  filters: {
    kind: filter(Kind, 'Only those of this kind.', (kind) => ({ kind })),
    actor: filter('String', "Part of the user's or the key's name.", (name) => ({
      actorName: containing(name),
    })),
    actorId: filter('String', 'Only those with this `actorId`.', (actorId) => ({ actorId })),
    accountId: {
      argument: {
        type: 'ID',
        ...optionalIdOf('Account', 'Only those about this account, its holders or its files.'),
      },
      where: (id: bigint, { ledger }: Context) => aboutAccount(ledger.db, id),
    },
    customerId: {
      argument: {
        type: 'ID',
        ...optionalIdOf('Customer', 'Only those about this customer, or any account of theirs.'),
      },
      where: (id: bigint, { ledger }: Context) => aboutCustomer(ledger.db, id),
    },
    ...momentFilters('occurred', (occurredAt) => ({ occurredAt })),
  },
}).addToQuery('auditEvents', { description: 'Who changed, saw or revealed what, and when.' });

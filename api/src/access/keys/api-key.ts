import type { ApiKey, User } from '@fisc/db';
import { dateAt } from '@fisc/ledger';
import { defineCommand } from '../../actions/mutation.js';
import { defineSecret } from '../../actions/secret.js';
import { builder, defineEnum } from '../../graphql/builder.js';
import { idOf, optionalIdOf, writeId } from '../../graphql/ids.js';
import { permissionsUnderMou } from '../mous/openings.js';
import { permissionsOf, type Permission } from '../permissions.js';
import { staffRoles } from '../users/new-user.js';
import { PermissionType, RoleType } from '../viewer.js';
import { permissionsOfKey, statusOf, type KeyStatus } from './api-keys.js';
import { issueApiKey, keyHolders, revokeApiKey } from './key-commands.js';

const permission = 'MANAGE_ACCESS';

const KeyStatusType = defineEnum<KeyStatus>('ApiKeyStatus', 'Whether a key works.', {
  ACTIVE: 'It does.',
  EXPIRED: 'Its last day has passed.',
  REVOKED: 'It was revoked.',
});

type HeldKey = User & { key: ApiKey; person: User | null };

const KeyType = builder.objectRef<HeldKey>('ApiKey').implement({
  description: 'What an outside system shows in place of signing in. Only its hash is kept.',
  authScopes: { permission },
  fields: (t) => ({
    id: t.id({
      description: 'Its id, which never changes.',
      resolve: ({ serial }) => writeId('ApiKey', serial),
    }),
    name: t.exposeString('name', { description: 'The name that its actions are recorded under.' }),
    start: t.string({
      nullable: true,
      description: 'Its first few characters.',
      resolve: ({ key }) => key.start,
    }),
    role: t.expose('role', { type: RoleType, description: 'Its role.' }),
    permissions: t.field({
      type: [PermissionType],
      description: 'All that it may do.',
      resolve({ role, key, mouId }) {
        const own = permissionsOfKey(role, key);
        return mouId === null ? own : permissionsUnderMou(own);
      },
    }),
    mou: t.field({
      type: 'Mou',
      nullable: true,
      description: 'The MOU that limits it, if one does.',
      resolve: ({ mouId }, _, { rows }) => rows.find('Mou', mouId),
    }),
    status: t.field({
      type: KeyStatusType,
      description: 'Whether it works.',
      resolve: ({ key }, _, { ledger }) => statusOf(key, ledger.clock()),
    }),
    issuedAt: t.expose('createdAt', { type: 'DateTime', description: 'When it was issued.' }),
    issuedBy: t.string({
      nullable: true,
      description: 'The name of who issued it. Null if it came from the command line.',
      resolve: ({ person }) => person?.name,
    }),
    expiresOn: t.field({
      type: 'Date',
      nullable: true,
      description: 'The last day on which it works, if it has one.',
      resolve: ({ key }, _, { ledger }) =>
        key.expiresAt && dateAt(key.expiresAt, ledger.agency.timeZone),
    }),
    lastUsedAt: t.field({
      type: 'DateTime',
      nullable: true,
      description: 'When it was last used, to within a minute.',
      resolve: ({ key }) => key.lastRequest,
    }),
  }),
});

const RoleGrant = builder.objectRef<(typeof staffRoles)[number]>('RoleGrant').implement({
  description: 'A role that an admin can give.',
  authScopes: { permission },
  fields: (t) => ({
    role: t.field({ type: RoleType, description: 'The role.', resolve: (role) => role }),
    permissions: t.field({
      type: [PermissionType],
      description: 'All that it may do.',
      resolve: (role): Permission[] => permissionsOf(role),
    }),
  }),
});

builder.queryFields((t) => ({
  apiKeys: t.field({
    type: [KeyType],
    description: "The agency's API keys, in force or not, the newest first.",
    authScopes: { permission },
    async resolve(_, __, { ledger }) {
      const holders = await ledger.db.user.findMany({
        where: keyHolders,
        include: { apiKeys: true, person: true },
        orderBy: { serial: 'desc' },
      });
      return holders.flatMap((holder) => holder.apiKeys.map((key) => ({ ...holder, key })));
    },
  }),
  roles: t.field({
    type: [RoleGrant],
    description: 'The roles of staff and keys.',
    authScopes: { permission },
    resolve: () => staffRoles,
  }),
}));

defineSecret('issuedApiKey', 'api-key', 'The API key that it issued.');

defineCommand(issueApiKey, {
  description: 'Issues an API key. `issuedApiKey` tells it, this once.',
  permission,
  input: (t) => ({
    name: t.string({ required: true, description: 'The name to record its actions under.' }),
    role: t.field({ type: RoleType, required: true, description: 'Its role.' }),
    permissions: t.field({
      type: [PermissionType],
      description:
        "Some of its role's permissions. Left out, it gets all that the role has today but `MANAGE_ACCESS`.",
    }),
    expiresOn: t.field({ type: 'Date', description: 'The last day on which it works.' }),
    mouId: t.id(optionalIdOf('Mou', 'The MOU that limits it.')),
  }),
});

defineCommand(revokeApiKey, {
  description: 'Ends an API key at once.',
  permission,
  input: (t) => ({ keyId: t.id(idOf('ApiKey', 'The key.')) }),
});

import type { Role } from '@fisc/db';
import { builder, defineEnum } from '../graphql/builder.js';
import type { Caller } from './caller.js';
import { permissions, type Permission } from './permissions.js';

export const RoleType = defineEnum<Role>('Role', 'What a user or a key is trusted with.', {
  ADMIN: 'Does everything, changes the settings and manages access.',
  REVENUE: 'Reads everything, uploads files, reveals, changes the ledger and approves.',
  PARTNER_MANAGER: "Manages partners. Reads accounts' names and numbers, files and findings.",
  VIEWER: 'Reads everything, masked.',
  PARTNER: "A partner's contact, who reaches its portal and nothing else.",
});

export const PermissionType = defineEnum<Permission>(
  'Permission',
  'One thing that a role may do.',
  Object.fromEntries(
    Object.entries(permissions).map(([name, { allows }]) => [name, `May ${allows}.`]),
  ) as Record<Permission, string>,
);

export const Viewer = builder.objectRef<Caller>('Viewer').implement({
  description: 'The signed-in user, or the holder of the API key.',
  fields: (t) => ({
    name: t.string({
      description: 'The name that its actions are recorded under.',
      resolve: ({ user }) => user.name,
    }),
    email: t.string({
      nullable: true,
      description: 'Null for an API key.',
      resolve: ({ user, by }) => (by === 'session' ? user.email : null),
    }),
    role: t.field({ type: RoleType, description: 'Its role.', resolve: ({ user }) => user.role }),
    permissions: t.field({
      type: [PermissionType],
      description:
        "All that it may do: its role's permissions, less what a key's scope or an MOU leaves out.",
      resolve: (caller) => caller.permissions,
    }),
    agency: t.field({
      type: 'Agency',
      description: 'The one agency whose data it sees.',
      resolve: ({ ledger }) => ledger.agency,
    }),
  }),
});

builder.queryField('viewer', (t) =>
  t.field({
    type: Viewer,
    description: 'Who is asking.',
    authScopes: { permission: 'READ_AGENCY' },
    resolve: (_, __, context) => context,
  }),
);

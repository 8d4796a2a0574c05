import { defineCommand, type InputFields } from '../../actions/mutation.js';
import { defineSecret } from '../../actions/secret.js';
import { builder } from '../../graphql/builder.js';
import { idOf, optionalIdOf, writeId } from '../../graphql/ids.js';
import { RoleType } from '../viewer.js';
import * as commands from './user-commands.js';

const permission = 'MANAGE_ACCESS';

builder.objectType('User', {
  description: 'A person who may sign in, or once could.',
  authScopes: { permission },
  fields: (t) => ({
    id: t.id({
      description: 'Its id, which never changes.',
      resolve: ({ serial }) => writeId('User', serial),
    }),
    name: t.exposeString('name', { description: 'The name that its actions are recorded under.' }),
    email: t.exposeString('email', { description: 'What it signs in with.' }),
    role: t.expose('role', { type: RoleType, description: 'Its role.' }),
    mou: t.field({
      type: 'Mou',
      nullable: true,
      description: 'The MOU that limits it, if one does.',
      resolve: ({ mouId }, _, { rows }) => rows.find('Mou', mouId),
    }),
    isActive: t.boolean({
      description: 'False once it is deactivated.',
      resolve: ({ deactivatedAt }) => deactivatedAt === null,
    }),
    isViewer: t.boolean({
      description: 'Whether it is the caller.',
      resolve: ({ id }, _, { user }) => id === user.id,
    }),
    lastSignInAt: t.expose('lastSignInAt', {
      type: 'DateTime',
      nullable: true,
      description: 'When it last signed in, if it has.',
    }),
    needsSecondFactor: t.exposeBoolean('needsSecondFactor', {
      description: 'Whether it must use an authenticator app with its password.',
    }),
    hasSecondFactor: t.boolean({
      description: 'Whether it has set up an authenticator app.',
      resolve: ({ id }, _, { rows, ledger }) =>
        rows.batch('User.hasSecondFactor', id, async (ids) => {
          const where = { userId: { in: ids }, isConfirmed: true };
          const factors = await ledger.db.secondFactor.findMany({ where });
          const holders = new Set(factors.map(({ userId }) => userId));
          return ids.map((each) => holders.has(each));
        }),
    }),
  }),
});

builder.queryField('users', (t) =>
  t.field({
    type: ['User'],
    description: "The agency's users, active or not, by name.",
    authScopes: { permission },
    resolve: (_, __, { ledger }) =>
      ledger.db.user.findMany({
        where: commands.people,
        orderBy: [{ name: 'asc' }, { serial: 'asc' }],
      }),
  }),
);

defineSecret('issuedPassword', 'password', 'The password that it issued, for one sign-in.');

const ofUser = ((t) => ({ userId: t.id(idOf('User', 'The user.')) })) satisfies InputFields<object>;

const terms = ((t) => ({
  name: t.string({ required: true, description: 'The name to record its actions under.' }),
  role: t.field({ type: RoleType, required: true, description: 'Its role.' }),
  mouId: t.id(optionalIdOf('Mou', 'The MOU that limits it. Left out, none does.')),
  needsSecondFactor: t.boolean({
    required: true,
    defaultValue: false,
    description: 'Whether it must use an authenticator app with its password.',
  }),
})) satisfies InputFields<object>;

defineCommand(commands.addUser, {
  description: 'Adds a user. `issuedPassword` tells a first password, which the user must replace.',
  permission,
  input: (t) => ({
    email: t.string({ required: true, description: 'What it signs in with.' }),
    ...terms(t),
  }),
});

defineCommand(commands.changeUser, {
  description: "Replaces a user's name, role, MOU and need of a second factor.",
  permission,
  input: (t) => ({ ...ofUser(t), ...terms(t) }),
});

for (const [command, description] of [
  [commands.deactivateUser, 'Ends its sessions and keeps a user out. The last admin is refused.'],
  [commands.reactivateUser, 'Lets a deactivated user sign in again.'],
  [commands.resetPassword, "Ends a user's sessions. `issuedPassword` tells a password to replace."],
  [commands.resetSecondFactor, "Forgets a user's authenticator app, and ends its sessions."],
] as const) {
  defineCommand(command, { description, permission, input: ofUser });
}

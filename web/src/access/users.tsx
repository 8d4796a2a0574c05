import { Group } from '@mantine/core';
import type { ReactNode } from 'react';
import { action, type Action, type Done } from '../actions/action';
import { ActionButton } from '../actions/action-buttons';
import { TextField, TickField } from '../actions/fields';
import { Row } from '../actions/layout';
import { Panel } from '../display/panel';
import { Time } from '../display/time';
import * as api from '../generated/graphql';
import { ShortList } from '../lists/short-list';
import { roleName } from '../session/roles';
import { MouField, RoleField } from './fields';
import { showIssued } from './issued';

type User = api.AccessQuery['users'][number];

const permission = 'MANAGE_ACCESS';

function showPassword({ issuedPassword }: Done): void {
  showIssued('password', issuedPassword, 'Reset the password again.');
}

function UserFields({ access, isNew }: { access: api.AccessQuery; isNew?: boolean }): ReactNode {
  return (
    <>
      <TextField name="name" label="Name" />
      {isNew && <TextField name="email" label="Email" />}
      <Row>
        <RoleField access={access} />
        <MouField access={access} />
      </Row>
      <TickField name="needsSecondFactor" label="Must use an authenticator app" />
    </>
  );
}

function addUser(access: api.AccessQuery): Action {
  return action(api.AddUserDocument, {
    label: 'Add user',
    permission,
    initial: { needsSecondFactor: false },
    fields: <UserFields access={access} isNew />,
    afterwards: showPassword,
  });
}

function Controls({ user, access }: { user: User; access: api.AccessQuery }): ReactNode {
  const { id: userId, name, role, mou, needsSecondFactor } = user;
  const about = { subject: `${name} (${user.email})`, permission, initial: { userId } } as const;
  const grave = { ...about, grave: true };
  const isStaff = access.roles.some((staff) => staff.role === role);
  const actions = user.isActive
    ? [
        user.hasSecondFactor &&
          action(api.ResetSecondFactorDocument, { ...grave, label: 'Reset app' }),
        isStaff &&
          !user.isViewer &&
          action(api.ResetPasswordDocument, {
            ...grave,
            label: 'Reset password',
            afterwards: showPassword,
          }),
        isStaff &&
          action(api.ChangeUserDocument, {
            ...about,
            label: 'Change',
            initial: { userId, name, role, mouId: mou?.id, needsSecondFactor },
            fields: <UserFields access={access} />,
          }),
        action(api.DeactivateUserDocument, { ...grave, label: 'Deactivate' }),
      ]
    : [action(api.ReactivateUserDocument, { ...about, label: 'Reactivate' })];
  return (
    <Group gap={6} justify="flex-end">
      {actions.map((each, index) => (
        <ActionButton key={index} small action={each} />
      ))}
    </Group>
  );
}

function secondFactorOf({ hasSecondFactor, needsSecondFactor }: User): string {
  if (hasSecondFactor) return 'Set up';
  return needsSecondFactor ? 'Required, not set up' : 'None';
}

export function Users({ access }: { access: api.AccessQuery }): ReactNode {
  return (
    <Panel title="Users" actions={<ActionButton primary action={addUser(access)} />}>
      <ShortList
        noun={['user']}
        main
        rows={access.users}
        empty="Nobody can sign in yet."
        columns={[
          { header: 'Name', cell: ({ name }) => name, wrap: true },
          { header: 'Email', cell: ({ email }) => email },
          { header: 'Role', cell: ({ role }) => roleName(role), choice: true },
          { header: 'MOU', cell: ({ mou }) => mou?.name },
          { header: 'Authenticator', cell: secondFactorOf, minor: true },
          {
            header: 'Last Sign-In',
            minor: true,
            cell: ({ lastSignInAt }) => lastSignInAt && <Time at={lastSignInAt} dayOnly />,
          },
          {
            header: 'Status',
            status: ({ isActive }) =>
              isActive
                ? { label: 'Active', tone: 'good' }
                : { label: 'Deactivated', tone: 'quiet' },
          },
          {
            header: 'Actions',
            controls: true,
            cell: (user) => <Controls user={user} access={access} />,
          },
        ]}
      />
    </Panel>
  );
}

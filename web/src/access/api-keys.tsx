import { Code } from '@mantine/core';
import type { ReactNode } from 'react';
import { action, type Action } from '../actions/action';
import { ActionButton } from '../actions/action-buttons';
import { DateField, TextField } from '../actions/fields';
import { useActionForm, useValue } from '../actions/form';
import { Row } from '../actions/layout';
import { Panel } from '../display/panel';
import { Time } from '../display/time';
import * as api from '../generated/graphql';
import { ShortList } from '../lists/short-list';
import { roleName } from '../session/roles';
import { MouField, RoleField, TicksField } from './fields';
import { showIssued } from './issued';
import { keyStatuses, permissionName } from './words';

type Key = api.AccessQuery['apiKeys'][number];

const permission = 'MANAGE_ACCESS';

function offeredTo(role: api.Role | null, { roles }: api.AccessQuery): api.Permission[] {
  const granted = roles.find((each) => each.role === role)?.permissions ?? [];
  return granted.filter((each) => each !== permission);
}

function KeyFields({ access }: { access: api.AccessQuery }): ReactNode {
  const form = useActionForm();
  const offered = offeredTo(useValue<api.Role>('role'), access);
  return (
    <>
      <TextField name="name" label="Name" description="Its actions are recorded under this." />
      <Row>
        <RoleField access={access} onChoose={() => form.setFieldValue('permissions', null)} />
        <MouField access={access} />
        <DateField name="expiresOn" label="Last day" optional />
      </Row>
      {offered.length > 0 && (
        <TicksField
          name="permissions"
          label="Limit it to"
          description="With nothing ticked, it may do all of these."
          optional
          choices={Object.fromEntries(offered.map((each) => [each, permissionName(each)]))}
        />
      )}
    </>
  );
}

function issueKey(access: api.AccessQuery): Action {
  return action(api.IssueApiKeyDocument, {
    label: 'Issue key',
    permission,
    initial: {},
    fields: <KeyFields access={access} />,
    afterwards: ({ issuedApiKey }) =>
      showIssued('key', issuedApiKey, 'Revoke the key, and issue another.'),
  });
}

function revokeKey({ id, name }: Key): Action {
  return action(api.RevokeApiKeyDocument, {
    label: 'Revoke key',
    subject: name,
    permission,
    grave: true,
    initial: { keyId: id },
  });
}

function scopeOf({ role, permissions }: Key, access: api.AccessQuery): string {
  const isWhole = offeredTo(role, access).every((each) => permissions.includes(each));
  return isWhole ? 'Whole role' : permissions.map(permissionName).join(', ');
}

export function ApiKeys({ access }: { access: api.AccessQuery }): ReactNode {
  return (
    <Panel title="API Keys" actions={<ActionButton primary action={issueKey(access)} />}>
      <ShortList
        noun={['key']}
        main
        rows={access.apiKeys}
        empty="No outside system has a key."
        columns={[
          { header: 'Name', cell: ({ name }) => name, wrap: true },
          {
            header: 'Starts With',
            minor: true,
            cell: ({ start }) => start && <Code>{start}</Code>,
          },
          { header: 'Role', cell: ({ role }) => roleName(role), choice: true },
          { header: 'Scope', cell: (key) => scopeOf(key, access), wrap: true },
          { header: 'MOU', cell: ({ mou }) => mou?.name, wrap: true },
          { header: 'Issued By', minor: true, cell: ({ issuedBy }) => issuedBy ?? 'Command line' },
          { header: 'Last Day', date: ({ expiresOn }) => expiresOn },
          {
            header: 'Last Used',
            cell: ({ lastUsedAt }) => (lastUsedAt ? <Time at={lastUsedAt} /> : 'Never'),
          },
          { header: 'Status', status: ({ status }) => keyStatuses[status] },
          {
            header: 'Actions',
            controls: true,
            cell: (key) => (
              <ActionButton
                small
                label="Revoke"
                action={key.status === 'ACTIVE' && revokeKey(key)}
              />
            ),
          },
        ]}
      />
    </Panel>
  );
}

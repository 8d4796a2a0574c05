import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { action } from '../actions/action';
import { ActionButton } from '../actions/action-buttons';
import { Panel } from '../display/panel';
import { Empty } from '../display/states';
import * as api from '../generated/graphql';
import { CodesField } from './fields';

export function AccountLocalities({ account }: { account: api.AccountFragment }): ReactNode {
  const { id: accountId, name, localities } = account;
  const place = action(api.SetAccountLocalitiesDocument, {
    label: 'Set localities',
    subject: name,
    initial: { accountId, localities },
    fields: (
      <CodesField
        name="localities"
        label="Locality codes"
        description="An MOU that names one of these covers the account."
        optional
        ifNone={[]}
      />
    ),
  });
  return (
    <Panel title="Localities" actions={<ActionButton small action={place} />}>
      {localities.length > 0 ? (
        <Text p="md">{localities.join(', ')}</Text>
      ) : (
        <Empty>It belongs to no locality, except those that its returns name.</Empty>
      )}
    </Panel>
  );
}

import { PasswordInput, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { action, type Action } from '../actions/action';
import { ActionButton } from '../actions/action-buttons';
import { ChoiceField, DateField, TextField } from '../actions/fields';
import { useField, useValue, type FieldProps } from '../actions/form';
import { Row } from '../actions/layout';
import { Panel } from '../display/panel';
import * as api from '../generated/graphql';
import { ShortList } from '../lists/short-list';
import { filingCodeKinds } from './words';

const secretKinds: readonly (api.FilingCodeKind | null)[] = ['SIGNATURE_CODE', 'BEN'];

function SecretField(props: FieldProps): ReactNode {
  const { value, set, shared } = useField<string>(props);
  return (
    <PasswordInput
      {...shared}
      autoComplete="new-password"
      value={value ?? ''}
      onChange={({ target }) => set(target.value || null)}
    />
  );
}

function CodeFields(): ReactNode {
  const isSecret = secretKinds.includes(useValue<api.FilingCodeKind>('kind'));
  return (
    <>
      <ChoiceField name="kind" label="Kind" choices={filingCodeKinds} />
      {isSecret ? (
        <SecretField
          name="code"
          label="Code"
          description="It takes the place of the one before, and cannot be shown again."
        />
      ) : (
        <TextField name="code" label="Code" />
      )}
      <Row>
        <DateField name="validFrom" label="Valid from" optional />
        <DateField name="validUntil" label="Valid until" optional />
      </Row>
    </>
  );
}

function registerCode({ id, name }: api.AccountFragment): Action {
  return action(api.RegisterFilingCodeDocument, {
    label: 'Register a code',
    subject: name,
    initial: { accountId: id },
    fields: <CodeFields />,
  });
}

function removeCode({ id, kind }: api.AccountFragment['filingCodes'][number]): Action {
  return action(api.RemoveFilingCodeDocument, {
    label: 'Remove code',
    subject: filingCodeKinds[kind],
    grave: true,
    initial: { filingCodeId: id },
  });
}

export function FilingCodes({ account }: { account: api.AccountFragment }): ReactNode {
  return (
    <Panel title="Filing Codes" actions={<ActionButton small action={registerCode(account)} />}>
      <ShortList
        noun={['code']}
        rows={account.filingCodes}
        empty="It has no signature code, BEN, license or credit certificate."
        columns={[
          { header: 'Kind', cell: ({ kind }) => filingCodeKinds[kind], choice: true },
          { header: 'Code', cell: ({ code }) => code ?? <Text c="dimmed">Kept secret</Text> },
          { header: 'Valid From', date: ({ validFrom }) => validFrom },
          { header: 'Valid Until', date: ({ validUntil }) => validUntil },
          {
            header: 'Actions',
            controls: true,
            cell: (code) => <ActionButton small label="Remove" action={removeCode(code)} />,
          },
        ]}
      />
    </Panel>
  );
}

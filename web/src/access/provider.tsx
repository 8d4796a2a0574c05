import type { ReactNode } from 'react';
import { action } from '../actions/action';
import { ActionButton } from '../actions/action-buttons';
import { TextField } from '../actions/fields';
import { FieldGrid } from '../display/field-grid';
import { Panel } from '../display/panel';
import * as api from '../generated/graphql';
import { SecretField } from './fields';

const permission = 'MANAGE_ACCESS';

export function Provider({ access }: { access: api.AccessQuery }): ReactNode {
  const provider = access.identityProvider;
  const set = action(api.SetIdentityProviderDocument, {
    label: provider ? 'Change provider' : 'Set provider',
    permission,
    initial: { ...provider },
    fields: (
      <>
        <TextField name="name" label="Name" description="What the sign-in page calls it." />
        <TextField name="issuer" label="Issuer" description="As in https://login.example.gov." />
        <TextField name="clientId" label="Client ID" />
        <SecretField
          name="clientSecret"
          label="Client secret"
          description={
            provider ? 'Leave it blank to keep the one in use.' : 'It is never shown again.'
          }
          optional={provider !== null}
        />
      </>
    ),
  });
  const remove =
    provider &&
    action(api.RemoveIdentityProviderDocument, {
      label: 'Remove provider',
      subject: provider.name,
      permission,
      grave: true,
      initial: { issuer: provider.issuer },
    });
  const actions = (
    <>
      <ActionButton action={remove} />
      <ActionButton primary action={set} />
    </>
  );
  return (
    <Panel title="OpenID Connect Provider" actions={actions}>
      <FieldGrid
        columns={2}
        fields={{
          Name: provider?.name ?? 'None is set, so users sign in with passwords.',
          Issuer: provider?.issuer ?? false,
          'Client ID': provider?.clientId ?? false,
          'Redirect Address to Register': `${window.location.origin}/auth/oidc/callback`,
        }}
      />
    </Panel>
  );
}

import { Button, Checkbox, Code, CopyButton, Stack } from '@mantine/core';
import { notifications } from '@mantine/notifications';
import type { ReactNode } from 'react';
import { action, type Action, type Done } from '../actions/action';
import { TextField, TickField } from '../actions/fields';
import { useField } from '../actions/form';
import * as api from '../generated/graphql';
import { allEventTypes, eventTypes } from './words';

const permission = 'CHANGE_SETTINGS';

/** It stays until it is put away, since the server cannot tell it again. */
function showSecret({ issuedWebhookSecret: secret }: Done): void {
  notifications.show({
    color: secret ? 'blue' : 'yellow',
    title: 'The webhook’s secret',
    message: secret ? (
      <>
        <Code display="block" my={6} style={{ overflowWrap: 'anywhere' }}>
          {secret}
        </Code>
        It is shown this once.{' '}
        <CopyButton value={secret}>
          {({ copied, copy }) => (
            <Button variant="default" h={24} px={8} fz="xs" onClick={copy}>
              {copied ? 'Copied' : 'Copy'}
            </Button>
          )}
        </CopyButton>
      </>
    ) : (
      'The answer that held it was lost. Change the secret again.'
    ),
    closeButtonProps: { 'aria-label': 'Hide the secret' },
    autoClose: false,
  });
}

function TypesField(): ReactNode {
  const { value, set, shared } = useField<string[]>({ name: 'types', label: 'Events' });
  return (
    <Checkbox.Group {...shared} value={value ?? []} onChange={set}>
      <Stack gap={6} my={6}>
        {allEventTypes.map((type) => (
          <Checkbox key={type} value={type} label={eventTypes[type]} />
        ))}
      </Stack>
    </Checkbox.Group>
  );
}

const nameAndAddress = (
  <>
    <TextField name="name" label="Name" />
    <TextField name="url" label="Address" description="Its host must be on the allowed list." />
  </>
);

export const addWebhook = action(api.AddWebhookDocument, {
  label: 'Add webhook',
  permission,
  initial: { types: allEventTypes },
  fields: (
    <>
      {nameAndAddress}
      <TypesField />
    </>
  ),
  afterwards: showSecret,
  leadsTo: ({ webhook }) => webhook && `/webhooks/${webhook.id}`,
});

export const allowHost = action(api.AllowWebhookOriginDocument, {
  label: 'Allow host',
  permission,
  initial: { isInternal: false },
  fields: (
    <>
      <TextField name="origin" label="Host" description="As in https://erp.example.gov" />
      <TickField
        name="isInternal"
        label="It is on the agency’s own network"
        description="Only such a host may be at a private address, or use plain HTTP."
      />
    </>
  ),
});

export function disallowHost({ id, origin }: { id: string; origin: string }): Action {
  return action(api.DisallowWebhookOriginDocument, {
    label: 'Disallow host',
    subject: origin,
    permission,
    grave: true,
    initial: { originId: id },
  });
}

type Verb = 'test' | 'pause' | 'resume' | 'edit' | 'rotate' | 'remove';

export function actionsOn({ id, name, url, status }: api.WebhookFragment): Record<Verb, Action> {
  const shared = { subject: name, permission, initial: { webhookId: id } } as const;
  return {
    test: action(api.TestWebhookDocument, { ...shared, label: 'Send test' }),
    pause: action(api.PauseWebhookDocument, { ...shared, label: 'Pause' }),
    resume: action(api.ResumeWebhookDocument, {
      ...shared,
      label: status === 'PAUSED' ? 'Resume' : 'Retry now',
    }),
    edit: action(api.EditWebhookDocument, {
      ...shared,
      label: 'Edit',
      initial: { webhookId: id, name, url },
      fields: nameAndAddress,
    }),
    rotate: action(api.RotateWebhookSecretDocument, {
      ...shared,
      label: 'Change secret',
      fields: (
        <TickField
          name="endsOldSecret"
          label="Stop the old secret at once"
          description="Otherwise both sign for 24 hours, while the receiver changes over."
        />
      ),
      afterwards: showSecret,
    }),
    remove: action(api.RemoveWebhookDocument, { ...shared, label: 'Remove', grave: true }),
  };
}

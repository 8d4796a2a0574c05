import { Button, Code, CopyButton } from '@mantine/core';
import { notifications } from '@mantine/notifications';
import { action, type Action, type Done } from '../actions/action';
import { showDate } from '../display/dates';
import * as api from '../generated/graphql';

/** It stays until it is put away, since the server cannot tell it again. */
function showKey({ issuedLocalityKey: key }: Done): void {
  notifications.show({
    color: key ? 'blue' : 'yellow',
    title: 'The locality’s key',
    message: key ? (
      <>
        <Code display="block" my={6} style={{ overflowWrap: 'anywhere' }}>
          {key}
        </Code>
        It is shown this once.{' '}
        <CopyButton value={key}>
          {({ copied, copy }) => (
            <Button variant="default" h={24} px={8} fz="xs" onClick={copy}>
              {copied ? 'Copied' : 'Copy'}
            </Button>
          )}
        </CopyButton>
      </>
    ) : (
      'The answer that held it was lost. Revoke the key, and issue another.'
    ),
    closeButtonProps: { 'aria-label': 'Hide the key' },
    autoClose: false,
  });
}

export function issueKey({ code, name }: { code: string; name: string }): Action {
  return action(api.IssueLocalityKeyDocument, {
    label: 'Issue key',
    subject: name,
    permission: 'CHANGE_SETTINGS',
    initial: { locality: code },
    afterwards: showKey,
  });
}

export function revokeKey({ id, lastFour }: { id: string; lastFour: string }): Action {
  return action(api.RevokeLocalityKeyDocument, {
    label: 'Revoke key',
    subject: `The key that ends in ${lastFour}`,
    permission: 'CHANGE_SETTINGS',
    grave: true,
    initial: { keyId: id },
  });
}

export function writeExports(day: string): Action {
  return action(api.WriteLocalityExportsDocument, {
    label: 'Write exports now',
    subject: `The exports that are due for ${showDate(day)}`,
    initial: { day },
  });
}

import { Button, Code, CopyButton } from '@mantine/core';
import { notifications } from '@mantine/notifications';

/** It stays until it is put away, since the server cannot tell it again. */
export function showIssued(what: string, secret: string | null, ifLost: string): void {
  notifications.show({
    color: secret ? 'blue' : 'yellow',
    title: `The new ${what}`,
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
      `The answer that held it was lost. ${ifLost}`
    ),
    closeButtonProps: { 'aria-label': `Hide the ${what}` },
    autoClose: false,
  });
}

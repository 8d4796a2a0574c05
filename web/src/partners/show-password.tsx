import { Button, Code, CopyButton } from '@mantine/core';
import { notifications } from '@mantine/notifications';
import type { Done } from '../actions/action';

/** It stays until it is put away, since the server cannot tell it again. */
export function showPassword(title: string): (done: Done) => void {
  return ({ issuedPartnerPassword: password }) => {
    if (!password) return;
    notifications.show({
      title,
      message: (
        <>
          <Code display="block" my={6} fz="sm">
            {password}
          </Code>
          It is shown this once.{' '}
          <CopyButton value={password}>
            {({ copied, copy }) => (
              <Button variant="default" h={24} px={8} fz="xs" onClick={copy}>
                {copied ? 'Copied' : 'Copy'}
              </Button>
            )}
          </CopyButton>
        </>
      ),
      closeButtonProps: { 'aria-label': 'Hide the password' },
      autoClose: false,
    });
  };
}

import { Stack, Text } from '@mantine/core';
import { notifications } from '@mantine/notifications';
import type { ReactNode } from 'react';
import { Panel, Panels } from '../display/panel';
import { Loaded } from '../display/states';
import { Notice } from '../display/status';
import { reloadEverything } from '../server/queries';
import { Page } from '../shell/page';
import { PasswordForm } from './password-form';
import { SecondFactorSetup } from './second-factor';
import { callAuth, useOwnSignIn, type OwnSignIn } from './sign-in';
import { SmallForm } from './small-form';

function announcePassword(): void {
  notifications.show({
    color: 'green',
    title: 'Your password is changed',
    message: 'Your other sessions have ended.',
    closeButtonProps: { 'aria-label': 'Dismiss' },
  });
}

function SecondFactor({ own }: { own: OwnSignIn }): ReactNode {
  if (!own.hasSecondFactor) {
    return (
      <>
        <Text>With an app on your phone, a stolen password is not enough to sign in as you.</Text>
        <SecondFactorSetup onDone={() => void reloadEverything()} />
      </>
    );
  }
  return (
    <>
      <Notice tone={own.recoveryCodesLeft > 2 ? 'good' : 'warning'}>
        Your app is set up. Recovery codes left: {own.recoveryCodesLeft}.
      </Notice>
      <Text>
        For a new phone or new recovery codes, remove the app and set it up again.
        {own.needsSecondFactor && ' Your agency requires one, so you will be asked to at once.'}
      </Text>
      <SmallForm
        fields={{
          password: ['Your password', 'current-password'],
          code: ['Code from the app, or a recovery code', 'one-time-code'],
        }}
        button="Remove the app"
        onSubmit={(given) => callAuth('second-factor/remove', given).then(reloadEverything)}
      />
    </>
  );
}

export function MySignInPage(): ReactNode {
  const query = useOwnSignIn();
  return (
    <Page title="My Sign-In" subtitle={query.data?.email}>
      {query.data?.isFederated && (
        <Notice tone="info">
          You signed in through your agency’s provider. These are only for signing in with a
          password.
        </Notice>
      )}
      <Loaded query={query}>
        {(own) => (
          <Panels>
            <Panel title="Password">
              <Stack p="md" maw={420}>
                <PasswordForm onDone={announcePassword} />
              </Stack>
            </Panel>
            <Panel title="Authenticator App">
              <Stack p="md" gap="sm" maw={420}>
                <SecondFactor own={own} />
              </Stack>
            </Panel>
          </Panels>
        )}
      </Loaded>
    </Page>
  );
}

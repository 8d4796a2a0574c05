import { Text } from '@mantine/core';
import { useEffect, type ReactNode } from 'react';
import { Failure } from '../display/states';
import { Doorstep } from './doorstep';
import { PasswordForm } from './password-form';
import { SecondFactorSetup } from './second-factor';
import { useOwnSignIn } from './sign-in';

/** What an admin has required of a user, before the console opens. */
export function FirstSteps({ onDone }: { onDone: () => void }): ReactNode {
  const { data, error, refetch } = useOwnSignIn();
  useEffect(() => {
    if (data?.needs === null) onDone();
  }, [data, onDone]);
  if (error) {
    return (
      <Doorstep title="Fisc could not open" canSignOut>
        <Failure error={error} retry={refetch} />
      </Doorstep>
    );
  }
  if (!data?.needs) return null;
  return data.needs === 'new-password' ? (
    <Doorstep title="Choose a password" canSignOut>
      <Text mb="sm">The one that you were given was only for getting in.</Text>
      <PasswordForm onDone={refetch} />
    </Doorstep>
  ) : (
    <Doorstep title="Add an authenticator app" canSignOut>
      <Text mb="sm">Your agency requires a code from an app each time that you sign in.</Text>
      <SecondFactorSetup onDone={() => void refetch()} />
    </Doorstep>
  );
}

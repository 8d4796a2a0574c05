import { Button, Divider, Stack, Text, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useMutation, useQuery } from '@tanstack/react-query';
import Router from 'next/router';
import { useCallback, useEffect, useState, type ReactNode } from 'react';
import { Notice } from '../display/status';
import { SetUpNotice } from '../first-run/set-up-notice';
import { useUrlState } from '../lists/url-state';
import { queryClient } from '../server/queries';
import { Doorstep } from './doorstep';
import { FirstSteps } from './first-steps';
import { ProviderSignIns } from './providers';
import { returnPath } from './return-path';
import { roleName } from './roles';
import { CodeNeeded, demoSignIns, signIn, type Credentials } from './sign-in';

function DemoSignIns({ onChoose }: { onChoose: (credentials: Credentials) => void }): ReactNode {
  const { data } = useQuery({ queryKey: ['demo'], queryFn: demoSignIns });
  if (!data?.length) return null;
  return (
    <Stack gap={6} mt="lg">
      <Divider label="Or try the demo as" mb={4} />
      {data.map((demo) => (
        <Button
          key={demo.email}
          variant="default"
          justify="space-between"
          onClick={() => onChoose(demo)}
          rightSection={
            <Text span size="xs" c="dimmed">
              {demo.email}
            </Text>
          }
        >
          {roleName(demo.role)}
        </Button>
      ))}
    </Stack>
  );
}

async function enter(next: string | undefined): Promise<void> {
  queryClient.removeQueries({ predicate: (query) => !query.isActive() });
  await Router.replace(returnPath(next, window.location.origin));
}

export function LoginPage(): ReactNode {
  const [{ next, provider }] = useUrlState();
  const form = useForm<Credentials>({ initialValues: { email: '', password: '', code: '' } });
  const [asksForCode, setAsksForCode] = useState(false);
  const { mutate, isPending, error, variables, data } = useMutation({
    mutationFn: signIn,
    onSuccess: ({ needs }) => !needs && enter(next),
    onError: (failure) => setAsksForCode(failure instanceof CodeNeeded),
  });
  useEffect(() => {
    if (provider === 'done') void enter(next);
  }, [provider, next]);
  const goOn = useCallback(() => void enter(next), [next]);
  if (data?.needs) return <FirstSteps onDone={goOn} />;
  const isOnlyAsking = error instanceof CodeNeeded && !variables?.code;
  return (
    <Doorstep title="Sign in to Fisc" shortTitle="Sign in">
      <SetUpNotice />
      <form onSubmit={form.onSubmit((credentials) => mutate(credentials))}>
        <Stack gap="sm">
          {error && !isOnlyAsking && <Notice tone="bad">{error.message}</Notice>}
          <TextInput
            label="Email"
            type="email"
            autoComplete="username"
            autoFocus
            required
            withAsterisk={false}
            {...form.getInputProps('email')}
          />
          <TextInput
            label="Password"
            type="password"
            autoComplete="current-password"
            required
            withAsterisk={false}
            {...form.getInputProps('password')}
          />
          {asksForCode && (
            <TextInput
              label="Code"
              description="From your authenticator app, or a recovery code."
              autoComplete="one-time-code"
              autoFocus
              required
              withAsterisk={false}
              {...form.getInputProps('code')}
            />
          )}
          <Button type="submit" h={36} mt={4} loading={isPending}>
            Sign in
          </Button>
        </Stack>
      </form>
      <ProviderSignIns outcome={provider} next={next} />
      <DemoSignIns onChoose={mutate} />
    </Doorstep>
  );
}

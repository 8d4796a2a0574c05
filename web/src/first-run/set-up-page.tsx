import { Loader, Stack } from '@mantine/core';
import { useHash } from '@mantine/hooks';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { TextLink } from '../display/links';
import { Failure } from '../display/states';
import { Notice } from '../display/status';
import { Doorstep } from '../session/doorstep';
import { callAuth } from '../session/sign-in';
import { SetUpForm, type Choices } from './set-up-form';
import { SetUpNotice, useSetUpStatus } from './set-up-notice';

const loading = <Loader size="sm" aria-label="Loading" />;

function WithLink({ secret }: { secret: string }): ReactNode {
  const { data, error, refetch } = useQuery({
    queryKey: ['set-up choices', secret],
    queryFn: (): Promise<Choices> => callAuth('setup/choices', { secret }),
    staleTime: Infinity,
    // Each try with a wrong link counts toward the limit.
    refetchOnWindowFocus: false,
  });
  if (data) return <SetUpForm secret={secret} choices={data} />;
  return error ? <Failure error={error} retry={refetch} /> : loading;
}

function SetUp(): ReactNode {
  const secret = useHash()[0].slice(1);
  const { data, error, refetch } = useSetUpStatus();
  if (!data) return error ? <Failure error={error} retry={refetch} /> : loading;
  if (data.awaitsSetUp) return secret ? <WithLink secret={secret} /> : <SetUpNotice />;
  return (
    <Stack gap="sm">
      <Notice tone="quiet">Fisc has been set up, so this link no longer works.</Notice>
      <TextLink href="/login">Sign in</TextLink>
    </Stack>
  );
}

export function SetUpPage(): ReactNode {
  return (
    <Doorstep title="Set up Fisc" shortTitle="Set up">
      <SetUp />
    </Doorstep>
  );
}

import { Button, Divider, Stack } from '@mantine/core';
import { useMutation, useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Notice } from '../display/status';
import { callAuth } from './sign-in';

/** By the word that the server puts in the address when a provider sends someone back. */
const problems = new Map([
  ['expired', 'That sign-in took too long, or began in another browser. Try again.'],
  ['failed', 'The provider did not sign you in. Try again, or ask an admin.'],
  ['unverified', 'The provider has not verified your email, so Fisc cannot tell who you are.'],
  ['unknown', 'Fisc has no active user with your email. Ask an admin to add you.'],
]);

export function ProviderSignIns({
  outcome = '',
  next,
}: {
  outcome?: string;
  next?: string;
}): ReactNode {
  const { data: providers } = useQuery({
    queryKey: ['providers'],
    queryFn: () => callAuth<{ id: number; name: string }[]>('oidc/providers'),
  });
  const { mutate: start, error } = useMutation({
    mutationFn: (provider: number) => callAuth<{ url: string }>('oidc/start', { provider, next }),
    onSuccess: ({ url }) => window.location.assign(url),
  });
  if (!providers?.length) return null;
  const problem = error?.message ?? problems.get(outcome);
  return (
    <Stack gap={6} mt="lg">
      <Divider label="Or" mb={4} />
      {problem && <Notice tone="bad">{problem}</Notice>}
      {providers.map(({ id, name }) => (
        <Button key={id} variant="default" h={36} onClick={() => start(id)}>
          Continue with {name}
        </Button>
      ))}
    </Stack>
  );
}

import {
  Button,
  Center,
  Divider,
  Group,
  Paper,
  Stack,
  Text,
  TextInput,
  Title,
} from '@mantine/core';
import { useForm } from '@mantine/form';
import { useMutation, useQuery } from '@tanstack/react-query';
import Router from 'next/router';
import type { ReactNode } from 'react';
import { Notice } from '../display/status';
import { useUrlState } from '../lists/url-state';
import { queryClient } from '../server/queries';
import { PageTitle } from '../shell/page';
import { returnPath } from './return-path';
import { roleName } from './roles';
import { demoSignIns, signIn, type Credentials } from './sign-in';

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

export function LoginPage(): ReactNode {
  const [{ next }] = useUrlState();
  const form = useForm<Credentials>({ initialValues: { email: '', password: '' } });
  const { mutate, isPending, error } = useMutation({
    mutationFn: signIn,
    async onSuccess() {
      queryClient.removeQueries({ predicate: (query) => !query.isActive() });
      await Router.replace(returnPath(next, window.location.origin));
    },
  });
  return (
    <Center component="main" mih="100vh" p="md">
      <PageTitle>Sign in</PageTitle>
      <Paper w={400} p="xl" radius="md" withBorder shadow="xs">
        <Group gap="sm" mb="lg">
          <img src="/icon.svg" alt="" width={40} height={40} />
          <div>
            <Title>Sign in to Fisc</Title>
            <Text c="dimmed">The revenue back office</Text>
          </div>
        </Group>
        <form onSubmit={form.onSubmit((credentials) => mutate(credentials))}>
          <Stack gap="sm">
            {error && <Notice tone="bad">{error.message}</Notice>}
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
            <Button type="submit" h={36} mt={4} loading={isPending}>
              Sign in
            </Button>
          </Stack>
        </form>
        <DemoSignIns onChoose={mutate} />
      </Paper>
    </Center>
  );
}

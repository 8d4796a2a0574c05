import { Anchor, Center, Group, Paper, Text, Title } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { PageTitle } from '../shell/page';
import { signOut } from './sign-in';

interface DoorstepProps {
  title: string;
  /** For the browser's tab, where the title would be too long. */
  shortTitle?: string;
  canSignOut?: boolean;
  children: ReactNode;
}

/** A page for someone who is not yet inside the console. */
export function Doorstep({ title, shortTitle, canSignOut, children }: DoorstepProps): ReactNode {
  const { mutate: leave, error } = useMutation({ mutationFn: signOut });
  return (
    <Center component="main" mih="100vh" p="md">
      <PageTitle>{shortTitle ?? title}</PageTitle>
      <Paper w={400} p="xl" radius="md" withBorder shadow="xs">
        <Group gap="sm" mb="lg" wrap="nowrap">
          <img src="/icon.svg" alt="" width={40} height={40} />
          <div>
            <Title>{title}</Title>
            <Text c="dimmed">The revenue back office</Text>
          </div>
        </Group>
        {children}
        {canSignOut && (
          <Anchor component="button" type="button" mt="md" onClick={() => leave()}>
            {error?.message ?? 'Back to sign-in'}
          </Anchor>
        )}
      </Paper>
    </Center>
  );
}

import { Button, Group, Text } from '@mantine/core';
import { notifications } from '@mantine/notifications';
import { IconKey, IconLogout } from '@tabler/icons-react';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { signOut } from '../session/sign-in';
import { ColorSchemeButton } from './color-scheme';

function leave(): void {
  signOut().catch(({ message }: Error) => notifications.show({ color: 'red', message }));
}

interface UserBarProps {
  name: string;
  role?: string;
  signInPage: string;
}

/** Who is signed in, and what they can do about it, at the end of the top bar. */
export function UserBar({ name, role, signInPage }: UserBarProps): ReactNode {
  return (
    <Group ml="auto" gap="xs" wrap="nowrap">
      <Text truncate maw={260} mr={6} visibleFrom="sm" lh={1.2} ta="right">
        {name}
        <Text span display="block" size="xs" lh={1.2} opacity={0.8}>
          {role}
        </Text>
      </Text>
      <ColorSchemeButton />
      <Button
        variant="default"
        component={Link}
        href={signInPage}
        prefetch={false}
        aria-label="My Sign-In"
        px={8}
      >
        <IconKey size={17} stroke={1.7} aria-hidden />
        <Text span ml={6} visibleFrom="sm">
          My Sign-In
        </Text>
      </Button>
      <Button variant="default" onClick={leave} aria-label="Sign out" px={8}>
        <IconLogout size={17} stroke={1.7} aria-hidden />
        <Text span ml={6} visibleFrom="sm">
          Sign out
        </Text>
      </Button>
    </Group>
  );
}

import { AppShell, Center, Group, Loader, Stack, Text } from '@mantine/core';
import Link from 'next/link';
import { useState, type ReactNode } from 'react';
import { TextLink } from '../display/links';
import { Failure } from '../display/states';
import { useData } from '../server/queries';
import { SessionEnded, StepDue } from '../server/request';
import { FirstSteps } from '../session/first-steps-on-demand';
import classes from '../shell/frame.module.css';
import { UserBar } from '../shell/user-bar';
import { PortalContext, portalQuery } from './portal';

/** Stands in for the console's frame, none of whose queries a contact may ask. */
export function PortalFrame({ children }: { children: ReactNode }): ReactNode {
  const { data, error, refetch } = useData(portalQuery, {});
  const [hasSteps, setHasSteps] = useState(false);
  if (error instanceof StepDue && !hasSteps) setHasSteps(true);
  if (hasSteps) return <FirstSteps onDone={() => window.location.reload()} />;
  if (!data) {
    return (
      <Center h="100vh">
        {error && !(error instanceof SessionEnded) ? (
          <Stack align="center">
            <Failure error={error} retry={refetch} />
            <TextLink href="/login">Sign in as a partner’s contact</TextLink>
          </Stack>
        ) : (
          <Loader aria-label="Loading" />
        )}
      </Center>
    );
  }
  const { agencyName, userName } = data.portal;
  return (
    <PortalContext value={data.portal}>
      <AppShell header={{ height: 56 }}>
        <AppShell.Header className={classes.navbar} py={0} px={24}>
          <Group h="100%" gap="sm" wrap="nowrap">
            <img src="/icon.svg" alt="" width={30} height={30} />
            <div>
              <Text component={Link} href="/portal" size="md" fw={700} lh={1.2} c="white">
                Partner Portal
              </Text>
              <Text size="xs" lh={1.2}>
                {agencyName}
              </Text>
            </div>
            <UserBar name={userName} signInPage="/portal/my-sign-in" />
          </Group>
        </AppShell.Header>
        <AppShell.Main>
          <div className={classes.content} style={{ maxWidth: 1200 }}>
            {children}
          </div>
        </AppShell.Main>
      </AppShell>
    </PortalContext>
  );
}

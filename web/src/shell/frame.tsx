import { AppShell, Text, UnstyledButton } from '@mantine/core';
import { notifications } from '@mantine/notifications';
import { IconKey, IconLogout } from '@tabler/icons-react';
import Link from 'next/link';
import { useRouter } from 'next/router';
import type { ReactNode } from 'react';
import { showNumber } from '../display/counts';
import { graphql } from '../generated';
import { useData } from '../server/queries';
import { opensPage, WithinMou } from '../session/mou';
import { roleName } from '../session/roles';
import { signOut } from '../session/sign-in';
import { useViewer } from '../session/viewer';
import classes from './frame.module.css';
import { navigation, type Destination } from './navigation';

const queuesQuery = graphql(`
  query Queues {
    suspenseItems(first: 0) {
      totalCount
    }
    approvals(first: 0, status: WAITING) {
      totalCount
    }
  }
`);

function NavigationLink({ to, waiting = 0 }: { to: Destination; waiting?: number }): ReactNode {
  const section = `/${useRouter().pathname.split('/')[1]}`;
  const isCurrent = section === to.href || to.also?.includes(section);
  return (
    <Link href={to.href} className={classes.link} aria-current={isCurrent ? 'page' : undefined}>
      <to.icon size={17} stroke={1.7} aria-hidden />
      {to.label}
      {waiting > 0 && <span className={classes.count}>{showNumber(waiting)}</span>}
    </Link>
  );
}

function Destinations(): ReactNode {
  const viewer = useViewer();
  const { may, opens, programs } = viewer;
  const { data } = useData(
    queuesQuery,
    {},
    { enabled: may('READ_LEDGER') && opens('suspenseItems') },
  );
  const waiting: Record<string, number | undefined> = {
    '/suspense': data?.suspenseItems.totalCount,
    '/approvals': data?.approvals.totalCount,
  };
  return Object.entries(navigation).map(([heading, all]) => {
    const allowed = all.filter(
      ({ href, permission, forPrograms }) =>
        may(permission) &&
        opensPage(viewer, href) &&
        (!forPrograms || programs.some(({ id }) => forPrograms.test(id))),
    );
    if (allowed.length === 0) return null;
    return (
      <div key={heading}>
        <div className={classes.heading}>{heading}</div>
        {allowed.map((to) => (
          <NavigationLink key={to.href} to={to} waiting={waiting[to.href]} />
        ))}
      </div>
    );
  });
}

function leave(): void {
  signOut().catch(({ message }: Error) => notifications.show({ color: 'red', message }));
}

export function Frame({ children }: { children: ReactNode }): ReactNode {
  const { name, role, agency } = useViewer();
  return (
    <AppShell navbar={{ width: 200, breakpoint: 0 }}>
      <a href="#content" className={classes.skip}>
        Skip to content
      </a>
      <AppShell.Navbar className={classes.navbar}>
        <div className={classes.brand}>
          <img src="/icon.svg" alt="" width={30} height={30} />
          <div>
            <Text size="md" fw={700} lh={1.2}>
              Fisc
            </Text>
            <Text size="xs" lh={1.2} opacity={0.75}>
              {agency.name}
            </Text>
          </div>
        </div>
        <div className={classes.destinations}>
          <Destinations />
        </div>
        <div className={classes.user}>
          <Text px={10} c="white" truncate>
            {name}
          </Text>
          <Text px={10} mb={4} size="xs">
            {roleName(role)}
          </Text>
          <Link href="/my-sign-in" className={classes.link}>
            <IconKey size={17} stroke={1.7} aria-hidden />
            My Sign-In
          </Link>
          <UnstyledButton className={classes.link} onClick={leave}>
            <IconLogout size={17} stroke={1.7} aria-hidden />
            Sign out
          </UnstyledButton>
        </div>
      </AppShell.Navbar>
      <AppShell.Main>
        <div id="content" tabIndex={-1} className={classes.content}>
          <WithinMou>{children}</WithinMou>
        </div>
      </AppShell.Main>
    </AppShell>
  );
}

import { AppShell, Burger, Group, Text } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import { useRouter } from 'next/router';
import { useEffect, type ReactNode } from 'react';
import { SearchBox } from '../search/search-box';
import { WithinMou } from '../session/mou';
import { roleName } from '../session/roles';
import { useViewer } from '../session/viewer';
import classes from './frame.module.css';
import { Destinations } from './sidebar';
import { UserBar } from './user-bar';

export function Frame({ children }: { children: ReactNode }): ReactNode {
  const { name, role, agency } = useViewer();
  // In a narrow or much enlarged window, the sidebar opens over the page.
  const [isOpen, { toggle, close }] = useDisclosure();
  const { asPath } = useRouter();
  useEffect(close, [asPath, close]);
  return (
    <AppShell
      layout="alt"
      header={{ height: 48 }}
      navbar={{ width: 200, breakpoint: 'sm', collapsed: { mobile: !isOpen } }}
      transitionDuration={0}
    >
      <a href="#content" className={classes.skip}>
        Skip to content
      </a>
      <AppShell.Header className={classes.topBar}>
        <Group h="100%" gap="xs" wrap="nowrap">
          <Burger
            hiddenFrom="sm"
            size="sm"
            aria-label="Menu"
            aria-expanded={isOpen}
            onClick={toggle}
          />
          <SearchBox />
          <UserBar name={name} role={roleName(role)} signInPage="/my-sign-in" />
        </Group>
      </AppShell.Header>
      <AppShell.Navbar className={classes.navbar} data-open={isOpen || undefined}>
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
          <Burger
            opened
            hiddenFrom="sm"
            size="sm"
            ml="auto"
            color="white"
            aria-label="Close the menu"
            onClick={close}
          />
        </div>
        <div className={classes.destinations}>
          <Destinations />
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

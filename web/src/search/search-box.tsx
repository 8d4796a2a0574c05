import { UnstyledButton } from '@mantine/core';
import { useOs } from '@mantine/hooks';
import { openSpotlight, Spotlight } from '@mantine/spotlight';
import '@mantine/spotlight/styles.css';
import { IconSearch } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { Finder } from './finder';
import classes from './search.module.css';

/** The frame's button, and the box that it or Ctrl-K opens. */
export function SearchBox(): ReactNode {
  const isMac = useOs() === 'macos';
  return (
    <>
      <UnstyledButton
        className={classes.button}
        aria-keyshortcuts="Control+K Meta+K"
        onClick={openSpotlight}
      >
        <IconSearch size={17} stroke={1.7} aria-hidden />
        Search
        <kbd className={classes.keys} aria-hidden>
          {isMac ? '⌘ K' : 'Ctrl K'}
        </kbd>
      </UnstyledButton>
      <Spotlight.Root
        size={720}
        tagsToIgnore={[]}
        transitionProps={{ duration: 0 }}
        overlayProps={{ backgroundOpacity: 0.4 }}
        attributes={{ content: { 'aria-label': 'Find anything' } }}
      >
        <Finder />
      </Spotlight.Root>
    </>
  );
}

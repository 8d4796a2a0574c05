import { UnstyledButton } from '@mantine/core';
import { useLocalStorage } from '@mantine/hooks';
import { IconChevronDown } from '@tabler/icons-react';
import Link from 'next/link';
import { useRouter } from 'next/router';
import type { ReactNode } from 'react';
import { showNumber } from '../display/counts';
import { graphql } from '../generated';
import { useData } from '../server/queries';
import { opensPage } from '../session/mou';
import { useViewer } from '../session/viewer';
import classes from './frame.module.css';
import { navigation, seldomUsed, type Destination } from './navigation';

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

/** Past so many links the sidebar would scroll, so the sections that are seldom used start folded. */
const linksThatFit = 24;

interface SectionProps {
  heading: string;
  destinations: readonly Destination[];
  waiting: Readonly<Record<string, number | undefined>>;
  startsFolded: boolean;
}

function Section({ heading, destinations, waiting, startsFolded }: SectionProps): ReactNode {
  const section = `/${useRouter().pathname.split('/')[1]}`;
  const [choice, setFolded] = useLocalStorage<boolean | null>({
    key: `fisc-folded ${heading}`,
    defaultValue: null,
    getInitialValueInEffect: false,
  });
  const isFolded = choice ?? startsFolded;
  const isCurrent = ({ href, also }: Destination): boolean =>
    section === href || (also?.includes(section) ?? false);
  return (
    <div>
      {heading && (
        <UnstyledButton
          className={classes.heading}
          aria-expanded={!isFolded}
          onClick={() => setFolded(!isFolded)}
        >
          {heading}
          <IconChevronDown size={13} aria-hidden />
        </UnstyledButton>
      )}
      {destinations
        .filter((to) => !isFolded || isCurrent(to))
        .map((to) => {
          const count = waiting[to.href] ?? 0;
          return (
            <Link
              key={to.href}
              href={to.href}
              prefetch={false}
              className={classes.link}
              aria-current={isCurrent(to) ? 'page' : undefined}
            >
              <to.icon size={17} stroke={1.7} aria-hidden />
              {to.label}
              {count > 0 && <span className={classes.count}>{showNumber(count)}</span>}
            </Link>
          );
        })}
    </div>
  );
}

export function Destinations(): ReactNode {
  const viewer = useViewer();
  const { may, opens, programs } = viewer;
  const enabled = may('READ_LEDGER') && opens('suspenseItems');
  const { data } = useData(queuesQuery, {}, { enabled });
  const waiting = {
    '/suspense': data?.suspenseItems.totalCount,
    '/approvals': data?.approvals.totalCount,
  };
  const isOffered = ({ href, permission, forPrograms }: Destination): boolean =>
    may(permission) &&
    opensPage(viewer, href) &&
    (!forPrograms || programs.some(({ id }) => forPrograms.test(id)));
  const sections = Object.entries(navigation)
    .map(([heading, all]) => ({ heading, destinations: all.filter(isOffered) }))
    .filter(({ destinations }) => destinations.length > 0);
  const isLong = sections.flatMap(({ destinations }) => destinations).length > linksThatFit;
  return sections.map((section) => (
    <Section
      key={section.heading}
      {...section}
      waiting={waiting}
      startsFolded={isLong && seldomUsed.includes(section.heading)}
    />
  ));
}

import { Button, Menu } from '@mantine/core';
import { IconChevronDown } from '@tabler/icons-react';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { Panel } from '../display/panel';
import { Loaded } from '../display/states';
import { graphql } from '../generated';
import type { ProgramSetupsQuery } from '../generated/graphql';
import type { Column } from '../lists/columns';
import { DataTable } from '../lists/data-table';
import { useData } from '../server/queries';
import { useViewer } from '../session/viewer';
import { Page } from '../shell/page';
import { standingOf } from './setup';
import { origins } from './words';

const query = graphql(`
  query ProgramSetups {
    programSetups {
      id
      name
      description
      origin
      isOn
      startsOn
      convention {
        id
      }
    }
  }
`);

type Listed = ProgramSetupsQuery['programSetups'][number];

const columns: Column<Listed>[] = [
  { header: 'Program', cell: ({ name }) => name },
  { header: 'Takes In', cell: ({ description }) => description, wrap: true },
  { header: 'Kind', cell: ({ origin }) => origins[origin] },
  { header: 'Status', status: standingOf },
];

function NewConvention({ sources }: { sources: readonly Listed[] }): ReactNode {
  return (
    <Menu position="bottom-end" shadow="md" transitionProps={{ duration: 0 }}>
      <Menu.Target>
        <Button rightSection={<IconChevronDown size={14} />}>New TXP convention</Button>
      </Menu.Target>
      <Menu.Dropdown>
        <Menu.Label>Start from a copy of</Menu.Label>
        {sources.map(({ id, name }) => (
          <Menu.Item key={id} py={5} component={Link} href={`/convention?copy=${id}`}>
            {name}
          </Menu.Item>
        ))}
      </Menu.Dropdown>
    </Menu>
  );
}

export function ProgramsPage(): ReactNode {
  const result = useData(query, {});
  const sources = result.data?.programSetups.filter(({ convention }) => convention);
  return (
    <Page
      title="Programs"
      subtitle="The kinds of file that the agency takes in, and those that it could."
      actions={useViewer().may('CHANGE_SETTINGS') && sources && <NewConvention sources={sources} />}
    >
      <Panel>
        <Loaded query={result}>
          {({ programSetups }) => (
            <DataTable
              rows={programSetups.toSorted(
                (a, b) => Number(b.isOn) - Number(a.isOn) || a.name.localeCompare(b.name),
              )}
              columns={columns}
              empty={null}
              href={({ id }) => `/programs/${id}`}
            />
          )}
        </Loaded>
      </Panel>
    </Page>
  );
}

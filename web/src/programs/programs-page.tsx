import { Button, Code, Menu, Stack } from '@mantine/core';
import { IconChevronDown } from '@tabler/icons-react';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { Panel } from '../display/panel';
import { Empty, Loaded } from '../display/states';
import { graphql } from '../generated';
import type { ProgramSetupsQuery } from '../generated/graphql';
import type { Column } from '../lists/columns';
import { choiceFilter, searchFilter } from '../lists/filters';
import { holdsWords } from '../lists/holds-words';
import { FilterBar } from '../lists/list';
import { useListState } from '../lists/list-state';
import { ShortList } from '../lists/short-list';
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
      taxTypeNames
      convention {
        id
      }
    }
  }
`);

type Listed = ProgramSetupsQuery['programSetups'][number];

const columns: Column<Listed>[] = [
  { header: 'Program', cell: ({ name }) => name, wrap: true },
  { header: 'Id', cell: ({ id }) => <Code>{id}</Code>, minor: true },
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

/** Those that the agency takes come first. Names start with their state, so each state's stand together. */
function Groups({ programs }: { programs: readonly Listed[] }): ReactNode {
  const taxTypes = programs.flatMap(({ taxTypeNames }) => taxTypeNames).sort();
  const filters = {
    search: searchFilter('A state, a form or an id'),
    taxType: choiceFilter('Tax type', Object.fromEntries(taxTypes.map((name) => [name, name]))),
  };
  const state = useListState('', filters, []);
  const { search = '', taxType } = state.values as { search?: string; taxType?: string };
  const shown = programs
    .filter(({ id, name, description }) => holdsWords([id, name, description], search))
    .filter(({ taxTypeNames }) => !taxType || taxTypeNames.includes(taxType))
    .sort((a, b) => a.name.localeCompare(b.name));
  const groups = {
    'The Agency Takes': shown.filter(({ isOn, origin }) => isOn && origin !== 'STANDARD'),
    'Every Agency Takes': shown.filter(({ origin }) => origin === 'STANDARD'),
    'Not Turned On': shown.filter(({ isOn }) => !isOn),
  };
  return (
    <Stack>
      <Panel>
        <FilterBar filters={filters} state={state} />
        {shown.length === 0 && <Empty>No program matches these filters.</Empty>}
      </Panel>
      {Object.entries(groups)
        .filter(([, rows]) => rows.length > 0)
        .map(([title, rows]) => (
          <Panel key={title} title={title}>
            <ShortList
              noun={['program']}
              prefix={`${title.toLowerCase().replaceAll(' ', '-')}-`}
              unfiltered
              rows={rows}
              columns={columns}
              empty={null}
              href={({ id }) => `/programs/${id}`}
            />
          </Panel>
        ))}
    </Stack>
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
      <Loaded query={result}>{({ programSetups }) => <Groups programs={programSetups} />}</Loaded>
    </Page>
  );
}

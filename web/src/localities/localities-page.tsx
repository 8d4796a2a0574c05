import { Group } from '@mantine/core';
import type { ReactNode } from 'react';
import { ActionButton } from '../actions/action-buttons';
import { TextLink } from '../display/links';
import { Panel } from '../display/panel';
import { Loaded } from '../display/states';
import { Notice } from '../display/status';
import { Time } from '../display/time';
import { Views } from '../display/views';
import { graphql } from '../generated';
import { DataTable } from '../lists/data-table';
import { searchFilter } from '../lists/filters';
import classes from '../lists/lists.module.css';
import { useUrlState } from '../lists/url-state';
import { useData } from '../server/queries';
import { Page } from '../shell/page';
import { writeExports } from './actions';
import { ExportList } from './export-list';
import { localityKinds, showAdministrator } from './words';

const localitiesQuery = graphql(`
  query Localities {
    localities {
      ...Locality
    }
  }

  fragment Locality on Locality {
    code
    name
    kind
    administrator
    isSelfAdministered
  }
`);

const nextQuery = graphql(`
  query NextLocalityExports {
    nextLocalityExports {
      day
      time
      isDue
    }
  }
`);

const search = searchFilter('Name or code');

function LocalityList(): ReactNode {
  const query = useData(localitiesQuery, {});
  const [url, setUrl] = useUrlState();
  const wanted = search.read(url.search ?? '')?.toLowerCase() ?? '';
  const unset = (
    <>
      No localities are set. An admin can load them in the{' '}
      <TextLink href="/programs/al-local">settings of Alabama local taxes</TextLink>.
    </>
  );
  return (
    <Panel>
      <Group className={classes.bar} role="search">
        {search.control(url.search ?? '', (text) => setUrl({ search: text }))}
      </Group>
      <Loaded query={query}>
        {({ localities }) => (
          <DataTable
            rows={localities.filter(({ code, name }) =>
              `${code} ${name}`.toLowerCase().includes(wanted),
            )}
            empty={localities.length > 0 ? 'No localities match this search.' : unset}
            href={({ code }) => `/localities/${code}`}
            columns={[
              { header: 'Name', cell: (row) => row.name, wrap: true },
              { header: 'Code', cell: (row) => row.code },
              { header: 'Kind', cell: (row) => localityKinds[row.kind] },
              { header: 'Administered By', cell: (row) => showAdministrator(row.administrator) },
              { header: 'Daily Exports', cell: (row) => (row.isSelfAdministered ? 'Yes' : 'No') },
            ]}
          />
        )}
      </Loaded>
    </Panel>
  );
}

export function LocalitiesPage(): ReactNode {
  const slots = useData(nextQuery, {}).data?.nextLocalityExports ?? [];
  const [next] = slots.toSorted((a, b) => a.time.localeCompare(b.time));
  return (
    <Page
      title="Localities"
      subtitle="Cities and counties, and the daily files of those that administer their own taxes."
      actions={next?.isDue && <ActionButton action={writeExports(next.day)} primary />}
    >
      {next && (
        <Notice tone={next.isDue ? 'warning' : 'quiet'}>
          {next.isDue ? 'Exports have been due since' : 'The next exports are written on'}{' '}
          <Time at={next.time} />.
        </Notice>
      )}
      <Views views={{ Localities: <LocalityList />, Exports: <ExportList /> }} />
    </Page>
  );
}

import type { ReactNode } from 'react';
import { ActionButton } from '../actions/action-buttons';
import { TextLink } from '../display/links';
import { Panel } from '../display/panel';
import { Loaded } from '../display/states';
import { Notice } from '../display/status';
import { Time } from '../display/time';
import { Views } from '../display/views';
import { graphql } from '../generated';
import { ShortList } from '../lists/short-list';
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

function LocalityList(): ReactNode {
  const query = useData(localitiesQuery, {});
  const unset = (
    <>
      No localities are set. An admin can load them in the{' '}
      <TextLink href="/programs/al-local">settings of Alabama local taxes</TextLink>.
    </>
  );
  return (
    <Panel>
      <Loaded query={query}>
        {({ localities }) => (
          <ShortList
            noun={['locality', 'localities']}
            main
            prefix=""
            rows={localities}
            empty={unset}
            href={({ code }) => `/localities/${code}`}
            columns={[
              { header: 'Name', cell: (row) => row.name, wrap: true },
              { header: 'Code', cell: (row) => row.code },
              { header: 'Kind', cell: (row) => localityKinds[row.kind], choice: true },
              {
                header: 'Administered By',
                cell: (row) => showAdministrator(row.administrator),
                choice: true,
              },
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

import type { ReactNode } from 'react';
import { ActionButton } from '../actions/action-buttons';
import { Views } from '../display/views';
import { by } from '../lists/columns';
import { choiceFilter, eitherFilter, searchFilter } from '../lists/filters';
import { List } from '../lists/list';
import { useViewer } from '../session/viewer';
import { Page } from '../shell/page';
import { Board } from './board';
import { addPartner } from './stage-actions';
import { Standing, standingsQuery } from './standing';
import { partnerKinds, showErrorRate, stages } from './words';

function PartnerList(): ReactNode {
  const programs = useViewer().programs.map(({ id, name }) => [id, name] as const);
  return (
    <List
      query={standingsQuery}
      filters={{
        search: searchFilter('Name or login'),
        stage: choiceFilter('Stage', stages),
        stuck: eitherFilter('Stuck', 'Yes', 'No'),
        kind: choiceFilter('Kind', partnerKinds),
        program: choiceFilter('Program', Object.fromEntries(programs)),
      }}
      columns={[
        { header: 'Partner', cell: ({ partner }) => partner.name, wrap: true },
        { header: 'Kind', cell: ({ partner }) => partnerKinds[partner.kind], minor: true },
        { header: 'Program', cell: (row) => row.programName, wrap: true, ...by('PROGRAM') },
        { header: 'Stage', status: (row) => stages[row.stage] },
        { header: 'Standing', cell: (row) => <Standing {...row} />, wrap: true },
        { header: 'Error Rate', cell: (row) => showErrorRate(row.errors), figure: true },
        {
          header: 'Most Common Error',
          cell: ({ errors }) => errors.commonest[0]?.cause,
          wrap: true,
          minor: true,
        },
      ]}
      href={({ partner }) => `/partners/${partner.id}`}
      noun={['enrollment']}
      empty="Nobody has applied yet."
    />
  );
}

export function PartnersPage(): ReactNode {
  return (
    <Page
      title="Partners"
      subtitle="Who sends the agency files, and how far each has come. Errors are of the last 90 days."
      actions={<ActionButton primary action={addPartner()} />}
    >
      <Views views={{ Board: <Board />, List: <PartnerList /> }} />
    </Page>
  );
}

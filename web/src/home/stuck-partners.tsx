import type { ReactNode } from 'react';
import { showNumber } from '../display/counts';
import { TextLink } from '../display/links';
import { Panel } from '../display/panel';
import { Loaded } from '../display/states';
import { Time } from '../display/time';
import { graphql } from '../generated';
import { DataTable } from '../lists/data-table';
import { Standing } from '../partners/standing';
import { stages } from '../partners/words';
import { useData } from '../server/queries';

const query = graphql(`
  query StuckPartners {
    partnerPrograms(stuck: true, orderBy: OLDEST, first: 8) {
      totalCount
      nodes {
        id
        programName
        stage
        blockers
        readyFor
        moves {
          movedAt
        }
        partner {
          id
          name
        }
      }
    }
  }
`);

export function StuckPartners(): ReactNode {
  const answer = useData(query, {});
  const count = answer.data?.partnerPrograms.totalCount ?? 0;
  return (
    <Panel
      title="Stuck Partners"
      actions={
        count > 0 && (
          <TextLink href="/partners?view=list&stuck=yes">{showNumber(count)} in all</TextLink>
        )
      }
    >
      <Loaded query={answer}>
        {({ partnerPrograms }) => (
          <DataTable
            rows={partnerPrograms.nodes}
            empty="Nobody is suspended, or has gone two weeks without a step toward production."
            href={({ partner }) => `/partners/${partner.id}`}
            columns={[
              { header: 'Partner', cell: ({ partner }) => partner.name, wrap: true },
              { header: 'Program', cell: ({ programName }) => programName, wrap: true },
              { header: 'Stage', status: ({ stage }) => stages[stage] },
              {
                header: 'Since',
                cell: ({ moves }) => {
                  const move = moves.at(-1);
                  return move && <Time at={move.movedAt} dayOnly />;
                },
              },
              { header: 'Standing', cell: (row) => <Standing {...row} />, wrap: true },
            ]}
          />
        )}
      </Loaded>
    </Panel>
  );
}

import type { ReactNode } from 'react';
import { showNumber } from '../display/counts';
import { Panel } from '../display/panel';
import { Loaded } from '../display/states';
import { Status } from '../display/status';
import { graphql } from '../generated';
import { DataTable } from '../lists/data-table';
import { useData } from '../server/queries';
import { listOf } from './tiles';

const query = graphql(`
  query SuspenseAges {
    suspenseByAge {
      label
      overdue
      suspendedFrom
      suspendedTo
      count
      amount
    }
  }
`);

export function SuspenseAges(): ReactNode {
  return (
    <Panel title="Suspense by Age">
      <Loaded query={useData(query, {})}>
        {({ suspenseByAge: ages }) => (
          <DataTable
            rows={ages.some(({ count }) => count > 0) ? ages : []}
            empty="Nothing is in suspense."
            href={({ suspendedFrom, suspendedTo }) =>
              listOf('/suspense', { suspendedFrom, suspendedTo })
            }
            columns={[
              {
                header: 'Age',
                cell: ({ label, overdue, count }) => (
                  <>
                    {label} {overdue && count > 0 && <Status label="Overdue" tone="bad" />}
                  </>
                ),
              },
              { header: 'Items', cell: ({ count }) => showNumber(count), figure: true },
              { header: 'Amount', money: ({ amount }) => amount },
            ]}
          />
        )}
      </Loaded>
    </Panel>
  );
}

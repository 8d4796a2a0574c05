import type { ReactNode } from 'react';
import { showCount } from '../display/counts';
import { Panel } from '../display/panel';
import { Empty, Loaded } from '../display/states';
import { graphql } from '../generated';
import { slug } from '../lists/url-state';
import { expectedStatuses } from '../pairing/words';
import { useData } from '../server/queries';
import { useViewer } from '../session/viewer';
import { listOf, MoneyTile, Tile, Tiles } from './tiles';

const approvalsQuery = graphql(`
  query ApprovalsWaiting {
    refunds: approvals(status: WAITING, kind: REFUND, first: 0) {
      totalCount
      totalAmount
    }
    waivers: approvals(status: WAITING, kind: WAIVER, first: 0) {
      totalCount
      totalAmount
    }
  }
`);

const filesQuery = graphql(`
  query LateFiles($day: Date!) {
    expectedFiles(day: $day) {
      status
    }
  }
`);

export function Approvals(): ReactNode {
  return (
    <Panel title="Waiting for Approval">
      <Loaded query={useData(approvalsQuery, {})}>
        {({ refunds, waivers }) =>
          refunds.totalCount + waivers.totalCount === 0 ? (
            <Empty>Nothing waits for approval.</Empty>
          ) : (
            <Tiles>
              <MoneyTile
                label="Refunds"
                of={refunds}
                noun="request"
                href="/approvals?kind=refund"
              />
              <MoneyTile
                label="Waivers"
                of={waivers}
                noun="request"
                href="/approvals?kind=waiver"
              />
            </Tiles>
          )
        }
      </Loaded>
    </Panel>
  );
}

const standings = [
  { status: 'LATE', label: 'Late', tone: 'bad' },
  { status: 'DUE', label: 'Still Due', tone: false },
  { status: 'CAME_LATE', label: 'Came Late', tone: 'warning' },
] as const;

export function LateFiles(): ReactNode {
  const day = useViewer().agency.today;
  return (
    <Panel title="Files Due Today">
      <Loaded query={useData(filesQuery, { day })}>
        {({ expectedFiles }) =>
          expectedFiles.length === 0 ? (
            <Empty>No file is due today.</Empty>
          ) : (
            <Tiles>
              {standings.map(({ status, label, tone }) => {
                const count = expectedFiles.filter((file) => file.status === status).length;
                return (
                  <Tile
                    key={status}
                    label={label}
                    figure={showCount(count, 'file')}
                    tone={count > 0 && tone}
                    href={listOf('/expected-files', {
                      day,
                      'expected-file-status': slug(expectedStatuses[status].label),
                    })}
                  />
                );
              })}
            </Tiles>
          )
        }
      </Loaded>
    </Panel>
  );
}

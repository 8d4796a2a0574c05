import type { ReactNode } from 'react';
import { showCount, showNumber } from '../display/counts';
import { addDays } from '../display/dates';
import { TextLink } from '../display/links';
import { Panel, Panels } from '../display/panel';
import { Loaded } from '../display/states';
import { graphql } from '../generated';
import type { FileFaultsQuery } from '../generated/graphql';
import type { Column } from '../lists/columns';
import { DataTable } from '../lists/data-table';
import { useData } from '../server/queries';
import { useViewer } from '../session/viewer';
import { listOf, Tile, Tiles } from './tiles';

const query = graphql(`
  query FileFaults($receivedFrom: Date!) {
    all: transmissions(receivedFrom: $receivedFrom, first: 0) {
      totalCount
    }
    rejected: transmissions(receivedFrom: $receivedFrom, verdict: REJECTED, first: 0) {
      totalCount
    }
    withErrors: transmissions(
      receivedFrom: $receivedFrom
      verdict: ACCEPTED_WITH_ERRORS
      first: 0
    ) {
      totalCount
    }
    fileOverview(receivedFrom: $receivedFrom) {
      partners {
        partner {
          id
          name
        }
        fileCount
        rejectedCount
        withErrorsCount
      }
      commonestErrors {
        code
        cause
        fileCount
      }
    }
  }
`);

type PartnerRow = FileFaultsQuery['fileOverview']['partners'][number];
type Files = (filters?: Record<string, string | undefined>) => string;

const dayCount = 30;

/** One fault among hundreds of files never reads as none. */
function showShare(part: number, whole: number): string {
  const percent = whole > 0 ? (100 * part) / whole : 0;
  return `${percent > 0 && percent < 1 ? 'under 1' : Math.round(percent)}%`;
}

function partnerColumns(files: Files): Column<PartnerRow>[] {
  const counted = (
    header: string,
    countOf: (row: PartnerRow) => number,
    verdict?: string,
  ): Column<PartnerRow> => ({
    header,
    figure: true,
    cell: (row) => (
      <TextLink href={files({ partnerId: row.partner.id, verdict })}>
        {showNumber(countOf(row))}
        {verdict && ` (${showShare(countOf(row), row.fileCount)})`}
      </TextLink>
    ),
  });
  return [
    {
      header: 'Partner',
      wrap: true,
      cell: ({ partner }) => <TextLink href={`/partners/${partner.id}`}>{partner.name}</TextLink>,
    },
    counted('Files', (row) => row.fileCount),
    counted('Rejected', (row) => row.rejectedCount, 'rejected'),
    counted('With Errors', (row) => row.withErrorsCount, 'accepted-with-errors'),
  ];
}

function Totals({ data, files }: { data: FileFaultsQuery; files: Files }): ReactNode {
  const { all, rejected, withErrors } = data;
  const figures = ({ totalCount }: typeof all): { figure: string; note: string } => ({
    figure: showCount(totalCount, 'file'),
    note: `${showShare(totalCount, all.totalCount)} of all`,
  });
  return (
    <Tiles>
      <Tile label="Received" {...figures(all)} note="From anyone, with tests" href={files()} />
      <Tile
        label="Rejected"
        {...figures(rejected)}
        tone={rejected.totalCount > 0 && 'bad'}
        href={files({ verdict: 'rejected' })}
      />
      <Tile
        label="Accepted With Errors"
        {...figures(withErrors)}
        tone={withErrors.totalCount > 0 && 'warning'}
        href={files({ verdict: 'accepted-with-errors' })}
      />
    </Tiles>
  );
}

export function FileFaults(): ReactNode {
  const receivedFrom = addDays(useViewer().agency.today, 1 - dayCount);
  const answer = useData(query, { receivedFrom });
  const files: Files = (filters) => listOf('/transmissions', { receivedFrom, ...filters });
  const overview = answer.data?.fileOverview;
  return (
    <>
      <Panel title={`Files, Last ${dayCount} Days`}>
        <Loaded query={answer}>{(data) => <Totals data={data} files={files} />}</Loaded>
      </Panel>
      {overview && (
        <Panels>
          <Panel title="Highest Rejection Rates">
            <DataTable
              rows={overview.partners}
              columns={partnerColumns(files)}
              empty="No partner has sent a file in these days."
            />
          </Panel>
          <Panel title="Most Common Errors">
            <DataTable
              rows={overview.commonestErrors}
              empty="No file has had an error in these days."
              href={({ code }) => files({ errorCode: code })}
              columns={[
                { header: 'Error', cell: ({ cause }) => cause, wrap: true },
                { header: 'Files', cell: ({ fileCount }) => showNumber(fileCount), figure: true },
              ]}
            />
          </Panel>
        </Panels>
      )}
    </>
  );
}

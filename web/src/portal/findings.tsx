import { Anchor } from '@mantine/core';
import type { ReactNode } from 'react';
import { showNumber } from '../display/counts';
import { Panel } from '../display/panel';
import { Empty, Loaded } from '../display/states';
import { FileViewer } from '../file-viewer/file-viewer';
import { graphql } from '../generated';
import { choiceFilter } from '../lists/filters';
import { List } from '../lists/list';
import { Pager } from '../lists/pager';
import { useUrlState } from '../lists/url-state';
import { useData } from '../server/queries';

const findingsQuery = graphql(`
  query PortalFindings($id: ID!, $severity: Severity, $first: Int, $after: String) {
    parent: portal {
      parent: file(id: $id) {
        list: findings(severity: $severity, first: $first, after: $after) {
          totalCount
          pageInfo {
            hasNextPage
            endCursor
          }
          nodes {
            id
            severity
            line
            agencyCode
            message
          }
        }
      }
    }
  }
`);

const linesQuery = graphql(`
  query PortalLines($id: ID!, $from: Int!, $count: Int!) {
    portal {
      file(id: $id) {
        lines(from: $from, count: $count) {
          ...PortalLine
        }
      }
    }
  }

  fragment PortalLine on PortalLine {
    number
    text
    record
    fields {
      name
      column
      length
    }
    findings {
      id
      severity
      line
      column
      length
      field
      message
    }
  }
`);

const [findingsPerPage, linesPerPage] = [10, 100];
const severities = {
  ERROR: { label: 'Error', tone: 'bad' },
  WARNING: { label: 'Warning', tone: 'warning' },
} as const;

/** A few at a time, so that the lines stay in sight below them. */
export function Findings({ id }: { id: string }): ReactNode {
  const [, setUrl] = useUrlState();
  const goTo = (line: number): ReactNode => (
    <Anchor component="button" type="button" data-shown onClick={() => setUrl({ line: `${line}` })}>
      Line {showNumber(line)}
    </Anchor>
  );
  return (
    <List
      title="Findings"
      query={findingsQuery}
      variables={{ id }}
      pageSize={findingsPerPage}
      filters={{ severity: choiceFilter('Severity', severities) }}
      noun={['finding']}
      empty="Nothing is wrong in this file."
      columns={[
        { header: 'Where', cell: ({ line }) => (line ? goTo(line) : 'Whole file') },
        { header: 'Severity', status: ({ severity }) => severities[severity] },
        { header: 'Code', cell: ({ agencyCode }) => agencyCode },
        { header: 'What to Do', cell: ({ message }) => message, wrap: true },
      ]}
    />
  );
}

/** The page of the file that holds the line in the address. */
export function Lines({ id }: { id: string }): ReactNode {
  const [url, setUrl] = useUrlState();
  const focus = /^[1-9]\d{0,8}$/.test(url.line ?? '') ? Number(url.line) : 1;
  const from = focus - ((focus - 1) % linesPerPage);
  // One line more tells whether the file goes on.
  const query = useData(linesQuery, { id, from, count: linesPerPage + 1 });
  const turnTo = (line: number) => () => setUrl({ line: `${line}` });
  return (
    <Panel title="File Contents">
      <Loaded query={query}>
        {({ portal: { file } }) => {
          const read = file?.lines ?? [];
          const lines = read.slice(0, linesPerPage);
          return (
            <>
              {lines.length === 0 ? (
                <Empty>The file has no line {showNumber(from)}.</Empty>
              ) : (
                <FileViewer
                  lines={lines}
                  findings={lines.flatMap(({ findings }) => findings)}
                  focus={focus}
                />
              )}
              <Pager
                what="lines"
                onPrevious={from > 1 ? turnTo(from - linesPerPage) : undefined}
                onNext={read.length > linesPerPage ? turnTo(from + linesPerPage) : undefined}
              >
                Point at a field to see its name. TINs and bank accounts are masked.
              </Pager>
            </>
          );
        }}
      </Loaded>
    </Panel>
  );
}

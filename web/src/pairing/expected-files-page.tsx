import type { ReactNode } from 'react';
import { ActionButton } from '../actions/action-buttons';
import { LabelledDate } from '../display/date-box';
import { addDays, parseDate, showDate, showTime } from '../display/dates';
import { TextLink } from '../display/links';
import { Panel } from '../display/panel';
import { Loaded } from '../display/states';
import { Status } from '../display/status';
import { Time } from '../display/time';
import { graphql } from '../generated';
import type { ExpectedFilesQuery, FilesOfDayQuery } from '../generated/graphql';
import { by, byArrival, type Column } from '../lists/columns';
import { choiceFilter, textFilter } from '../lists/filters';
import { List } from '../lists/list';
import { Steps } from '../lists/pager';
import { ShortList } from '../lists/short-list';
import { useUrlState } from '../lists/url-state';
import { useData } from '../server/queries';
import { useViewer } from '../session/viewer';
import { Page } from '../shell/page';
import { standingOf, testMark, verdicts } from '../transmissions/words';
import { WaitingMoney } from './bulk-payments';
import { keyBulkCheck } from './pairing-actions';
import { WaitingFiles } from './waiting-files';
import { expectedStatuses } from './words';

const dueQuery = graphql(`
  query ExpectedFiles($day: Date!) {
    expectedFiles(day: $day) {
      program {
        name
      }
      dueAt
      status
      transmission {
        ...Arrival
      }
    }
  }

  fragment Arrival on Transmission {
    id
    fileName
    receivedAt
    isTest
    status
    verdict
    pairing {
      status
    }
  }
`);

const cameQuery = graphql(`
  query FilesOfDay(
    $day: Date!
    $fileName: String
    $verdict: Verdict
    $orderBy: TransmissionOrder
    $first: Int
    $after: String
  ) {
    list: transmissions(
      receivedFrom: $day
      receivedTo: $day
      fileName: $fileName
      verdict: $verdict
      orderBy: $orderBy
      first: $first
      after: $after
    ) {
      totalCount
      pageInfo {
        hasNextPage
        endCursor
      }
      nodes {
        ...Arrival
        sender
        program {
          name
        }
      }
    }
  }
`);

function Clock({ at }: { at: string }): ReactNode {
  return showTime(at, useViewer().agency.timeZone).slice(11, 16);
}

const dueColumns: Column<ExpectedFilesQuery['expectedFiles'][number]>[] = [
  { header: 'Program', cell: (row) => row.program.name, wrap: true },
  { header: 'Due By', cell: (row) => <Clock at={row.dueAt} /> },
  { header: 'Status', status: (row) => expectedStatuses[row.status] },
  {
    header: 'File',
    wrap: true,
    cell: ({ transmission: file }) =>
      file && <TextLink href={`/transmissions/${file.id}`}>{file.fileName}</TextLink>,
  },
  { header: 'Received', cell: ({ transmission: file }) => file && <Clock at={file.receivedAt} /> },
  { header: 'Verdict', cell: ({ transmission: file }) => file && <Status {...standingOf(file)} /> },
];

const cameColumns: Column<FilesOfDayQuery['list']['nodes'][number]>[] = [
  {
    header: 'File',
    wrap: true,
    cell: (row) => (
      <>
        {row.fileName} {row.isTest && <Status {...testMark} />}
      </>
    ),
    ...by('FILE_NAME'),
  },
  { header: 'Program', cell: (row) => row.program?.name, wrap: true },
  { header: 'Sender', minor: true, cell: (row) => row.sender, wrap: true },
  { header: 'Received', cell: (row) => <Time at={row.receivedAt} />, ...byArrival },
  { header: 'Verdict', status: standingOf },
];

function DueFiles({ day }: { day: string }): ReactNode {
  return (
    <Panel title={`Due on ${showDate(day)}`}>
      <Loaded query={useData(dueQuery, { day })}>
        {({ expectedFiles }) => (
          <ShortList
            noun={['expected file']}
            rows={expectedFiles}
            columns={dueColumns}
            empty="No file is due on this day. An admin says which are, under Settings."
          />
        )}
      </Loaded>
    </Panel>
  );
}

export function ExpectedFilesPage(): ReactNode {
  const { agency, programs, may } = useViewer();
  const [url, setUrl] = useUrlState();
  const day = parseDate(url.day ?? '') ?? agency.today;
  const turnTo = (next: string | null): void => setUrl({ day: next });
  const takesMoney = programs.some(({ takesBulkPayments }) => takesBulkPayments);
  return (
    <Page
      title="Expected Files"
      subtitle="What is due and what came on a day, and what still waits."
      actions={
        <>
          <LabelledDate label="Day" value={day} onChange={turnTo} />
          <Steps
            what="day"
            onPrevious={() => turnTo(addDays(day, -1))}
            onNext={() => turnTo(addDays(day, 1))}
          />
          <ActionButton primary action={takesMoney && keyBulkCheck} />
        </>
      }
    >
      <DueFiles day={day} />
      <WaitingFiles />
      {takesMoney && may('READ_LEDGER') && <WaitingMoney />}
      <List
        title={`Came on ${showDate(day)}`}
        prefix="came"
        query={cameQuery}
        variables={{ day, orderBy: 'NEWEST' }}
        filters={{ fileName: textFilter('File name'), verdict: choiceFilter('Verdict', verdicts) }}
        columns={cameColumns}
        href={({ id }) => `/transmissions/${id}`}
        noun={['file']}
        empty="No file came on this day."
      />
    </Page>
  );
}

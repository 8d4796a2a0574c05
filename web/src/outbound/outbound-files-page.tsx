import type { ReactNode } from 'react';
import { ActionButton } from '../actions/action-buttons';
import { CycleNotice } from '../debits/cycle';
import { runDebitCycle } from '../debits/debit-actions';
import { showNumber } from '../display/counts';
import { Status } from '../display/status';
import { Time } from '../display/time';
import { graphql } from '../generated';
import { by, byArrival } from '../lists/columns';
import { choiceFilter, dateFilter } from '../lists/filters';
import { List } from '../lists/list';
import { Page } from '../shell/page';
import { confirmationStatuses, outboundFormats, outboundKinds, showContents } from './words';

const query = graphql(`
  query OutboundFiles(
    $kind: OutboundKind
    $confirmationStatus: ConfirmationStatus
    $settlingFrom: Date
    $settlingTo: Date
    $orderBy: OutboundFileOrder
    $first: Int
    $after: String
  ) {
    list: outboundFiles(
      kind: $kind
      confirmationStatus: $confirmationStatus
      settlingFrom: $settlingFrom
      settlingTo: $settlingTo
      orderBy: $orderBy
      first: $first
      after: $after
    ) {
      totalCount
      totalAmount
      pageInfo {
        hasNextPage
        endCursor
      }
      nodes {
        ...OutboundFile
      }
    }
  }

  fragment OutboundFile on OutboundFile {
    id
    kind
    format
    confirmationStatus
    fileName
    bankingDay
    entryCount
    debitTotal
    creditTotal
    action {
      author
      reason
      performedAt
    }
  }
`);

export function OutboundFilesPage(): ReactNode {
  return (
    <Page
      title="Outbound Files"
      subtitle="Written for the agency’s bank. Download each, and send it to the bank once."
      actions={<ActionButton action={runDebitCycle} />}
    >
      <CycleNotice />
      <List
        query={query}
        variables={{ orderBy: 'NEWEST' }}
        totalOf="in debits"
        filters={{
          kind: choiceFilter('Holds', outboundKinds),
          confirmationStatus: choiceFilter('Confirmation', confirmationStatuses),
          settlingFrom: dateFilter('Banking day from'),
          settlingTo: dateFilter('Banking day to'),
        }}
        noun={['file']}
        empty="No file has been written. One is, for each banking day that has a debit or a prenote."
        href={({ id }) => `/outbound-files/${id}`}
        columns={[
          { header: 'File', cell: (row) => row.fileName, ...by('FILE_NAME') },
          { header: 'Holds', cell: showContents },
          { header: 'Format', cell: (row) => outboundFormats[row.format] },
          {
            header: 'Confirmation',
            cell: ({ confirmationStatus: status }) =>
              status && <Status {...confirmationStatuses[status]} />,
          },
          { header: 'Banking Day', date: (row) => row.bankingDay, ...by('BANKING_DAY') },
          {
            header: 'Written',
            cell: ({ action }) => <Time at={action.performedAt} />,
            ...byArrival,
          },
          { header: 'Entries', cell: (row) => showNumber(row.entryCount), figure: true },
          { header: 'Debits', money: (row) => row.debitTotal, ...by('DEBITS') },
          { header: 'Credits', money: (row) => row.creditTotal, ...by('CREDITS') },
        ]}
      />
    </Page>
  );
}

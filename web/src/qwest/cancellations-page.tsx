import type { ReactNode } from 'react';
import { ActionButton } from '../actions/action-buttons';
import { showCount } from '../display/counts';
import { Time } from '../display/time';
import { graphql } from '../generated';
import type { CancellationFragment } from '../generated/graphql';
import { by, byArrival } from '../lists/columns';
import { choiceFilter, dateFilter, textFilter } from '../lists/filters';
import { ListPage } from '../lists/list-page';
import { answerRequest } from './answer-action';
import { cancellationKinds, cancellationStatuses } from './words';

const query = graphql(`
  query Cancellations(
    $search: String
    $status: CancellationStatus
    $kind: CancellationKind
    $receivedFrom: Date
    $receivedTo: Date
    $orderBy: CancellationOrder
    $first: Int
    $after: String
  ) {
    list: cancellations(
      search: $search
      status: $status
      kind: $kind
      receivedFrom: $receivedFrom
      receivedTo: $receivedTo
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
        ...Cancellation
      }
    }
  }

  fragment Cancellation on Cancellation {
    id
    transactionNumber
    partner
    pon
    kind
    inquiryResponseNumber
    telephoneNumbers
    receivedAt
    status
    response {
      result
      notCanceled
      errors {
        field
        code
        message
      }
    }
  }
`);

function subjectOf({
  kind,
  inquiryResponseNumber,
  telephoneNumbers,
}: CancellationFragment): ReactNode {
  if (kind === 'APPOINTMENT') return `Appointment ${inquiryResponseNumber ?? ''}`;
  const { length } = telephoneNumbers;
  return length > 1 ? showCount(length, 'number') : telephoneNumbers[0];
}

function answerOf({ response }: CancellationFragment): ReactNode {
  if (!response) return null;
  const [first, ...others] = response.errors;
  if (!first) return 'All was released.';
  return (
    first.message + (others.length > 0 ? ` And ${showCount(others.length, 'more error')}.` : '')
  );
}

export function CancellationsPage(): ReactNode {
  return (
    <ListPage
      title="Cancellations"
      subtitle="Requests to release appointments and telephone numbers, with their answers."
      query={query}
      variables={{ orderBy: 'NEWEST' }}
      filters={{
        search: textFilter('Search'),
        status: choiceFilter('Status', cancellationStatuses),
        kind: choiceFilter('Cancels', cancellationKinds),
        receivedFrom: dateFilter('From'),
        receivedTo: dateFilter('To'),
      }}
      noun={['request']}
      empty="No cancellation request has come in."
      href={({ id }) => `/cancellations/${id}`}
      columns={[
        { header: 'Transaction', cell: (row) => row.transactionNumber, ...by('TRANSACTION') },
        { header: 'Partner', cell: (row) => row.partner, ...by('PARTNER') },
        { header: 'Purchase Order', cell: (row) => row.pon, minor: true },
        { header: 'Cancels', cell: subjectOf },
        { header: 'Received', cell: (row) => <Time at={row.receivedAt} />, ...byArrival },
        { header: 'Status', status: (row) => cancellationStatuses[row.status] },
        { header: 'Answer', cell: answerOf, wrap: true },
        {
          header: 'Actions',
          controls: true,
          cell: (row) => <ActionButton small action={answerRequest(row)} />,
        },
      ]}
    />
  );
}

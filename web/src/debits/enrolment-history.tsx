import type { ReactNode } from 'react';
import { TextLink } from '../display/links';
import { Time } from '../display/time';
import { graphql } from '../generated';
import type { EnrolmentHistoryQuery } from '../generated/graphql';
import { byArrival } from '../lists/columns';
import { choiceFilter } from '../lists/filters';
import { List } from '../lists/list';
import { sourceHref } from '../transmissions/source';
import { describeBankAccount } from './bank-account';
import { enrolmentEvents, showAnswer } from './words';

const query = graphql(`
  query EnrolmentHistory(
    $id: ID!
    $kind: EnrolmentEventKind
    $orderBy: EnrolmentEventOrder
    $first: Int
    $after: String
  ) {
    parent: enrolment(id: $id) {
      list: history(kind: $kind, orderBy: $orderBy, first: $first, after: $after) {
        totalCount
        pageInfo {
          hasNextPage
          endCursor
        }
        nodes {
          id
          kind
          bankAccount {
            ...BankAccount
          }
          file {
            id
            fileName
          }
          answer {
            code
            reason
            source {
              ...Source
            }
          }
          action {
            author
            reason
            performedAt
          }
        }
      }
    }
  }
`);

type Event = NonNullable<EnrolmentHistoryQuery['parent']>['list']['nodes'][number];

function detailOf({ file, answer, action }: Event): ReactNode {
  if (file) return <TextLink href={`/outbound-files/${file.id}`}>{file.fileName}</TextLink>;
  return answer ? (
    <TextLink href={sourceHref(answer.source)}>{showAnswer(answer)}</TextLink>
  ) : (
    action.reason
  );
}

export function EnrolmentHistory({ id }: { id: string }): ReactNode {
  return (
    <List
      title="Enrollment History"
      prefix="history"
      query={query}
      variables={{ id, orderBy: 'NEWEST' }}
      filters={{ kind: choiceFilter('Event', enrolmentEvents) }}
      noun={['event']}
      empty={null}
      columns={[
        { header: 'When', cell: ({ action }) => <Time at={action.performedAt} />, ...byArrival },
        { header: 'Event', cell: ({ kind }) => enrolmentEvents[kind] },
        { header: 'Bank Account', cell: ({ bankAccount }) => describeBankAccount(bankAccount) },
        { header: 'By', cell: ({ action }) => action.author },
        { header: 'Detail', cell: detailOf, wrap: true },
      ]}
    />
  );
}

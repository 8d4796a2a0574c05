import type { ReactNode } from 'react';
import { TextLink } from '../display/links';
import { graphql } from '../generated';
import type { AchTestKind, AchTestsQuery } from '../generated/graphql';
import { byAmount, byArrival, type Column } from '../lists/columns';
import { choiceFilter, dateFilter, textFilter, type Filter } from '../lists/filters';
import { ListPage } from '../lists/list-page';
import { SourceLink } from '../transmissions/source';

const query = graphql(`
  query AchTests(
    $search: String
    $kind: AchTestKind
    $passed: Boolean
    $receivedFrom: Date
    $receivedTo: Date
    $orderBy: AchTestOrder
    $first: Int
    $after: String
  ) {
    list: achTests(
      search: $search
      kind: $kind
      passed: $passed
      receivedFrom: $receivedFrom
      receivedTo: $receivedTo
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
        id
        kind
        passed
        failure
        amount
        taxpayerId
        taxTypeCode
        payerName
        receivedDate
        account {
          id
        }
        source {
          ...Source
        }
      }
    }
  }
`);

const kinds: Record<AchTestKind, string> = { PRENOTE: 'Prenote', PENNY_TEST: 'Penny test' };
const results = {
  PASSED: { label: 'Passed', tone: 'good' },
  FAILED: { label: 'Failed', tone: 'bad' },
} as const;

const byResult = choiceFilter<keyof typeof results>('Result', results);
const passedFilter: Filter<boolean> = {
  ...byResult,
  read: (text) => (byResult.read(text) ? byResult.read(text) === 'PASSED' : undefined),
};

const columns: Column<AchTestsQuery['list']['nodes'][number]>[] = [
  { header: 'Received', date: (test) => test.receivedDate, ...byArrival },
  { header: 'Payer', cell: (test) => test.payerName, wrap: true },
  {
    header: 'Account Given',
    cell: ({ account, taxpayerId }) =>
      account ? <TextLink href={`/accounts/${account.id}`}>{taxpayerId}</TextLink> : taxpayerId,
  },
  { header: 'Tax Type Code', cell: (test) => test.taxTypeCode },
  { header: 'Kind', cell: (test) => kinds[test.kind] },
  { header: 'Result', status: (test) => results[test.passed ? 'PASSED' : 'FAILED'] },
  { header: 'Why', cell: (test) => test.failure, wrap: true },
  { header: 'Source', cell: (test) => <SourceLink source={test.source} short /> },
  { header: 'Amount', money: (test) => test.amount, ...byAmount },
];

export function AchTestsPage(): ReactNode {
  return (
    <ListPage
      title="Filers’ Tests"
      subtitle="Prenotes and penny tests. One passes if a real payment like it would post."
      query={query}
      variables={{ orderBy: 'NEWEST' }}
      filters={{
        search: textFilter('Payer or account'),
        kind: choiceFilter('Kind', kinds),
        passed: passedFilter,
        receivedFrom: dateFilter('Received from'),
        receivedTo: dateFilter('Received to'),
      }}
      columns={columns}
      noun={['test']}
      empty="No filer has sent a prenote or a penny test."
    />
  );
}

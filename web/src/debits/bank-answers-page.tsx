import type { ReactNode } from 'react';
import { TextLink } from '../display/links';
import { graphql } from '../generated';
import type { BankAnswerFragment, BankAnswersQuery } from '../generated/graphql';
import { by, byAmount, byArrival, type Column } from '../lists/columns';
import { amountFilters, choiceFilter, dateFilter, textFilter } from '../lists/filters';
import { ListPage } from '../lists/list-page';
import { SourceLink } from '../transmissions/source';
import { enrolmentHref } from './whose';
import { answerKinds, answerResults, showAnswer } from './words';

const query = graphql(`
  query BankAnswers(
    $kind: BankAnswerKind
    $code: String
    $result: [BankAnswerResult!]
    $receivedFrom: Date
    $receivedTo: Date
    $minAmount: Money
    $maxAmount: Money
    $orderBy: BankAnswerOrder
    $first: Int
    $after: String
  ) {
    list: bankAnswers(
      kind: $kind
      code: $code
      result: $result
      receivedFrom: $receivedFrom
      receivedTo: $receivedTo
      minAmount: $minAmount
      maxAmount: $maxAmount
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
        ...BankAnswer
        originalTrace
        debit {
          id
          confirmationNumber
          account {
            id
            name
          }
        }
        enrolment {
          account {
            id
            name
          }
        }
      }
    }
  }

  fragment BankAnswer on BankAnswer {
    id
    kind
    code
    reason
    result
    amount
    receivedDate
    source {
      ...Source
    }
  }
`);

type Answer = BankAnswersQuery['list']['nodes'][number];

export function answerColumns<Row extends BankAnswerFragment>(
  whose: Column<Row>[] = [],
): Column<Row>[] {
  return [
    { header: 'Received', date: (row) => row.receivedDate, ...byArrival },
    ...whose,
    { header: 'Kind', cell: (row) => answerKinds[row.kind] },
    { header: 'Reason', cell: showAnswer, wrap: true, ...by('CODE') },
    { header: 'Result', status: (row) => answerResults[row.result] },
    { header: 'In the File', cell: ({ source }) => <SourceLink short source={source} /> },
    { header: 'Amount', money: ({ amount }) => (amount === '0.00' ? null : amount), ...byAmount },
  ];
}

function accountOf({ debit, enrolment }: Answer): ReactNode {
  const account = (debit ?? enrolment)?.account;
  return account && <TextLink href={enrolmentHref(account)}>{account.name}</TextLink>;
}

function entryOf({ debit, enrolment, originalTrace }: Answer): ReactNode {
  if (debit)
    return <TextLink href={`/debits/${debit.id}`}>Debit {debit.confirmationNumber}</TextLink>;
  return enrolment ? 'Prenote' : `Trace ${originalTrace}`;
}

export function BankAnswersPage(): ReactNode {
  return (
    <ListPage
      title="Returns and Change Notices"
      subtitle="What taxpayers’ banks said of the agency’s debits and prenotes, and what came of it."
      query={query}
      variables={{ orderBy: 'NEWEST' }}
      filters={{
        kind: choiceFilter('Kind', answerKinds),
        code: textFilter('Code'),
        result: choiceFilter('Result', answerResults),
        receivedFrom: dateFilter('Received from'),
        receivedTo: dateFilter('Received to'),
        ...amountFilters,
      }}
      noun={['answer']}
      empty="No bank has returned or corrected an entry. Its file of answers is uploaded like any other."
      columns={answerColumns<Answer>([
        { header: 'Name', cell: accountOf, wrap: true },
        { header: 'Entry', cell: entryOf },
      ])}
    />
  );
}

import { List as Bullets } from '@mantine/core';
import type { ReactNode } from 'react';
import { ActionButton } from '../actions/action-buttons';
import { TextLink } from '../display/links';
import { negate } from '../display/money';
import { Panel } from '../display/panel';
import { Loaded } from '../display/states';
import { graphql } from '../generated';
import type { QueuedItemFragment } from '../generated/graphql';
import { by } from '../lists/columns';
import { DataTable } from '../lists/data-table';
import { textFilter } from '../lists/filters';
import { List } from '../lists/list';
import { useSuggestions } from './suggestions';
import { matchDebit, postAsSuggested } from './suspense-actions';

export function SuggestedAccounts({ item }: { item: QueuedItemFragment }): ReactNode {
  return (
    <Panel title="Suggestions, the Likeliest First">
      <Loaded query={useSuggestions(item.id)}>
        {({ suspenseItem }) => {
          const suggestions = suspenseItem?.suggestions ?? [];
          return (
            <DataTable
              rows={suggestions}
              empty="No account resembles what the payer gave. If it is registered later, this item posts by itself."
              columns={[
                {
                  header: 'Name',
                  cell: ({ account }) => (
                    <TextLink href={`/accounts/${account.id}`}>{account.name}</TextLink>
                  ),
                  wrap: true,
                },
                { header: 'Account No', cell: ({ account }) => account.number },
                { header: 'Tax Type', cell: ({ account }) => account.taxType.name },
                { header: 'Period End', date: ({ periodEnd }) => periodEnd },
                {
                  header: 'Why',
                  wrap: true,
                  cell: ({ reasons }) => (
                    <Bullets size="sm">
                      {reasons.map(({ text }) => (
                        <Bullets.Item key={text}>{text}</Bullets.Item>
                      ))}
                    </Bullets>
                  ),
                },
                {
                  header: 'Actions',
                  controls: true,
                  cell: (suggestion) => (
                    <ActionButton
                      small
                      primary={suggestion === suggestions[0]}
                      label="Post here"
                      action={postAsSuggested(item, suggestion)}
                    />
                  ),
                },
              ]}
            />
          );
        }}
      </Loaded>
    </Panel>
  );
}

const creditsQuery = graphql(`
  query Credits(
    $amount: Money!
    $payerName: String
    $dln: String
    $orderBy: RemittanceOrder
    $first: Int
    $after: String
  ) {
    list: remittances(
      minAmount: $amount
      maxAmount: $amount
      status: ACTIVE
      payerName: $payerName
      dln: $dln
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
        id
        dln
        payerName
        traceNumber
        depositDate
        amount
      }
    }
  }
`);

/** A debit takes back one credit of the same amount. */
export function MatchingCredits({ item }: { item: QueuedItemFragment }): ReactNode {
  return (
    <List
      title="Credits of the Same Amount"
      query={creditsQuery}
      variables={{ amount: negate(item.amount) }}
      filters={{ payerName: textFilter('Payer'), dln: textFilter('DLN') }}
      noun={['credit']}
      empty="No active remittance is of this amount."
      href={({ id }) => `/remittances/${id}`}
      columns={[
        { header: 'DLN', cell: (row) => row.dln, ...by('DLN') },
        { header: 'Payer', cell: (row) => row.payerName, wrap: true },
        { header: 'Trace Number', cell: (row) => row.traceNumber },
        {
          header: 'Deposited',
          date: (row) => row.depositDate,
          orders: ['EARLIEST_DEPOSIT', 'LATEST_DEPOSIT'],
        },
        { header: 'Amount', money: (row) => row.amount },
        {
          header: 'Actions',
          controls: true,
          cell: (row) => <ActionButton small action={matchDebit(item, row.id)} />,
        },
      ]}
    />
  );
}

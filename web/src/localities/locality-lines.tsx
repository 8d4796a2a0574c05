import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { showNumber } from '../display/counts';
import { showDate } from '../display/dates';
import { TextLink } from '../display/links';
import { showMoney } from '../display/money';
import { graphql } from '../generated';
import type { LocalityLineFragment as Line } from '../generated/graphql';
import { by } from '../lists/columns';
import { searchFilter } from '../lists/filters';
import { List } from '../lists/list';
import { useData } from '../server/queries';
import { showAdministrator } from './words';

const summaryQuery = graphql(`
  query LocalityLineSummary($returnId: ID!) {
    taxReturn(id: $returnId) {
      localityLines(first: 1) {
        nodes {
          rate
        }
      }
    }
  }
`);

const query = graphql(`
  query ReturnLocalityLines(
    $returnId: ID!
    $search: String
    $hasRates: Boolean!
    $orderBy: LocalityLineOrder
    $first: Int
    $after: String
  ) {
    parent: taxReturn(id: $returnId) {
      list: localityLines(search: $search, orderBy: $orderBy, first: $first, after: $after) {
        totalCount
        totalAmount @include(if: $hasRates)
        pageInfo {
          hasNextPage
          endCursor
        }
        nodes {
          ...LocalityLine
        }
      }
    }
  }

  fragment LocalityLine on LocalityLine {
    id
    localityCode
    localityName
    administrator
    jurisdictionAccount
    taxTypeName
    rateTypeName
    isPoliceJurisdiction
    isFee
    units
    gross
    taxable
    rate
    tax
    discount
    penalty
    interest
    totalDue
    credit
    paid
    export {
      id
      day
    }
  }
`);

function withNote(text: ReactNode, ...notes: (string | false | null | undefined)[]): ReactNode {
  return (
    <>
      {text}
      <Text c="dimmed" fz="xs">
        {notes.filter(Boolean).join(' · ')}
      </Text>
    </>
  );
}

function locality({
  localityCode,
  localityName,
  administrator,
  jurisdictionAccount,
}: Line): ReactNode {
  return withNote(
    localityName ? `${localityName} (${localityCode})` : localityCode,
    administrator && showAdministrator(administrator),
    jurisdictionAccount && `Account ${jurisdictionAccount}`,
  );
}

function base({ isFee, units, taxable, gross }: Line): ReactNode {
  return isFee
    ? showNumber(units)
    : withNote(showMoney(taxable), taxable !== gross && `of ${showMoney(gross)}`);
}

/** Shows nothing for a return that has no such lines. */
export function LocalityLines({ returnId }: { returnId: string }): ReactNode {
  const { data, error } = useData(summaryQuery, { returnId });
  const first = data?.taxReturn?.localityLines.nodes[0];
  if (!first && !error) return null;
  return (
    <List
      title="Localities"
      prefix="locality-"
      actions={
        first &&
        !first.rate && (
          <Text c="dimmed">No rates were set, so its tax is not divided among them.</Text>
        )
      }
      query={query}
      variables={{ returnId, hasRates: Boolean(first?.rate) }}
      totalOf="due"
      filters={{ search: searchFilter('Locality’s name or code') }}
      noun={['locality line']}
      empty="This return has no locality lines."
      columns={[
        { header: 'Locality', cell: locality, wrap: true, ...by('LOCALITY') },
        {
          header: 'Tax Type',
          cell: (line) =>
            withNote(
              line.taxTypeName,
              line.rateTypeName,
              line.isPoliceJurisdiction && 'Police jurisdiction',
            ),
          wrap: true,
          ...by('TAX_TYPE'),
        },
        {
          header: 'Exported',
          cell: ({ export: file }) =>
            file && <TextLink href={`/locality-exports/${file.id}`}>{showDate(file.day)}</TextLink>,
          minor: true,
        },
        { header: 'Taxable', cell: base, figure: true },
        {
          header: 'Rate',
          cell: ({ rate, isFee }) => rate && (isFee ? `$${rate} each` : `${rate}%`),
          figure: true,
        },
        { header: 'Tax', money: (line) => line.tax },
        { header: 'Discount', money: (line) => line.discount, minor: true },
        { header: 'Penalty', money: (line) => line.penalty, minor: true },
        { header: 'Interest', money: (line) => line.interest, minor: true },
        { header: 'Total Due', money: (line) => line.totalDue },
        { header: 'Credit', money: (line) => line.credit, minor: true },
        { header: 'Allotted', money: (line) => line.paid },
      ]}
    />
  );
}

import { graphql } from '../generated';
import type { PeriodPageQueryVariables } from '../generated/graphql';
import { pageSize } from '../lists/list-state';

/** The page and its list of entries ask the same, and so share one request. */
export const periodQuery = graphql(`
  query PeriodPage($id: ID!, $today: Date!, $orderBy: EntryOrder, $first: Int, $after: String) {
    parent: period(id: $id) {
      ...Period
      list: entries(orderBy: $orderBy, first: $first, after: $after) {
        totalCount
        pageInfo {
          hasNextPage
          endCursor
        }
        nodes {
          ...Entry
        }
      }
    }
  }

  fragment Period on Period {
    ...PeriodSummary
    ...PeriodDebits
    statuteEndsOn
    payoffQuote(date: $today) {
      __typename
      ... on Refusal {
        message
      }
      ... on PayoffQuote {
        total
      }
    }
    approvals(status: WAITING, first: 0) {
      totalCount
      totalAmount
    }
    bills(first: 1) {
      nodes {
        id
        number
        amount
        payBy
      }
    }
    taxReturns(first: 1) {
      nodes {
        form
      }
    }
  }

  fragment PeriodThen on PeriodAsOf {
    totalLiabilities
    totalResources
    balance
    filingStatus
    entries {
      ...Entry
    }
  }
`);

export type PeriodVariables = PeriodPageQueryVariables;

export function periodVariables(id: string, today: string): PeriodVariables {
  return { id, today, orderBy: 'LATEST', first: pageSize };
}

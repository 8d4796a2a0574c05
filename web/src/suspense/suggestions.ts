import type { UseQueryResult } from '@tanstack/react-query';
import { graphql } from '../generated';
import type { SuggestionsQuery } from '../generated/graphql';
import { useData } from '../server/queries';

const query = graphql(`
  query Suggestions($id: ID!) {
    suspenseItem(id: $id) {
      suggestions {
        account {
          ...AccountName
        }
        periodEnd
        reasons {
          text
        }
      }
    }
  }
`);

export type Suggestion = NonNullable<SuggestionsQuery['suspenseItem']>['suggestions'][number];

export function useSuggestions(id: string): UseQueryResult<SuggestionsQuery> {
  return useData(query, { id });
}

export function reasonsOf({ reasons }: Suggestion): string {
  return reasons.map(({ text }) => text).join(' ');
}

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
          code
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
  return reasons.map(({ text }) => `${text}.`).join(' ');
}

/** A like name alone, or a like amount alone, is too little to fill a form in with. */
export function isWellFounded({ reasons }: Suggestion): boolean {
  return (
    reasons.length > 1 ||
    reasons.some(({ code }) => code !== 'SIMILAR_NAME' && code !== 'SAME_AMOUNT_DUE')
  );
}

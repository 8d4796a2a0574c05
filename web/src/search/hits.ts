import type { StatusWord } from '../display/status';
import { graphql } from '../generated';
import type { SearchHitKind, SearchQuery, Whereabouts } from '../generated/graphql';
import { concealTin } from '../lists/url-state';

export const searchQuery = graphql(`
  query Search($text: String!) {
    search(text: $text) {
      amount
      date
      hasMore
      hits {
        kind
        recordId
        title
        detail
        whereabouts
      }
    }
  }
`);

export type Answer = SearchQuery['search'];
export type Hit = Answer['hits'][number];

const paths: Record<SearchHitKind, string> = {
  ACCOUNT: '/accounts',
  PAYMENT: '/payments',
  REMITTANCE: '/remittances',
  SUSPENSE_ITEM: '/suspense',
  DEBIT: '/debits',
  TAX_RETURN: '/returns',
  BILL: '/bills',
};

/** An account's own page shows its ledger. Whoever may not read that finds it in the list. */
export function hrefOf({ kind, recordId, title }: Hit, readsLedger: boolean): string {
  if (readsLedger) return `${paths[kind]}/${recordId}`;
  return `/accounts?${new URLSearchParams({ search: concealTin(title) })}`;
}

export const whereaboutsWords: Record<Whereabouts, StatusWord> = {
  POSTED: { label: 'Posted', tone: 'good' },
  IN_SUSPENSE: { label: 'In Suspense', tone: 'warning' },
  RETURNED: { label: 'Returned', tone: 'bad' },
  PENDING: { label: 'Pending', tone: 'info' },
  CANCELED: { label: 'Canceled', tone: 'quiet' },
  SPLIT: { label: 'Split', tone: 'info' },
};

import { useInfiniteQuery } from '@tanstack/react-query';
import { useEffect } from 'react';
import { graphql } from '../generated';
import type { FindingFragment } from '../generated/graphql';
import { useUrlState } from '../lists/url-state';
import { request } from '../server/request';

graphql(`
  fragment Finding on Finding {
    id
    severity
    line
    column
    length
    field
    message
  }
`);

const findingsQuery = graphql(`
  query Findings($id: ID!, $after: String) {
    transmission(id: $id) {
      findings(first: 200, after: $after) {
        totalCount
        pageInfo {
          hasNextPage
          endCursor
        }
        nodes {
          ...Finding
        }
      }
    }
  }
`);

export interface FindingSteps {
  ready: boolean;
  /** Those loaded so far, in the order of the file. */
  findings: FindingFragment[];
  count: number;
  /** Counts from 1. It is 0 while the address names an item's lines instead. */
  position: number;
  current?: FindingFragment;
  toPrevious?: () => void;
  toNext?: () => void;
}

/** Walks a file's findings, and loads more of them as the walk reaches them. */
export function useFindingSteps(id: string): FindingSteps {
  const [url, setUrl] = useUrlState();
  const { data, isPending, hasNextPage, fetchNextPage } = useInfiniteQuery({
    queryKey: ['findings', id],
    queryFn: async ({ pageParam }) =>
      (await request(findingsQuery, { id, after: pageParam })).transmission?.findings,
    initialPageParam: null as string | null,
    getNextPageParam: (page) => (page?.pageInfo.hasNextPage ? page.pageInfo.endCursor : null),
  });
  const findings = data?.pages.flatMap((page) => page?.nodes ?? []) ?? [];
  const count = data?.pages[0]?.totalCount ?? 0;
  const position = url.line
    ? 0
    : Math.min(count, Math.max(1, Number.parseInt(url.finding ?? '') || 1));
  useEffect(() => {
    if (hasNextPage && position >= findings.length) void fetchNextPage();
  }, [hasNextPage, position, findings.length, fetchNextPage]);

  const stepTo = (next: number) => () =>
    setUrl({ finding: String(next), line: null, lastLine: null, from: null });
  const firstFromHere = findings.findIndex(({ line }) => (line ?? 0) >= Number(url.line)) + 1;
  return {
    ready: !isPending,
    findings,
    count,
    position,
    current: findings[position - 1],
    toPrevious: position > 1 ? stepTo(position - 1) : undefined,
    toNext: position < count ? stepTo(firstFromHere || position + 1) : undefined,
  };
}

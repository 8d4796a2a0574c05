import { request, type Operation } from '../server/request';
import type { WholeList } from './export/write-export';

export interface Connection<Row> {
  nodes: Row[];
  totalCount: number;
  totalAmount?: string;
  pageInfo: { hasNextPage: boolean; endCursor?: string | null };
}

/** A list's query calls its connection `list`, and each record that holds it `parent`. */
export type Answer<Row> = { list: Connection<Row> } | { parent?: Answer<Row> | null };

export function connectionOf<Row>(answer: Answer<Row>): Connection<Row> {
  if ('list' in answer) return answer.list;
  return answer.parent
    ? connectionOf(answer.parent)
    : { nodes: [], totalCount: 0, pageInfo: { hasNextPage: false } };
}

const largestPage = 1000;

/**
 * Reads every page with the list's own query. So what the user may see, what is masked and what the
 * audit log records are the same for an export as for the screen.
 */
export function wholeList<Row, Variables>(
  query: Operation<Answer<Row>, Variables>,
  variables: object,
  count: number,
  first = largestPage,
): WholeList<Row> {
  const read = async (after?: string | null): Promise<Connection<Row>> =>
    connectionOf(await request(query, { ...variables, first, after } as Variables));
  return {
    count,
    async *pages(signal) {
      let page = await read();
      while (page.pageInfo.hasNextPage && !signal.aborted) {
        // The server works on the next page while the browser writes this one.
        const next = read(page.pageInfo.endCursor);
        next.catch(() => undefined);
        yield page.nodes;
        page = await next;
      }
      yield page.nodes;
    },
  };
}

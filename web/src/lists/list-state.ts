import type { Filter } from './filters';
import { slug, useUrlState, type UrlChanges } from './url-state';

export const pageSize = 50;

/** The server pages forward only, so the way back is remembered: each cursor's predecessor. */
const earlierCursors = new Map<string, string | null>();

export interface ListState {
  /** The filters that are on, as the query's variables. */
  values: Record<string, unknown>;
  order: string | undefined;
  after: string | undefined;
  /** How many rows lie before this page. */
  skipped: number;
  /** False on a page that was opened by its address, from where the way back is to the start. */
  knowsPrevious: boolean;
  textOf: (filter: string) => string;
  /** Changes filters or the order, and returns to the first page. */
  set: (changes: UrlChanges) => void;
  goToNext: (cursor: string) => void;
  goToPrevious: () => void;
}

/** `prefix` tells apart the lists of one page. */
export function useListState(
  prefix: string,
  filters: Record<string, Filter<unknown>>,
  orders: readonly string[],
  size = pageSize,
): ListState {
  const [url, setUrl] = useUrlState();
  const textOf = (name: string): string => url[prefix + name] ?? '';
  const write = (changes: UrlChanges): void =>
    setUrl(
      Object.fromEntries(Object.entries(changes).map(([name, text]) => [prefix + name, text])),
    );
  const after = textOf('after') || undefined;
  const page = after ? Math.max(2, Number.parseInt(textOf('page')) || 2) : 1;
  const values = Object.entries(filters).map(
    ([name, filter]) => [name, filter.read(textOf(name))] as const,
  );
  return {
    values: Object.fromEntries(values.filter(([, value]) => value !== undefined)),
    order: orders.find((order) => slug(order) === textOf('sort')),
    after,
    skipped: (page - 1) * size,
    knowsPrevious: page <= 2 || earlierCursors.has(after ?? ''),
    textOf,
    set: (changes) => write({ ...changes, after: null, page: null }),
    goToNext(cursor) {
      earlierCursors.set(cursor, after ?? null);
      write({ after: cursor, page: String(page + 1) });
    },
    goToPrevious() {
      const earlier = earlierCursors.get(after ?? '');
      write({ after: earlier, page: earlier && String(page - 1) });
    },
  };
}

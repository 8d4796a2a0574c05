import {
  keepPreviousData,
  QueryClient,
  useQuery,
  type UseQueryResult,
} from '@tanstack/react-query';
import { request, type Operation } from './request';

export type { Operation };

export const queryClient = new QueryClient({
  defaultOptions: {
    queries: { retry: false, networkMode: 'always' },
    mutations: { networkMode: 'always' },
  },
});

const followEveryMs = 600;

interface DataOptions<Result> {
  enabled?: boolean;
  followWhile?: (data: Result) => boolean;
}

/** While new variables load, the last answer stays, so that a table does not blink. */
export function useData<Result, Variables>(
  operation: Operation<Result, Variables>,
  variables: NoInfer<Variables>,
  { enabled, followWhile }: DataOptions<NoInfer<Result>> = {},
): UseQueryResult<Result> {
  return useQuery({
    queryKey: [operation.toString(), variables],
    queryFn: () => request(operation, variables),
    placeholderData: keepPreviousData,
    enabled,
    refetchInterval: ({ state }) =>
      state.data && followWhile?.(state.data) ? followEveryMs : false,
  });
}

/** One action can change any figure on any screen. */
export function reloadEverything(): Promise<void> {
  return queryClient.invalidateQueries();
}

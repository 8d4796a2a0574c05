import type { ArgBuilder, ArgumentRef } from '@pothos/core';
import type { Types } from '../graphql/builder.js';
import { clientError } from '../graphql/errors.js';

export const defaultPageSize = 100;
export const largestPageSize = 1000;

export interface Paging {
  readonly first?: number | null;
  readonly after?: string | null;
}

export function pagingArguments(arg: ArgBuilder<Types>): {
  [Name in keyof Required<Paging>]: ArgumentRef<Types, Paging[Name]>;
} {
  return {
    first: arg.int({
      description: `The most items that the page may hold, up to ${largestPageSize}.`,
      defaultValue: defaultPageSize,
    }),
    after: arg.string({ description: 'The page starts after the item with this cursor.' }),
  };
}

export function pageSize(first: Paging['first']): number {
  const size = first ?? defaultPageSize;
  if (size >= 0 && size <= largestPageSize) return size;
  throw clientError('BAD_USER_INPUT', `\`first\` must be from 0 to ${largestPageSize}.`);
}

import type { ArgBuilder, InputFieldMap } from '@pothos/core';
import type { Permission } from '../access/permissions.js';
import { unitsPerRow } from '../graphql/budget.js';
import { builder, defineEnum, type Types } from '../graphql/builder.js';
import type { Context } from '../graphql/context.js';
import type { AnyRow, Column, Key, Model, Where } from '../graphql/models.js';
import { defineConnection } from './connection.js';
import { readCursor, type Sort } from './cursor.js';
import { checkedText, type Filter } from './filters.js';
import { childPage, rootPage, type PageRequest, type Summary } from './pages.js';
import { pageSize, pagingArguments, type Paging } from './paging.js';

type Arguments = Paging & Record<string, unknown>;
type Order<M extends Model> = readonly [
  column: Column<M, bigint | string | Date>,
  direction: Sort['direction'],
  description: string,
];

interface ListDefinition<M extends Model, OrderName extends string> {
  readonly permission: Permission;
  /** The first is the default. */
  readonly orders: Record<OrderName, Order<M>>;
  readonly filters: Record<string, Filter<Where<M>>>;
  /** The column of money that `totalAmount` adds up. */
  readonly sums?: Column<M, bigint | null>;
  /** For a list too long to count. It is given the filters that the caller set. */
  readonly summarize?: (given: Record<string, unknown>, context: Context) => Promise<Summary>;
}

interface ListField {
  readonly description: string;
  /** The values of arguments that the caller leaves out. */
  readonly defaults?: Arguments;
}

export interface List<M extends Model> {
  addToQuery(name: string, field: ListField): void;
  /** Adds to a parent's type the list of the rows whose column `by` names it. */
  addTo(parent: Model, name: string, field: ListField & { by: Column<M, Key | null> }): void;
}

export const byArrival = {
  NEWEST: ['id', 'desc', 'The last recorded comes first.'],
  OLDEST: ['id', 'asc', 'The first recorded comes first.'],
} as const;

export const byAmount = {
  LARGEST: ['amount', 'desc', 'The largest amount comes first.'],
  SMALLEST: ['amount', 'asc', 'The smallest amount comes first.'],
} as const;

/** Both orders of a column, as `NAME` and `NAME_DESCENDING`. `what` is the column in words. */
export function sortedBy<Name extends string, const ColumnName extends string>(
  name: Name,
  column: ColumnName,
  what: string,
): Record<Name | `${Name}_DESCENDING`, readonly [ColumnName, Sort['direction'], string]> {
  const orders: Record<string, readonly [ColumnName, Sort['direction'], string]> = {
    [name]: [column, 'asc', `By ${what}, ascending.`],
    [`${name}_DESCENDING`]: [column, 'desc', `By ${what}, descending.`],
  };
  return orders;
}

async function conditions(
  filters: Record<string, Filter<object>>,
  args: Arguments,
  context: Context,
): Promise<object> {
  const given = Object.entries(filters).filter(([name]) => args[name] != null);
  const all = given.map(async ([name, { where }]) => {
    const value = args[name];
    if (typeof value === 'string') checkedText(name, value);
    return where(value as never, context);
  });
  return { AND: await Promise.all(all) };
}

function nameOf(field: string, args: Arguments): string {
  return JSON.stringify([field, args], (_, part: unknown) =>
    typeof part === 'bigint' ? `${part}` : part,
  );
}

/** A model's list: the same filters, orders, paging and totals wherever it appears. */
export function defineList<M extends Model, OrderName extends string>(
  model: M,
  { permission, orders, filters, sums, summarize }: ListDefinition<M, OrderName>,
): List<M> {
  const type = defineConnection(model, sums);
  const orderNames = Object.keys(orders) as [OrderName, ...OrderName[]];
  const orderType = defineEnum<string>(
    `${model}Order`,
    `The orders of a list of \`${model}\`.`,
    Object.fromEntries(orderNames.map((name) => [name, orders[name][2]])),
  );

  function argumentsOf(arg: ArgBuilder<Types>, defaults: Arguments = {}): InputFieldMap {
    const filterArguments = Object.entries(filters).map(
      ([name, { argument }]) =>
        [name, arg({ ...argument, defaultValue: defaults[name] as never })] as const,
    );
    return {
      ...Object.fromEntries(filterArguments),
      orderBy: arg({
        type: orderType,
        description: 'The order of the items.',
        defaultValue: String(defaults.orderBy ?? orderNames[0]),
      }),
      ...pagingArguments(arg),
    };
  }

  async function requestOf(name: string, args: Arguments, context: Context): Promise<PageRequest> {
    const [column, direction] = orders[(args.orderBy as OrderName | null) ?? orderNames[0]];
    const sort = { column, direction };
    const given = Object.entries(args).filter(([each, value]) => each in filters && value != null);
    return {
      name,
      model,
      sort,
      sums,
      summarize: () => summarize?.(Object.fromEntries(given), context),
      size: pageSize(args.first),
      cursor: args.after == null ? undefined : readCursor(args.after, sort),
      where: await conditions(filters as Record<string, Filter<object>>, args, context),
    };
  }

  return {
    addToQuery(name, { description, defaults }) {
      builder.queryField(name, (t) =>
        t.field({
          type,
          description,
          authScopes: { permission },
          args: argumentsOf(t.arg, defaults),
          resolve: async (_, args, context) =>
            rootPage(context, await requestOf(name, args, context)),
        }),
      );
    },
    addTo(parent, name, { by, description, defaults }) {
      builder.objectField(parent, name, (t) =>
        t.field({
          type,
          description,
          authScopes: { permission },
          args: argumentsOf(t.arg, defaults),
          extensions: { cost: unitsPerRow },
          async resolve(row: AnyRow, args, context) {
            // Every parent asks the same, and a filter may have to read to state its condition.
            const asked = nameOf(`${parent}.${name}`, args);
            const request = context.rows.once(asked, () => requestOf(asked, args, context));
            return childPage(context, await request, by, row.id as Key);
          },
        }),
      );
    },
  };
}

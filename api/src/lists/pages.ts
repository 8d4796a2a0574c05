import { costly, unitsPerRow } from '../graphql/budget.js';
import type { Context } from '../graphql/context.js';
import { tableOf, type AnyRow, type Key, type Model, type Totals } from '../graphql/models.js';
import { groupedBy } from '../graphql/rows.js';
import { orderBy, rowsAfter, type Cursor, type Sort } from './cursor.js';

export interface Place {
  readonly sort: Sort;
  readonly size: number;
  readonly cursor: Cursor | undefined;
}

/** What is known of a list without reading it. */
export interface Summary {
  readonly totals?: Totals;
  /** A condition that all its rows meet, and that leads an index to them. */
  readonly scope?: object;
}

export interface PageRequest extends Place {
  /** The same for two requests that ask the same, so that they share statements. */
  readonly name: string;
  readonly model: Model;
  readonly where: object;
  readonly sums: string | undefined;
  readonly summarize?: () => Promise<Summary> | undefined;
}

export interface Page {
  readonly place: Place;
  /** The page's rows, and one more if there is a next page. */
  rows(): Promise<AnyRow[]>;
  totals(): Promise<Totals>;
}

/** Nothing is read until a field asks for it, and nothing twice. */
export function lazyPage(page: Page): Page {
  let rows: Promise<AnyRow[]> | undefined;
  let totals: Promise<Totals> | undefined;
  return {
    place: page.place,
    rows: () => (rows ??= page.rows()),
    totals: () => (totals ??= page.totals()),
  };
}

/** A parent with more rows than this, and than its page holds, is read apart with a LIMIT. */
const mostRowsReadWhole = 200;

const nothing: Totals = { _count: 0 };

function totalling({ sums }: PageRequest): object {
  return sums ? { _count: true, _sum: { [sums]: true } } : { _count: true };
}

function read(
  context: Context,
  request: PageRequest,
  scope: object,
  take?: number,
): Promise<AnyRow[]> {
  const { model, where, cursor, sort } = request;
  return tableOf(context.ledger.db, model).findMany({
    where: { AND: [where, scope, cursor ? rowsAfter(cursor, sort) : {}] },
    orderBy: orderBy(sort),
    take,
  });
}

/** A page of all the agency's rows. */
export function rootPage(context: Context, request: PageRequest): Page {
  const { model, where, size } = request;
  let known: Promise<Summary> | undefined;
  const summary = async (): Promise<Summary> => (await (known ??= request.summarize?.())) ?? {};
  return lazyPage({
    place: request,
    rows: async () => read(context, request, (await summary()).scope ?? {}, size + 1),
    async totals() {
      const { totals, scope = {} } = await summary();
      const asked = { where: { AND: [where, scope] }, ...totalling(request) };
      return totals ?? tableOf(context.ledger.db, model).aggregate(asked);
    },
  });
}

function totalsUnder(
  context: Context,
  request: PageRequest,
  column: string,
  parent: Key,
): Promise<Totals> {
  return context.rows.batch(`totals of ${request.name}`, parent, async (parents) => {
    const groups = await tableOf(context.ledger.db, request.model).groupBy({
      by: [column],
      where: { AND: [request.where, { [column]: { in: parents } }] },
      ...totalling(request),
    });
    const totals = new Map(groups.map((group) => [group[column], group]));
    return parents.map((each) => totals.get(each) ?? nothing);
  });
}

/**
 * Prisma pages a relation of several parents in memory, after reading all of it, and one
 * transmission can have a million remittances. So rows are counted first: the parents that have
 * few share one statement, and the rare one that has many gets its own.
 */
async function rowsUnder(
  context: Context,
  request: PageRequest,
  column: string,
  parent: Key,
): Promise<AnyRow[]> {
  const { _count: count } = await totalsUnder(context, request, column, parent);
  const take = request.size + 1;
  if (count === 0) return [];
  if (count > Math.max(take, mostRowsReadWhole)) {
    context.budget.spend(take * unitsPerRow);
    return context.rows.batch(`first rows of ${request.name}`, parent, (parents) => {
      context.budget.spend(parents.length * costly.cost);
      return Promise.all(parents.map((each) => read(context, request, { [column]: each }, take)));
    });
  }
  context.budget.spend(count * unitsPerRow);
  return context.rows.batch(`rows of ${request.name}`, parent, async (parents) => {
    const groups = groupedBy(await read(context, request, { [column]: { in: parents } }), column);
    return parents.map((each) => groups.get(each)?.slice(0, take) ?? []);
  });
}

/** A page of the rows whose `column` names one parent. */
export function childPage(
  context: Context,
  request: PageRequest,
  column: string,
  parent: Key,
): Page {
  return lazyPage({
    place: request,
    rows: () => rowsUnder(context, request, column, parent),
    totals: () => totalsUnder(context, request, column, parent),
  });
}

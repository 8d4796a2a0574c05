import { useState, type ReactNode } from 'react';
import { showMoney, sum } from '../display/money';
import { arrange } from './arrange';
import { CellReader } from './cell-reader';
import type { Column } from './columns';
import { DataTable, type DataTableProps } from './data-table';
import { choiceFilter, searchFilter, type Filter } from './filters';
import { FilterBar } from './list';
import { ListFoot, pluralOf, type Noun } from './list-foot';
import { pageSize, useListState } from './list-state';
import type { ShownValue } from './shown-value';
import { slug, useUrlState } from './url-state';

interface ShortListProps<Row> extends Pick<
  DataTableProps<Row>,
  'rows' | 'columns' | 'href' | 'empty'
> {
  noun: Noun;
  /** Starts this list's names in the address. It is its noun, unless given. */
  prefix?: string;
  /** It is what its page is for, so its filters show however few its rows. */
  main?: boolean;
  /** Its page filters it, with others. */
  unfiltered?: boolean;
}

/** A part of a record's page needs no filters while it can be taken in at a glance. */
const mostAtAGlance = 5;

function nameOf(words: string): string {
  return words.toLowerCase().replace(/[^a-z\d]+/g, '-');
}

function ordersOf({ header }: { header: string }): readonly [string, string] {
  return [nameOf(header), `${nameOf(header)}-descending`];
}

function filtersOf<Row>(
  columns: readonly Column<Row>[],
  values: readonly ShownValue[][],
): Record<string, Filter<string>> {
  const filters: Record<string, Filter<string>> = { search: searchFilter('Any words of a row') };
  for (const [at, { header, choice, status }] of columns.entries()) {
    if (!choice && !status) continue;
    const shown = values.flatMap((cells) => cells[at]?.value || []).sort();
    const filter = choiceFilter(header, Object.fromEntries(shown.map((each) => [each, each])));
    // A choice that no row has any more still holds, and passes none.
    const read = (text: string): string | undefined => filter.read(text) ?? (text || undefined);
    filters[nameOf(header)] = { ...filter, read };
  }
  return filters;
}

/** Gives each column its orders, and the totals of these rows where any are asked for. */
function completed<Row>(columns: readonly Column<Row>[], rows: readonly Row[]): Column<Row>[] {
  const hasTotals = columns.some(({ total }) => total);
  return columns.map((column, at) => {
    const amounts = column.total ? rows.flatMap((row) => column.money?.(row) ?? []) : undefined;
    const label = hasTotals && at === 0 ? 'Total' : undefined;
    return {
      ...column,
      orders: column.controls ? undefined : ordersOf(column),
      footer: column.footer ?? (amounts ? showMoney(sum(amounts)) : label),
    };
  });
}

/** A list that the server gives whole. It does in the browser all that `List` asks of the server. */
export function ShortList<Row extends object>(props: ShortListProps<Row>): ReactNode {
  const { rows, noun, prefix = `${nameOf(noun[0])}-` } = props;
  const columns = props.columns.filter(({ controls }) => !controls);
  const [values, setValues] = useState<ShownValue[][]>([]);
  const [, setUrl] = useUrlState();
  const filters = filtersOf(columns, values);
  const state = useListState(prefix, filters, columns.flatMap(ordersOf));
  const given = state.values as Record<string, string | undefined>;

  const sorted = columns.findIndex((column) => ordersOf(column).includes(state.order ?? ''));
  const passing = arrange(rows, values, {
    search: given.search ?? '',
    choices: columns.flatMap(({ header }, at) => {
      const chosen = given[nameOf(header)];
      return chosen ? [[at, chosen] as const] : [];
    }),
    sort: columns[sorted] && {
      column: sorted,
      descending: state.order === ordersOf(columns[sorted])[1],
    },
  });

  const lastPage = Math.max(1, Math.ceil(passing.length / pageSize));
  const page = Math.min(Math.max(1, Number.parseInt(state.textOf('page')) || 1), lastPage);
  const turnTo = (next: number) => () => setUrl({ [`${prefix}page`]: next > 1 ? `${next}` : null });
  const shown = passing.slice((page - 1) * pageSize, page * pageSize);
  const isFiltered = Object.keys(given).length > 0;
  const hasBar = isFiltered || rows.length > (props.main ? 0 : mostAtAGlance);
  return (
    <>
      <CellReader rows={rows} columns={columns} onRead={setValues} />
      {hasBar && !props.unfiltered && (
        <FilterBar filters={filters} state={state} of={pluralOf(noun)} />
      )}
      <DataTable
        rows={shown}
        columns={completed(props.columns, passing)}
        href={props.href}
        empty={rows.length > 0 ? `No ${pluralOf(noun)} match these filters.` : props.empty}
        sorting={{ order: state.order, onOrder: (order) => state.set({ sort: slug(order) }) }}
      />
      <ListFoot
        noun={noun}
        columns={columns}
        list={{ count: passing.length, pages: () => [passing] }}
        skipped={(page - 1) * pageSize}
        shown={shown.length}
        onPrevious={page > 1 ? turnTo(page - 1) : undefined}
        onNext={page < lastPage ? turnTo(page + 1) : undefined}
      />
    </>
  );
}

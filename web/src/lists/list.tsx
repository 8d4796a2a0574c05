import { Button, Group, Text } from '@mantine/core';
import type { RowSelectionState } from '@tanstack/react-table';
import { Fragment, useEffect, useState, type ReactNode } from 'react';
import { showCount, showNumber } from '../display/counts';
import { showMoney } from '../display/money';
import { Panel } from '../display/panel';
import { Loaded } from '../display/states';
import { useData, type Operation } from '../server/queries';
import { DataTable, rowIdOf, type DataTableProps } from './data-table';
import type { Filter } from './filters';
import { pageSize, useListState, type ListState } from './list-state';
import classes from './lists.module.css';
import { Pager } from './pager';
import { slug } from './url-state';

interface Connection<Row> {
  nodes: Row[];
  totalCount: number;
  totalAmount?: string;
  pageInfo: { hasNextPage: boolean; endCursor?: string | null };
}

/** A list's query calls its connection `list`, and the record that holds it, if any, `parent`. */
type Answer<Row> = { list: Connection<Row> } | { parent?: { list: Connection<Row> } | null };

export interface ListProps<Row, Variables> extends Pick<
  DataTableProps<Row>,
  'columns' | 'href' | 'empty'
> {
  /** It takes `first`, `after` and, where columns sort, `orderBy`. */
  query: Operation<Answer<Row>, Variables>;
  /** The variables that hold unless the user's filters or order say otherwise. */
  variables?: Partial<NoInfer<Variables>>;
  filters?: { [Name in keyof NoInfer<Variables>]?: Filter<NoInfer<Variables>[Name]> };
  noun: readonly [one: string, many?: string];
  title?: string;
  /** Says what the list is, under its title. */
  note?: ReactNode;
  actions?: ReactNode;
  /** Starts this list's names in the address, where a page has several lists. */
  prefix?: string;
  /** Lets rows be chosen, and says what can be done to them. */
  bulk?: { label: (row: Row) => string | null; actions: (rows: Row[]) => ReactNode };
  followWhile?: (rows: Row[]) => boolean;
}

function connectionOf<Row>(answer: Answer<Row>): Connection<Row> {
  const connection = 'list' in answer ? answer.list : answer.parent?.list;
  return connection ?? { nodes: [], totalCount: 0, pageInfo: { hasNextPage: false } };
}

export function FilterBar({
  filters,
  state,
}: {
  filters: Record<string, Filter<unknown>>;
  state: ListState;
}): ReactNode {
  const names = Object.keys(filters);
  if (names.length === 0) return null;
  return (
    <Group className={classes.bar} role="search" gap="xs" align="flex-end">
      {Object.entries(filters).map(([name, filter]) => (
        <Fragment key={name}>
          {filter.control(state.textOf(name), (text) => state.set({ [name]: text }))}
        </Fragment>
      ))}
      {(names.some(state.textOf) || state.order) && (
        <Button
          variant="subtle"
          h={30}
          onClick={() =>
            state.set(Object.fromEntries([...names, 'sort'].map((name) => [name, null])))
          }
        >
          Clear
        </Button>
      )}
    </Group>
  );
}

function Foot<Row>({
  connection,
  state,
  noun,
  mixed,
}: {
  /** The total takes in rows that no longer stand. */
  mixed: boolean;
  connection: Connection<Row>;
  state: ListState;
  noun: ListProps<Row, object>['noun'];
}): ReactNode {
  const { nodes, totalCount, totalAmount, pageInfo } = connection;
  if (totalCount === 0) return null;
  const next = pageInfo.hasNextPage ? pageInfo.endCursor : null;
  const range = `${showNumber(state.skipped + 1)}–${showNumber(state.skipped + nodes.length)} of `;
  return (
    <Pager
      what="page"
      previousLabel={state.knowsPrevious ? 'Previous' : 'First'}
      onPrevious={state.after ? state.goToPrevious : undefined}
      onNext={next ? () => state.goToNext(next) : undefined}
    >
      {nodes.length > 0 && nodes.length < totalCount && range}
      {showCount(totalCount, ...noun)}
      {totalAmount && (
        <>
          , totaling{' '}
          <Text span inherit fw={600} c="var(--mantine-color-text)">
            {showMoney(totalAmount)}
          </Text>
          {mixed && ' across all statuses'}
        </>
      )}
    </Pager>
  );
}

/** Every list of records: filters, order and page in the address, with a count and a total. */
export function List<Row extends object, Variables>(props: ListProps<Row, Variables>): ReactNode {
  const { columns, bulk, noun, followWhile } = props;
  const filters = (props.filters ?? {}) as Record<string, Filter<unknown>>;
  const state = useListState(
    props.prefix ?? '',
    filters,
    columns.flatMap(({ orders }) => orders ?? []),
  );
  const variables = {
    ...props.variables,
    ...state.values,
    ...(state.order && { orderBy: state.order }),
    first: pageSize,
    after: state.after,
  };
  const query = useData(props.query, variables as Variables, {
    followWhile: (answer) => followWhile?.(connectionOf(answer).nodes) ?? false,
  });

  const [chosen, setChosen] = useState<RowSelectionState>({});
  useEffect(() => setChosen({}), [JSON.stringify(variables)]);
  const mixed =
    columns.some(({ status }) => status) && !('status' in variables && variables.status);
  const isFiltered = Object.keys(state.values).length > 0;

  return (
    <Panel title={props.title} actions={props.actions}>
      {props.note && (
        <Text c="dimmed" px="md" pt="xs">
          {props.note}
        </Text>
      )}
      <FilterBar filters={filters} state={state} />
      <Loaded query={query}>
        {(answer) => {
          const connection = connectionOf(answer);
          const chosenRows = connection.nodes.filter(
            (row, index) => chosen[rowIdOf(row, index)] && bulk?.label(row),
          );
          return (
            <>
              <DataTable
                rows={connection.nodes}
                columns={columns}
                href={props.href}
                empty={
                  isFiltered ? `No ${noun[1] ?? `${noun[0]}s`} match these filters.` : props.empty
                }
                sorting={{
                  order: variables.orderBy,
                  onOrder: (order) => state.set({ sort: slug(order) }),
                }}
                selection={bulk && { chosen, onChange: setChosen, label: bulk.label }}
              />
              <div className={classes.pinned}>
                {chosenRows.length > 0 && (
                  <Group className={classes.bulk} gap="xs">
                    <Text fw={600} mr="xs">
                      {showCount(chosenRows.length, ...noun)} selected
                    </Text>
                    {bulk?.actions(chosenRows)}
                  </Group>
                )}
                <Foot connection={connection} state={state} noun={noun} mixed={mixed} />
              </div>
            </>
          );
        }}
      </Loaded>
    </Panel>
  );
}

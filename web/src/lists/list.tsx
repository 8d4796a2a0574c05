import { Button, Group, Text } from '@mantine/core';
import type { RowSelectionState } from '@tanstack/react-table';
import { Fragment, useEffect, useState, type ReactNode } from 'react';
import { showCount } from '../display/counts';
import { showMoney } from '../display/money';
import { Panel } from '../display/panel';
import { Loaded } from '../display/states';
import { useData, type Operation } from '../server/queries';
import { connectionOf, wholeList, type Answer } from './connection';
import { DataTable, rowIdOf, type DataTableProps } from './data-table';
import type { Filter } from './filters';
import { ListFoot, pluralOf, type Noun } from './list-foot';
import { pageSize, useListState, type ListState } from './list-state';
import classes from './lists.module.css';
import { slug } from './url-state';

export interface ListProps<Row, Variables> extends Pick<
  DataTableProps<Row>,
  'columns' | 'href' | 'empty'
> {
  /** It takes `first`, `after` and, where columns sort, `orderBy`. */
  query: Operation<Answer<Row>, Variables>;
  /** The variables that hold unless the user's filters or order say otherwise. */
  variables?: Partial<NoInfer<Variables>>;
  filters?: { [Name in keyof NoInfer<Variables>]?: Filter<NoInfer<Variables>[Name]> };
  noun: Noun;
  /** Follows the total, where rows have several amounts: "in debits". */
  totalOf?: string;
  title?: string;
  /** Says what the list is, under its title. */
  note?: ReactNode;
  actions?: ReactNode;
  /** Starts this list's names in the address, where a page has several lists. */
  prefix?: string;
  /** Lets rows be chosen, and says what can be done to them. */
  bulk?: { label: (row: Row) => string | null; actions: (rows: Row[]) => ReactNode };
  followWhile?: (rows: Row[]) => boolean;
  pageSize?: number;
  /** For rows so costly that the server would refuse a thousand at once. */
  exportPageSize?: number;
}

export function FilterBar({
  filters,
  state,
  of,
}: {
  /** Tells it from the page's other bars: "accounts". */
  of?: string;
  filters: Record<string, Filter<unknown>>;
  state: Pick<ListState, 'textOf' | 'set' | 'order'>;
}): ReactNode {
  const names = Object.keys(filters);
  if (names.length === 0) return null;
  return (
    <Group
      className={classes.bar}
      role="search"
      aria-label={of && `Filter ${of}`}
      gap="xs"
      align="flex-end"
    >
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

function Total({ amount, of }: { amount: string; of: string | false }): ReactNode {
  return (
    <>
      , totaling{' '}
      <Text span inherit fw={600} c="var(--mantine-color-text)">
        {showMoney(amount)}
      </Text>
      {of && ` ${of}`}
    </>
  );
}

/** Every list of records: filters, order and page in the address, with a count, a total and an export. */
export function List<Row extends object, Variables>(props: ListProps<Row, Variables>): ReactNode {
  const { columns, bulk, noun, followWhile } = props;
  const filters = (props.filters ?? {}) as Record<string, Filter<unknown>>;
  const state = useListState(
    props.prefix ?? '',
    filters,
    columns.flatMap(({ orders }) => orders ?? []),
    props.pageSize,
  );
  const variables = {
    ...props.variables,
    ...state.values,
    ...(state.order && { orderBy: state.order }),
    first: props.pageSize ?? pageSize,
    after: state.after,
  };
  const query = useData(props.query, variables as Variables, {
    followWhile: (answer) => followWhile?.(connectionOf(answer).nodes) ?? false,
  });

  const [chosen, setChosen] = useState<RowSelectionState>({});
  useEffect(() => setChosen({}), [JSON.stringify(variables)]);
  // Such a total takes in rows that no longer stand.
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
      <FilterBar filters={filters} state={state} of={pluralOf(noun)} />
      <Loaded query={query}>
        {(answer) => {
          const { nodes, totalCount, totalAmount, pageInfo } = connectionOf(answer);
          const next = pageInfo.hasNextPage ? pageInfo.endCursor : null;
          const chosenRows = nodes.filter(
            (row, index) => chosen[rowIdOf(row, index)] && bulk?.label(row),
          );
          return (
            <>
              <DataTable
                rows={nodes}
                columns={columns}
                href={props.href}
                empty={isFiltered ? `No ${pluralOf(noun)} match these filters.` : props.empty}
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
                <ListFoot
                  noun={noun}
                  columns={columns}
                  list={wholeList(props.query, variables, totalCount, props.exportPageSize)}
                  skipped={state.skipped}
                  shown={nodes.length}
                  previousLabel={state.knowsPrevious ? 'Previous' : 'First'}
                  onPrevious={state.after ? state.goToPrevious : undefined}
                  onNext={next ? () => state.goToNext(next) : undefined}
                >
                  {totalAmount && (
                    <Total
                      amount={totalAmount}
                      of={props.totalOf ?? (mixed && 'across all statuses')}
                    />
                  )}
                </ListFoot>
              </div>
            </>
          );
        }}
      </Loaded>
    </Panel>
  );
}

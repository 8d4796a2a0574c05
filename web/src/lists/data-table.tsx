import { Checkbox, Table, UnstyledButton, VisuallyHidden } from '@mantine/core';
import { IconArrowDown, IconArrowUp, IconSelector } from '@tabler/icons-react';
import {
  rowSelectionFeature,
  tableFeatures,
  useTable,
  type ColumnDef,
  type OnChangeFn,
  type RowSelectionState,
} from '@tanstack/react-table';
import Link from 'next/link';
import { useMemo, type ReactNode } from 'react';
import { Blank } from '../display/field-grid';
import { Empty } from '../display/states';
import { contentOf, isFigure, type Column } from './columns';
import classes from './lists.module.css';

export interface DataTableProps<Row> {
  rows: readonly Row[];
  columns: readonly Column<Row>[];
  empty: ReactNode;
  /** Where a row leads. Its first cell is the link. */
  href?: (row: Row) => string | null | undefined;
  sorting?: { order: string | undefined; onOrder: (order: string) => void };
  selection?: {
    chosen: RowSelectionState;
    onChange: OnChangeFn<RowSelectionState>;
    /** A row's name to a screen reader, or null where it cannot be chosen. */
    label: (row: Row) => string | null;
  };
}

const features = tableFeatures({ rowSelectionFeature });
const noneChosen: RowSelectionState = {};

export function rowIdOf(row: object, index: number): string {
  return String('id' in row ? row.id : index);
}

function Heading<Row>({
  column,
  sorting,
}: { column: Column<Row> } & Pick<DataTableProps<Row>, 'sorting'>): ReactNode {
  const { header, controls, orders } = column;
  const figure = isFigure(column);
  if (!orders || !sorting) {
    return (
      <Table.Th data-figure={figure} data-minor={column.minor}>
        {controls ? <VisuallyHidden>{header}</VisuallyHidden> : header}
      </Table.Th>
    );
  }
  const current = orders.indexOf(sorting.order ?? '');
  const Icon = [IconArrowUp, IconArrowDown][current] ?? IconSelector;
  return (
    <Table.Th
      data-figure={figure}
      data-minor={column.minor}
      aria-sort={(['ascending', 'descending'] as const)[current]}
    >
      <UnstyledButton
        className={classes.sort}
        onClick={() => sorting.onOrder(orders[current === 0 ? 1 : 0])}
      >
        {header}
        <Icon size={13} aria-hidden />
      </UnstyledButton>
    </Table.Th>
  );
}

function Cell<Row>({
  column,
  row,
  href,
}: {
  column: Column<Row>;
  row: Row;
  href?: string | null;
}): ReactNode {
  const content = contentOf(column, row) ?? (column.controls ? null : <Blank />);
  return (
    <Table.Td data-figure={isFigure(column)} data-wrap={column.wrap} data-minor={column.minor}>
      {href ? (
        <Link href={href} className={classes.rowLink}>
          {content}
        </Link>
      ) : (
        content
      )}
    </Table.Td>
  );
}

export function DataTable<Row extends object>({
  rows,
  columns,
  empty,
  href,
  sorting,
  selection,
}: DataTableProps<Row>): ReactNode {
  const definitions = useMemo(
    (): ColumnDef<typeof features, Row>[] => columns.map(({ header }) => ({ id: header })),
    [columns],
  );
  const table = useTable({
    features,
    columns: definitions,
    data: rows,
    getRowId: rowIdOf,
    enableRowSelection: ({ original }) => selection?.label(original) != null,
    state: { rowSelection: selection?.chosen ?? noneChosen },
    onRowSelectionChange: selection?.onChange,
  });
  if (rows.length === 0) return <Empty>{empty}</Empty>;
  return (
    <Table.ScrollContainer minWidth={0} type="native">
      <Table className={classes.table} highlightOnHover={Boolean(href)} verticalSpacing={7}>
        <Table.Thead>
          <Table.Tr>
            {selection && (
              <Table.Th w={36}>
                <Checkbox
                  size="xs"
                  aria-label="Select all on this page"
                  checked={table.getIsAllRowsSelected()}
                  indeterminate={table.getIsSomeRowsSelected() && !table.getIsAllRowsSelected()}
                  onChange={table.getToggleAllRowsSelectedHandler()}
                />
              </Table.Th>
            )}
            {columns.map((column) => (
              <Heading key={column.header} column={column} sorting={sorting} />
            ))}
          </Table.Tr>
        </Table.Thead>
        <Table.Tbody>
          {table.getRowModel().rows.map((row) => (
            <Table.Tr key={row.id} data-chosen={row.getIsSelected() || undefined}>
              {selection && (
                <Table.Td className={classes.choice}>
                  {row.getCanSelect() && (
                    <Checkbox
                      size="xs"
                      aria-label={`Select ${selection.label(row.original)}`}
                      checked={row.getIsSelected()}
                      onChange={row.getToggleSelectedHandler()}
                    />
                  )}
                </Table.Td>
              )}
              {columns.map((column, index) => (
                <Cell
                  key={column.header}
                  column={column}
                  row={row.original}
                  href={index === 0 ? href?.(row.original) : null}
                />
              ))}
            </Table.Tr>
          ))}
        </Table.Tbody>
        {columns.some(({ footer }) => footer !== undefined) && (
          <Table.Tfoot>
            <Table.Tr>
              {columns.map((column) => (
                <Table.Td
                  key={column.header}
                  data-figure={isFigure(column)}
                  data-minor={column.minor}
                >
                  {column.footer}
                </Table.Td>
              ))}
            </Table.Tr>
          </Table.Tfoot>
        )}
      </Table>
    </Table.ScrollContainer>
  );
}

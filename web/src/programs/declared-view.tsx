import { Group, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { ActionButton } from '../actions/action-buttons';
import { showDate } from '../display/dates';
import { Panel } from '../display/panel';
import { DownloadLink } from '../file-viewer/download-link';
import { graphql } from '../generated';
import type { ValueFormFragment } from '../generated/graphql';
import { by, type Column } from '../lists/columns';
import { DataTable } from '../lists/data-table';
import { searchFilter } from '../lists/filters';
import { List } from '../lists/list';
import { showValue, type Declared } from './declared';
import { changeValue, loadTable, removeRow, saveRow } from './declared-actions';
import { Prose } from './prose';
import type { DatedSetup } from './setup';

const rowsQuery = graphql(`
  query SettingRows(
    $program: String!
    $name: String!
    $on: Date
    $search: String
    $orderBy: String
    $first: Int
    $after: String
  ) {
    parent: programSetting(program: $program, name: $name, on: $on) {
      list: rows(search: $search, orderBy: $orderBy, first: $first, after: $after) {
        totalCount
        pageInfo {
          hasNextPage
          endCursor
        }
        nodes {
          cells
        }
      }
    }
  }
`);

function Values({
  setup,
  values,
}: {
  setup: DatedSetup;
  values: readonly (Declared & { form: ValueFormFragment })[];
}): ReactNode {
  if (values.length === 0) return null;
  return (
    <Panel title="Values">
      <DataTable
        rows={values}
        empty={null}
        columns={[
          { header: 'Setting', cell: ({ label }) => <Text fw={500}>{label}</Text>, wrap: true },
          { header: 'Meaning', cell: ({ help }) => <Prose text={help} />, wrap: true },
          {
            header: 'Value',
            wrap: true,
            cell: ({ value, form }) => showValue(value, form) ?? <Text c="dimmed">Not set</Text>,
          },
          { header: 'Set From', date: ({ effectiveFrom }) => effectiveFrom },
          {
            header: 'Actions',
            controls: true,
            cell: (each) => (
              <ActionButton small label="Change" action={changeValue(setup, each, each.form)} />
            ),
          },
        ]}
      />
    </Panel>
  );
}

function Table({ setup, table }: { setup: DatedSetup; table: Declared }): ReactNode {
  const columns = table.columns.map(({ label, form }, index): Column<{ cells: string[] }> => ({
    header: label,
    figure: form.kind === 'NUMBER',
    wrap: form.kind === 'TEXT' || undefined,
    cell: ({ cells }) => showValue(cells[index], form),
    ...by(`COLUMN_${index + 1}`),
  }));
  return (
    <List
      title={table.label}
      note={
        <>
          <Prose text={table.help} />{' '}
          {table.effectiveFrom && `These rows hold from ${showDate(table.effectiveFrom)}.`}
        </>
      }
      prefix={`${table.name}-`}
      query={rowsQuery}
      variables={{ program: setup.id, name: table.name, on: setup.day }}
      filters={{ search: searchFilter('Any words of a row') }}
      noun={['row']}
      empty="The table has no rows."
      actions={
        <>
          <DownloadLink small href={table.templateUrl}>
            Template
          </DownloadLink>
          <DownloadLink small href={table.exportUrl}>
            Export
          </DownloadLink>
          <ActionButton small action={loadTable(setup, table)} />
          <ActionButton small action={saveRow(setup, table)} />
        </>
      }
      columns={[
        ...columns,
        {
          header: 'Actions',
          controls: true,
          cell: ({ cells }) => (
            <Group gap={6} justify="flex-end" wrap="nowrap">
              <ActionButton small label="Edit" action={saveRow(setup, table, cells)} />
              <ActionButton small label="Remove" action={removeRow(setup, table, cells)} />
            </Group>
          ),
        },
      ]}
    />
  );
}

/** The editor of any program's declared settings. */
export function DeclaredView({ setup }: { setup: DatedSetup }): ReactNode {
  const values = setup.settings.flatMap(({ form, ...rest }) => (form ? [{ ...rest, form }] : []));
  const tables = setup.settings.filter(({ form }) => !form);
  return (
    <>
      <Values setup={setup} values={values} />
      {tables.map((table) => (
        <Table key={table.name} setup={setup} table={table} />
      ))}
    </>
  );
}

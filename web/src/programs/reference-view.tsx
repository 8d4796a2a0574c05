import { List, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { Panel, Panels } from '../display/panel';
import { Empty, Loaded } from '../display/states';
import { graphql } from '../generated';
import type { ReferenceFragment } from '../generated/graphql';
import type { Column } from '../lists/columns';
import { DataTable } from '../lists/data-table';
import { holdsWords } from '../lists/holds-words';
import { FilterBar } from '../lists/list';
import { choiceFilter, searchFilter } from '../lists/filters';
import { useListState } from '../lists/list-state';
import { useData } from '../server/queries';
import { Prose } from './prose';

const query = graphql(`
  query ProgramReference($id: String!) {
    programSetups(id: $id) {
      reference {
        ...Reference
      }
    }
  }

  fragment Reference on ProgramReference {
    guide
    introduction
    fromTheGuide
    rulings
    tables {
      title
      note
      headings
      rows {
        cells
      }
    }
  }
`);

type Table = ReferenceFragment['tables'][number];

function Points({ title, points }: { title: string; points: readonly string[] }): ReactNode {
  return (
    <Panel title={title}>
      {points.length === 0 ? (
        <Empty>There are none.</Empty>
      ) : (
        <List size="sm" spacing={6} p="md" pl="xl">
          {points.map((point) => (
            <List.Item key={point}>
              <Prose text={point} />
            </List.Item>
          ))}
        </List>
      )}
    </Panel>
  );
}

function TablePanel({ table: { title, note, headings, rows } }: { table: Table }): ReactNode {
  return (
    <Panel title={title}>
      {note && (
        <Text c="dimmed" px="md" py="xs">
          <Prose text={note} />
        </Text>
      )}
      <DataTable
        rows={rows}
        empty={null}
        columns={headings.map((header, index): Column<Table['rows'][number]> => ({
          header,
          wrap: index > 0 || undefined,
          cell: ({ cells }) => (cells[index] ? <Prose text={cells[index]} /> : null),
        }))}
      />
    </Panel>
  );
}

/** A guide may have dozens of tables, so they can be chosen, and searched all at once. */
function Tables({ tables }: { tables: readonly Table[] }): ReactNode {
  const filters = {
    search: searchFilter('A code, a field or a cause'),
    table: choiceFilter('Table', Object.fromEntries(tables.map(({ title }) => [title, title]))),
  };
  const state = useListState('', filters, []);
  const { search = '', table: chosen } = state.values as { search?: string; table?: string };
  const shown = tables
    .filter(({ title }) => !chosen || title === chosen)
    .map((table) => ({
      ...table,
      rows: table.rows.filter(({ cells }) => holdsWords(cells, search)),
    }))
    .filter(({ rows }) => rows.length > 0);
  return (
    <>
      <Panel title="Rules, Layouts and Codes">
        <FilterBar filters={filters} state={state} />
        {shown.length === 0 && <Empty>No row matches these filters.</Empty>}
      </Panel>
      {shown.map((table, index) => (
        <TablePanel key={index} table={table} />
      ))}
    </>
  );
}

export function ReferenceView({ id }: { id: string }): ReactNode {
  return (
    <Loaded query={useData(query, { id })}>
      {({ programSetups: [setup] }) => {
        if (!setup?.reference) return <Empty>This program has no reference.</Empty>;
        const { guide, introduction, fromTheGuide, rulings, tables } = setup.reference;
        return (
          <Stack>
            <Panel title="Introduction">
              <Stack p="md" gap="xs" maw={900}>
                {introduction.map((paragraph) => (
                  <Text key={paragraph}>
                    <Prose text={paragraph} />
                  </Text>
                ))}
              </Stack>
            </Panel>
            <Panels>
              <Points title="The Agency’s Parts" points={[`Source: ${guide}.`, ...fromTheGuide]} />
              <Points title="Our Rulings" points={rulings} />
            </Panels>
            <Tables tables={tables} />
          </Stack>
        );
      }}
    </Loaded>
  );
}

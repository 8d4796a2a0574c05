import { SimpleGrid, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { action, type Action } from '../actions/action';
import { ChoiceField, DateField, TextField } from '../actions/fields';
import type { FieldProps } from '../actions/form';
import * as api from '../generated/graphql';
import { settingChange } from '../settings/change';
import { showChoice, type Declared } from './declared';
import type { DatedSetup } from './setup';
import { TableFileField } from './table-file-field';
import { capitalised } from './words';

const loadModes: Record<api.TableLoadMode, string> = {
  REPLACE: 'Replace them with the file’s rows',
  ADD: 'Keep them, and add or update from the file',
};

/** A table with more columns than this is edited in two columns of fields. */
const mostStacked = 4;

/** A date that had the focus would open its calendar over the other fields. */
const holdsFocus = { 'data-autofocus': true, tabIndex: -1, style: { outline: 'none' } };

function ValueField({ form, ...props }: FieldProps & { form: api.ValueFormFragment }): ReactNode {
  if (form.kind === 'DATE') return <DateField {...props} />;
  if (form.kind !== 'CHOICE')
    return <TextField {...props} description={`${capitalised(form.expected)}.`} />;
  const choices = Object.fromEntries(form.choices.map((choice) => [choice, showChoice(choice)]));
  return <ChoiceField {...props} choices={choices} />;
}

function named(
  { id, day }: DatedSetup,
  { name }: Declared,
): Pick<api.SetProgramValueInput, 'program' | 'setting' | 'effectiveFrom'> {
  return { program: id, setting: name, effectiveFrom: day };
}

export function changeValue(
  setup: DatedSetup,
  setting: Declared,
  form: api.ValueFormFragment,
): Action {
  const { label, help, value, defaultValue } = setting;
  const fields = (
    <>
      <Text c="dimmed">{help}</Text>
      <ValueField name="value" label={label} form={form} optional={defaultValue === null} />
    </>
  );
  return action(api.SetProgramValueDocument, {
    ...settingChange('Change setting', setup, fields),
    initial: { ...named(setup, setting), value },
  });
}

function rowInput({ columns }: Declared, cells: readonly string[]): api.SettingRowInput {
  return {
    cells: columns.map(({ name }, index) => ({ column: name, value: cells[index] || null })),
  };
}

/** Adds a row, or edits the one that is given. */
export function saveRow(setup: DatedSetup, table: Declared, cells?: readonly string[]): Action {
  const startsWithDate = table.columns[0]?.form.kind === 'DATE';
  const wide = table.columns.length > mostStacked;
  const fields = (
    <SimpleGrid cols={wide ? 2 : 1} verticalSpacing="sm" {...(startsWithDate && holdsFocus)}>
      {table.columns.map(({ name, label, form, isOptional }, index) => (
        <ValueField
          key={name}
          name={`add.0.cells.${index}.value`}
          label={label}
          form={form}
          optional={isOptional}
        />
      ))}
    </SimpleGrid>
  );
  return action(api.ChangeProgramTableDocument, {
    ...settingChange(cells ? 'Edit row' : 'Add row', { name: table.label }, fields),
    wide,
    initial: {
      ...named(setup, table),
      remove: cells ? [rowInput(table, cells)] : [],
      add: [rowInput(table, cells ?? [])],
    },
  });
}

export function removeRow(setup: DatedSetup, table: Declared, cells: readonly string[]): Action {
  return action(api.ChangeProgramTableDocument, {
    ...settingChange('Remove row', { name: table.label }, null),
    grave: true,
    initial: { ...named(setup, table), remove: [rowInput(table, cells)] },
  });
}

export function loadTable(setup: DatedSetup, table: Declared): Action {
  const headings = table.columns.map(({ name }) => name).join(', ');
  const fields = (
    <>
      <TableFileField
        name="fileId"
        label="File"
        description={`A CSV or xlsx file whose header row names ${headings}.`}
      />
      <ChoiceField name="mode" label="The rows that it has now" choices={loadModes} />
    </>
  );
  return action(api.LoadProgramTableDocument, {
    ...settingChange('Load a file', { name: table.label }, fields),
    initial: { ...named(setup, table), mode: 'REPLACE' },
  });
}

import { Checkbox, Group, MultiSelect } from '@mantine/core';
import type { ReactNode } from 'react';
import { action } from '../actions/action';
import { ChoiceField, TextField } from '../actions/fields';
import { useField, useValue } from '../actions/form';
import { Repeated, Row } from '../actions/layout';
import * as api from '../generated/graphql';
import { useViewer } from '../session/viewer';
import { settingChange, type ValueOf } from '../settings/change';
import type { Setting } from '../settings/setting-view';
import { weekdays } from './words';

type Value = ValueOf<'expectedFiles'>;

const dueDays: Record<api.DueDays, string> = {
  BANKING_DAYS: 'Banking days',
  WEEKDAYS: 'Days of the week',
  DAYS_OF_MONTH: 'Days of the month',
};

const showDayOfMonth = (day: number): string => (day === 31 ? 'last' : `${day}`);

const daysOfMonth = Array.from({ length: 31 }, (_, index) => ({
  value: `${index + 1}`,
  label: showDayOfMonth(index + 1),
}));

function WeekdaysField({ name }: { name: string }): ReactNode {
  const { value, set, shared } = useField<string[]>({ name, label: 'Days of the week' });
  return (
    <Checkbox.Group {...shared} value={value ?? []} onChange={set}>
      <Group gap="sm" mt={4}>
        {Object.entries(weekdays).map(([day, label]) => (
          <Checkbox key={day} value={day} label={label} />
        ))}
      </Group>
    </Checkbox.Group>
  );
}

function DaysOfMonthField({ name }: { name: string }): ReactNode {
  const { value, set, shared } = useField<number[]>({
    name,
    label: 'Days of the month',
    description: 'One that is no banking day rolls to the next.',
  });
  return (
    <MultiSelect
      {...shared}
      searchable
      data={daysOfMonth}
      value={(value ?? []).map(String)}
      onChange={(days) => set(days.map(Number).sort((a, b) => a - b))}
    />
  );
}

function ExpectationFields({ path }: { path: string }): ReactNode {
  const { programs } = useViewer();
  const days = useValue<api.DueDays>(`${path}.days`);
  return (
    <>
      <ChoiceField
        name={`${path}.program`}
        label="Program"
        choices={Object.fromEntries(programs.map(({ id, name }) => [id, name]))}
      />
      <Row>
        <ChoiceField name={`${path}.days`} label="Due on" choices={dueDays} />
        <TextField name={`${path}.dueBy`} label="Due by (as in 16:00)" />
      </Row>
      {days === 'WEEKDAYS' && <WeekdaysField name={`${path}.weekdays`} />}
      {days === 'DAYS_OF_MONTH' && <DaysOfMonthField name={`${path}.daysOfMonth`} />}
    </>
  );
}

function showDays({ days, ...named }: Value['files'][number]): string {
  if (days === 'BANKING_DAYS') return 'banking days';
  if (days === 'WEEKDAYS') return (named.weekdays ?? []).map((day) => weekdays[day]).join(', ');
  return `days of the month ${(named.daysOfMonth ?? []).map(showDayOfMonth).join(', ')}`;
}

function Expectations({ files }: Pick<Value, 'files'>): ReactNode {
  const { programs } = useViewer();
  if (files.length === 0) return 'None';
  return files.map((file, index) => (
    <div key={index}>
      {programs.find(({ id }) => id === file.program)?.name ?? file.program}: by {file.dueBy} on{' '}
      {showDays(file)}
    </div>
  ));
}

const blank = { days: 'BANKING_DAYS' } as const;

const fields = (
  <Repeated name="files" each="File" blank={blank}>
    {(path) => <ExpectationFields path={path} />}
  </Repeated>
);

export const expectedFiles: Setting<Value> = {
  explanation:
    'Which files are due, on which days, and by what time on the agency’s clock. List a program twice if two of its files are due in a day.',
  perTaxType: false,
  columns: [{ header: 'Files', wrap: true, cell: ({ files }) => <Expectations files={files} /> }],
  change: (current) =>
    action(api.SetExpectedFilesDocument, {
      ...settingChange('Change expected files', undefined, fields),
      initial: (today) => ({ effectiveFrom: today, files: current?.files ?? [blank] }),
    }),
};

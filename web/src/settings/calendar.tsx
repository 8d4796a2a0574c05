import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { action } from '../actions/action';
import { DateField, TextField, WholeNumberField } from '../actions/fields';
import { Repeated, Row } from '../actions/layout';
import { showCount } from '../display/counts';
import { showDate } from '../display/dates';
import { Panel } from '../display/panel';
import { Loaded } from '../display/states';
import { graphql } from '../generated';
import * as api from '../generated/graphql';
import { Steps } from '../lists/pager';
import { ShortList } from '../lists/short-list';
import { useUrlState } from '../lists/url-state';
import { useData } from '../server/queries';
import { useViewer } from '../session/viewer';
import { settingChange, type ValueOf } from './change';
import type { Setting } from './setting-view';

const spans = [
  ['monthly', 'Monthly'],
  ['quarterly', 'Quarterly'],
  ['annual', 'Annual'],
] as const;

function showDueDay({ monthsAfter, day }: api.DueDayInput): string {
  const month = monthsAfter === 1 ? 'next month' : `${showCount(monthsAfter, 'month')} on`;
  return `${day === 31 ? 'Last day' : `Day ${day}`}, ${month}`;
}

const dueDayFields = spans.map(([name, label]) => (
  <Row key={name}>
    <WholeNumberField name={`${name}.monthsAfter`} label={`${label}: months after the period`} />
    <WholeNumberField name={`${name}.day`} label={`${label}: day (31 is the last)`} />
  </Row>
));

export const dueDates: Setting<ValueOf<'dueDates'>> = {
  explanation:
    'When a return is due, counted from the end of its period. A date that is no business day rolls to the next.',
  perTaxType: true,
  columns: spans.map(([name, header]) => ({ header, cell: (value) => showDueDay(value[name]) })),
  change: (current, taxType) =>
    action(api.SetDueDatesDocument, {
      ...settingChange('Change due dates', taxType, dueDayFields),
      initial: (today) => ({
        effectiveFrom: today,
        taxType: taxType?.slug,
        ...Object.fromEntries(spans.map(([name]) => [name, current?.[name] ?? {}])),
      }),
    }),
};

const holidayFields = (
  <Repeated name="days" each="Holiday" blank={{}}>
    {(path) => (
      <Row shares="2fr 1fr">
        <TextField name={`${path}.name`} label="Name" />
        <DateField name={`${path}.date`} label="Date" />
      </Row>
    )}
  </Repeated>
);

export const stateHolidays: Setting<ValueOf<'stateHolidays'>> = {
  explanation:
    'No due date falls on a weekend, a state holiday or a holiday of the Federal Reserve.',
  perTaxType: false,
  columns: [
    {
      header: 'State Holidays',
      wrap: true,
      cell: ({ days }) =>
        days.length === 0
          ? 'None'
          : days.map(({ date, name }, index) => (
              <div key={index}>
                {showDate(date)} {name}
              </div>
            )),
    },
  ],
  change: (current) =>
    action(api.SetStateHolidaysDocument, {
      ...settingChange('Change state holidays', undefined, holidayFields),
      initial: (today) => ({ effectiveFrom: today, days: current?.days ?? [{}] }),
    }),
};

const federalQuery = graphql(`
  query FederalHolidays($year: Int!) {
    federalReserveHolidays(year: $year) {
      date
      name
    }
  }
`);

export function FederalHolidays(): ReactNode {
  const [url, setUrl] = useUrlState();
  const { today } = useViewer().agency;
  const year = Number.parseInt(url.year ?? '') || Number.parseInt(today);
  const turnTo = (next: number) => () => setUrl({ year: String(next) });
  return (
    <Panel
      title={`Federal Reserve Holidays, ${year}`}
      actions={
        <>
          <Text c="dimmed">These follow by rule, and need no setting.</Text>
          <Steps what="year" onPrevious={turnTo(year - 1)} onNext={turnTo(year + 1)} />
        </>
      }
    >
      <Loaded query={useData(federalQuery, { year })}>
        {({ federalReserveHolidays }) => (
          <ShortList
            noun={['holiday']}
            rows={federalReserveHolidays}
            empty={null}
            columns={[
              { header: 'Holiday', cell: ({ name }) => name },
              { header: 'Observed', date: ({ date }) => date },
            ]}
          />
        )}
      </Loaded>
    </Panel>
  );
}

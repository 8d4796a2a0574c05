import { NativeSelect, Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import { showNumber } from '../display/counts';
import { parseDate } from '../display/dates';
import { Figures } from '../display/field-grid';
import { Panel } from '../display/panel';
import { Empty, Loaded } from '../display/states';
import { graphql } from '../generated';
import type { FuelTotalFragment } from '../generated/graphql';
import { textFilter } from '../lists/filters';
import { useUrlState } from '../lists/url-state';
import { useData } from '../server/queries';
import { Page } from '../shell/page';
import { Discrepancies } from './discrepancies';
import { Stacked } from './stacked';
import { showGallons, showMonth } from './words';

const monthsQuery = graphql(`
  query FuelMonths {
    fuelMonths
  }
`);

const totalsQuery = graphql(`
  query FuelCrossCheckTotals($month: Date!, $tolerance: Int) {
    fuelCrossCheck(month: $month, tolerance: $tolerance) {
      totals {
        checked {
          ...FuelTotal
        }
        clear {
          ...FuelTotal
        }
        omitted {
          ...FuelTotal
        }
        notFiled {
          ...FuelTotal
        }
        differing {
          ...FuelTotal
        }
      }
    }
  }

  fragment FuelTotal on FuelTotal {
    count
    gallons
  }
`);

const toleranceBox = textFilter('Tolerance in gallons');

function figure({ count, gallons }: FuelTotalFragment, unit = 'gallons'): ReactNode {
  return <Stacked under={`${showGallons(gallons)} ${unit}`}>{showNumber(count)}</Stacked>;
}

function Totals(check: { month: string; tolerance: number }): ReactNode {
  return (
    <Loaded query={useData(totalsQuery, check)}>
      {({ fuelCrossCheck: { totals } }) => (
        <Figures
          fields={{
            'Loads Checked': figure(totals.checked),
            'No Finding': figure(totals.clear),
            'Left Out of a Report': figure(totals.omitted),
            'Awaiting a Report': figure(totals.notFiled),
            'Gallons Differ': figure(totals.differing, 'gallons apart'),
          }}
        />
      )}
    </Loaded>
  );
}

export function CrossCheckPage(): ReactNode {
  const [url, setUrl] = useUrlState();
  const query = useData(monthsQuery, {});
  const months = query.data?.fuelMonths ?? [];
  const month = parseDate(url.month ?? '')?.replace(/\d\d$/, '01') ?? months[0];
  const tolerance = /^\d{1,9}$/.test(url.tolerance ?? '') ? Number(url.tolerance) : 0;
  const change = (name: string, text: string | null): void =>
    setUrl({ [name]: text, after: null, page: null });
  const controls = month && (
    <>
      <NativeSelect
        size="xs"
        label="Month"
        data={[...new Set([...months, month])].map((value) => ({ value, label: showMonth(value) }))}
        value={month}
        onChange={({ target }) => change('month', target.value)}
      />
      {toleranceBox.control(url.tolerance ?? '', (text) => change('tolerance', text))}
    </>
  );
  return (
    <Page
      title="Fuel Cross-Check"
      subtitle="Loads matched by bill of lading across terminal, supplier and carrier reports."
      actions={controls}
    >
      <Loaded query={query}>
        {() =>
          month ? (
            <Stack gap="md">
              <Panel>
                <Totals month={month} tolerance={tolerance} />
              </Panel>
              <Discrepancies month={month} tolerance={tolerance} />
            </Stack>
          ) : (
            <Panel>
              <Empty>No fuel report has been filed yet.</Empty>
            </Panel>
          )
        }
      </Loaded>
    </Page>
  );
}

import { BarChart } from '@mantine/charts';
import '@mantine/charts/styles.css';
import Router from 'next/router';
import type { ReactNode } from 'react';
import { showDate } from '../display/dates';
import { showMoney } from '../display/money';
import type { ReceiptsGrid } from './receipts';

// prettier-ignore
const colors = [
  'brand.5', 'orange.7', 'teal.7', 'grape.6', 'lime.8', 'pink.6', 'cyan.7', 'gray.6',
];

const roundDollars = new Intl.NumberFormat('en-US', {
  style: 'currency',
  currency: 'USD',
  notation: 'compact',
  maximumSignificantDigits: 3,
});

/** For the eye and the pointer. The table gives the same figures and links to everyone. */
export function ReceiptsChart({ grid }: { grid: ReceiptsGrid }): ReactNode {
  const { days, taxTypes, amountOf, hrefOf } = grid;
  const data = days.map((day) => ({
    'Deposit date': showDate(day),
    ...Object.fromEntries(taxTypes.map(({ slug }) => [slug, Number(amountOf(day, slug))])),
  }));
  return (
    <BarChart
      role="img"
      aria-label="Posted receipts by deposit date and tax type. The table has the same figures."
      h="100%"
      type="stacked"
      data={data}
      dataKey="Deposit date"
      series={taxTypes.map(({ slug, name }, index) => ({
        name: slug,
        label: name,
        color: colors[index % colors.length],
      }))}
      withLegend
      accessibilityLayer={false}
      textColor="var(--mantine-color-dimmed)"
      valueFormatter={(dollars) => showMoney(dollars.toFixed(2))}
      xAxisProps={{ tickFormatter: (day: string) => day.slice(0, 5) }}
      yAxisProps={{ tickFormatter: (dollars: number) => roundDollars.format(dollars) }}
      barProps={({ name }) => ({
        cursor: 'pointer',
        stroke: 'var(--mantine-color-body)',
        strokeOpacity: 1,
        onClick: ({ originalDataIndex }) => void Router.push(hrefOf(days[originalDataIndex], name)),
      })}
    />
  );
}

import { showPeriod } from '../display/dates';
import { graphql } from '../generated';
import type { PeriodNameFragment } from '../generated/graphql';
import type { Column } from '../lists/columns';
import type { PageProps } from '../shell/page';

graphql(`
  fragment PeriodName on Period {
    id
    startDate
    endDate
    account {
      ...AccountName
    }
  }
`);

/** The way down to a period, for its own page and for those of what it holds. */
export function trailTo(period: PeriodNameFragment): NonNullable<PageProps['trail']> {
  return [
    { label: 'Accounts', href: '/accounts' },
    { label: period.account.name, href: `/accounts/${period.account.id}` },
    { label: showPeriod(period), href: `/periods/${period.id}` },
  ];
}

export function describePeriod(period: PeriodNameFragment): string {
  return `${period.account.name} · ${period.account.taxType.name} · ${showPeriod(period)}`;
}

/** Says whose each row is. A list within one account needs only the period. */
export function periodColumns<Row extends { period: PeriodNameFragment }>(
  withinAccount = false,
): Column<Row>[] {
  const period: Column<Row> = { header: 'Period', cell: (row) => showPeriod(row.period) };
  if (withinAccount) return [period];
  return [
    { header: 'Name', cell: (row) => row.period.account.name, wrap: true },
    { header: 'Tax Type', minor: true, cell: (row) => row.period.account.taxType.name },
    period,
  ];
}

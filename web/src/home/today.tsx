import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { showNumber } from '../display/counts';
import { addDays, showDate } from '../display/dates';
import { TextLink } from '../display/links';
import { fromCents, showMoney, sum, toCents } from '../display/money';
import { Panel } from '../display/panel';
import { Loaded } from '../display/states';
import { graphql } from '../generated';
import type { DayReconcilesQuery } from '../generated/graphql';
import { useData } from '../server/queries';
import { useViewer } from '../session/viewer';
import { listOf, MoneyTile, Tile, Tiles } from './tiles';

// Each figure is asked of the very list that it leads to.
const moneyQuery = graphql(`
  query DayMoney($day: Date!) {
    remittances(depositedFrom: $day, depositedTo: $day, first: 0) {
      totalCount
      totalAmount
    }
    payments(depositedFrom: $day, depositedTo: $day, status: POSTED, first: 0) {
      totalCount
      totalAmount
    }
    suspenseItems(depositedFrom: $day, depositedTo: $day, first: 0) {
      totalCount
      totalAmount
    }
  }
`);

// It adds up each of the day's entries, so the other figures do not wait for it.
const reconcilesQuery = graphql(`
  query DayReconciles($day: Date!) {
    reconciliation(from: $day, to: $day) {
      rows {
        difference
      }
    }
    bankDays(from: $day, to: $day) {
      difference
    }
  }
`);

const daysQuery = graphql(`
  query DepositDays($from: Date!, $to: Date!) {
    receiptsByDay(from: $from, to: $to) {
      depositDate
    }
  }
`);

const coveredQuery = graphql(`
  query Covered($day: Date!, $withPayments: Boolean!) {
    accounts(first: 0) {
      totalCount
    }
    payments(depositedFrom: $day, depositedTo: $day, status: POSTED, first: 0)
      @include(if: $withPayments) {
      totalCount
      totalAmount
    }
  }
`);

const depositedOn = (day: string): Record<string, string> => ({
  depositedFrom: day,
  depositedTo: day,
});

function Posted({
  day,
  ...tile
}: { day: string } & Pick<Parameters<typeof MoneyTile>[0], 'label' | 'of'>): ReactNode {
  const href = listOf('/payments', { ...depositedOn(day), status: 'posted' });
  return <MoneyTile {...tile} noun="payment" href={href} />;
}

/** Two faults that cancel out are still faults. */
function verdictOf({ reconciliation, bankDays }: DayReconcilesQuery): [boolean, string] {
  const faults = (rows: { difference: string }[]): string[] =>
    rows.map(({ difference }) => difference).filter((difference) => difference !== '0.00');
  const own = faults(reconciliation.rows);
  if (own.length > 0) return [false, `${showMoney(sum(own))} is unexplained`];
  if (faults(bankDays).length > 0) return [false, 'The bank’s statement differs'];
  return [true, bankDays.length > 0 ? 'The bank’s statement agrees' : 'No bank statement yet'];
}

function Reconciles({ day }: { day: string }): ReactNode {
  const { data, error } = useData(reconcilesQuery, { day });
  const tile = { label: 'Reconciliation', href: listOf('/reconciliation', { from: day, to: day }) };
  if (error) return <Tile {...tile} figure="Not Known" note="It could not be checked" tone="bad" />;
  if (!data) return <Tile {...tile} figure="Checking…" tone="quiet" />;
  const [isRight, note] = verdictOf(data);
  const figure = isRight ? 'Reconciles' : 'Does Not Reconcile';
  return <Tile {...tile} figure={figure} note={note} tone={isRight ? 'good' : 'bad'} />;
}

/** Without this, the day's figures would not seem to add up. */
function Rest({ day, cents }: { day: string; cents: bigint }): ReactNode {
  if (cents <= 0n) return null;
  return (
    <Text c="dimmed" px="md" pb="xs">
      The other{' '}
      <TextLink href={listOf('/reconciliation', { from: day, to: day })}>
        {showMoney(fromCents(cents))}
      </TextLink>{' '}
      was reversed or returned, or is to be sent back.
    </Text>
  );
}

function Day({ day, title }: { day: string; title: string }): ReactNode {
  return (
    <Panel title={title}>
      <Loaded query={useData(moneyQuery, { day })}>
        {({ remittances, payments, suspenseItems }) => (
          <>
            <Tiles>
              <MoneyTile
                label="Deposited"
                of={remittances}
                noun="remittance"
                href={listOf('/remittances', depositedOn(day))}
              />
              <Posted label="Posted" of={payments} day={day} />
              <MoneyTile
                label="In Suspense"
                of={suspenseItems}
                noun="item"
                tone={suspenseItems.totalCount > 0 && 'warning'}
                href={listOf('/suspense', depositedOn(day))}
              />
              <Reconciles day={day} />
            </Tiles>
            <Rest
              day={day}
              cents={
                toCents(remittances.totalAmount) -
                toCents(payments.totalAmount) -
                toCents(suspenseItems.totalAmount)
              }
            />
          </>
        )}
      </Loaded>
    </Panel>
  );
}

/** Until the day's first deposit, and at a weekend, the last day with receipts is shown too. */
export function Today(): ReactNode {
  const { today } = useViewer().agency;
  const isEmpty = useData(moneyQuery, { day: today }).data?.remittances.totalCount === 0;
  const week = { from: addDays(today, -7), to: today };
  const days = useData(daysQuery, week, { enabled: isEmpty }).data?.receiptsByDay ?? [];
  const last = days
    .map(({ depositDate }) => depositDate)
    .sort()
    .at(-1);
  return (
    <>
      <Day day={today} title="Today’s Money" />
      {isEmpty && last && <Day day={last} title={`Last Deposits, ${showDate(last)}`} />}
    </>
  );
}

export function TodayUnderMou(): ReactNode {
  const { agency, may, opens } = useViewer();
  const day = agency.today;
  const withPayments = may('READ_LEDGER') && opens('payments');
  return (
    <Panel title="In Your MOU">
      <Loaded query={useData(coveredQuery, { day, withPayments })}>
        {({ accounts, payments }) => (
          <Tiles>
            <Tile label="Accounts" figure={showNumber(accounts.totalCount)} href="/accounts" />
            {payments && <Posted label="Deposited Today and Posted" of={payments} day={day} />}
          </Tiles>
        )}
      </Loaded>
    </Panel>
  );
}

import { Text, Title } from '@mantine/core';
import type { ReactNode } from 'react';
import { PendingDebits } from '../debits/pending-debits';
import { showDate, showPeriod } from '../display/dates';
import { FieldGrid, Figures } from '../display/field-grid';
import { fromCents, showMoney } from '../display/money';
import type { EntryFragment, StatementQuery } from '../generated/graphql';
import type { Column } from '../lists/columns';
import { DataTable } from '../lists/data-table';
import { useViewer } from '../session/viewer';
import { Applied, effectOf, nameOf } from './entry-story';
import { balanceInWords, outlookInWords } from './standing';
import classes from './statement.module.css';
import { filingStatuses } from './words';

type Period = NonNullable<StatementQuery['period']>;

// It goes to the taxpayer, so it has none of what staff wrote as their reasons.
const columns: Column<EntryFragment>[] = [
  { header: 'Date', date: (entry) => entry.submittedDate },
  {
    header: 'Entry',
    wrap: true,
    cell: (entry) => (
      <>
        {nameOf(entry)}
        <Text component="div" c="dimmed">
          <Applied entry={entry} />
        </Text>
      </>
    ),
  },
  {
    header: 'Charges',
    money: (entry) => (effectOf(entry) >= 0n ? fromCents(effectOf(entry)) : null),
  },
  {
    header: 'Credits',
    money: (entry) => (effectOf(entry) < 0n ? fromCents(-effectOf(entry)) : null),
  },
  { header: 'Balance', money: (entry) => entry.runningBalance },
];

function Addressee({ account }: Pick<Period, 'account'>): ReactNode {
  const { name, jointHolders, address } = account;
  return (
    <address className={classes.addressee}>
      <b>{[name, ...jointHolders.map((holder) => holder.name)].join('; ')}</b>
      {address && (
        <>
          <div>{address.street}</div>
          <div>
            {address.city}, {address.state} {address.zip}
          </div>
        </>
      )}
    </address>
  );
}

/** A period as it was known at the end of a day, on paper. */
export function Statement({ period, date }: { period: Period; date: string }): ReactNode {
  const { agency } = useViewer();
  const { account, asOf, dueDate, extendedDueDate } = period;
  const isCurrent = date === agency.today;
  return (
    <article className={classes.sheet} aria-label="Statement">
      <header className={classes.letterhead}>
        <div>
          <Title order={2} fz="xl">
            Statement of Account
          </Title>
          <Text>{agency.name}</Text>
        </div>
        <Text ta="right">
          As of {showDate(date)}
          {!isCurrent && <br />}
          {!isCurrent && `Printed ${showDate(agency.today)}`}
        </Text>
      </header>
      <Addressee account={account} />
      <FieldGrid
        columns={3}
        fields={{
          'Account No': account.number,
          'SSN/FEIN': account.customer.maskedTin,
          'Tax Type': account.taxType.name,
          Period: showPeriod(period),
          'Due Date': `${showDate(dueDate)}${extendedDueDate ? `, extended to ${showDate(extendedDueDate)}` : ''}`,
          'Filing Status': filingStatuses[asOf.filingStatus].label,
        }}
      />
      <Figures
        fields={{
          'Total Liabilities': showMoney(asOf.totalLiabilities),
          'Total Resources': showMoney(asOf.totalResources),
          Balance: showMoney(asOf.balance),
        }}
      />
      <DataTable
        rows={asOf.entries.toReversed()}
        columns={columns}
        empty="Nothing had posted by this date."
      />
      <footer className={classes.closing}>
        <Text px="md">
          <b>{balanceInWords(asOf.balance, date)}</b>{' '}
          {isCurrent && outlookInWords(period).join(' ')}
        </Text>
        {isCurrent && <PendingDebits period={period} />}
      </footer>
    </article>
  );
}

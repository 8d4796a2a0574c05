import type { ReactNode } from 'react';
import { Tin } from '../accounts/tin';
import { accountStatuses } from '../accounts/words';
import { showDate } from '../display/dates';
import { FieldGrid, Figures } from '../display/field-grid';
import { TextLink } from '../display/links';
import { showMoney, toCents } from '../display/money';
import { Panel, Panels } from '../display/panel';
import { Status } from '../display/status';
import { graphql } from '../generated';
import type { PeriodSummaryFragment } from '../generated/graphql';
import { filingStatuses } from './words';

graphql(`
  fragment PeriodSummary on Period {
    ...PeriodName
    account {
      customer {
        ...Holder
      }
      jointHolders {
        ...Holder
      }
    }
    totalLiabilities
    totalResources
    balance
    filingStatus
    dueDate
    extendedDueDate
    status
    outOfStatute
    bypassStatute
    assessedThrough
  }
`);

/** The head that the TAP entries window and the Payment window share. */
export function PeriodSummary({ period }: { period: PeriodSummaryFragment }): ReactNode {
  const { account } = period;
  const holders = [account.customer, ...account.jointHolders];
  const names = [account.name, ...account.jointHolders.map(({ name }) => name)].join('; ');
  return (
    <Panels shares="2fr 3fr">
      <Panel title="General Information">
        <FieldGrid
          columns={2}
          fields={{
            Name: <TextLink href={`/accounts/${account.id}`}>{names}</TextLink>,
            'SSN/FEIN': holders.map((holder) => (
              <Tin key={holder.id} accountId={account.id} holder={holder} />
            )),
            'Account No': account.number,
            'Tax Type': account.taxType.name,
          }}
        />
      </Panel>
      <Panel title="Tax Account Period">
        <Figures
          fields={{
            'Total Liabilities': showMoney(period.totalLiabilities),
            'Total Resources': showMoney(period.totalResources),
            Balance: showMoney(period.balance),
          }}
          tones={{ Balance: toCents(period.balance) > 0n && 'bad' }}
        />
        <FieldGrid
          fields={{
            'Filing Status': <Status {...filingStatuses[period.filingStatus]} />,
            'TAP Status': accountStatuses[period.status].label,
            'Due Date': showDate(period.dueDate),
            'Ext. Due Date': period.extendedDueDate && showDate(period.extendedDueDate),
          }}
        />
      </Panel>
    </Panels>
  );
}

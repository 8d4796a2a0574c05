import type { ReactNode } from 'react';
import { AccountField, describeAccount } from '../accounts/account-field';
import { action, type Action } from '../actions/action';
import { ChoiceField, DateField, MoneyField, TickField } from '../actions/fields';
import { Row } from '../actions/layout';
import { showDate } from '../display/dates';
import * as api from '../generated/graphql';
import { paymentTypes } from '../payments/words';
import { PeriodField } from '../periods/period-field';
import { useCycle } from './cycle';

function SettlementField(): ReactNode {
  const day = useCycle()?.firstOpenDay;
  return (
    <DateField
      name="settlementDate"
      label="Settlement date"
      description={`${day ? `${showDate(day)} or later. ` : ''}It rolls to the next banking day.`}
    />
  );
}

export function scheduleDebit(account?: api.AccountNameFragment, periodEnd?: string): Action {
  return action(api.ScheduleDebitDocument, {
    label: 'Schedule debit',
    subject: account && describeAccount(account),
    initial: { accountId: account?.id, periodEnd, paymentType: 'RETURN' },
    fields: (
      <>
        {!account && <AccountField name="accountId" label="Tax account" />}
        <Row>
          <MoneyField name="amount" label="Amount" />
          <PeriodField name="periodEnd" />
          <ChoiceField name="paymentType" label="Detail type" choices={paymentTypes} />
        </Row>
        <SettlementField />
      </>
    ),
    leadsTo: ({ debit }) => debit && `/debits/${debit.id}`,
  });
}

export function cancelDebit({
  id,
  confirmationNumber,
}: {
  id: string;
  confirmationNumber: string;
}): Action {
  return action(api.CancelDebitDocument, {
    label: 'Cancel debit',
    subject: `Confirmation number ${confirmationNumber}`,
    grave: true,
    initial: { debitId: id },
  });
}

export const runDebitCycle = action(api.RunDebitCycleDocument, {
  label: 'Run the debit cycle now',
  subject: 'Writes a file that is due, and posts the debits that have settled.',
  initial: { beforeCutOff: false },
  fields: (
    <TickField
      name="beforeCutOff"
      label="Write the next banking day’s file before its cut-off"
      description="That day then takes no more debits, and those in the file cannot be canceled."
    />
  ),
  leadsTo: ({ outboundFile }) => outboundFile && `/outbound-files/${outboundFile.id}`,
});

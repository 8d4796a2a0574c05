import { action, type Action } from '../actions/action';
import { ChoiceField, DateField, MoneyField } from '../actions/fields';
import { Row } from '../actions/layout';
import { addDays } from '../display/dates';
import { negate, showMoney } from '../display/money';
import * as api from '../generated/graphql';
import { PeriodField } from './period-field';
import { describePeriod } from './period-name';
import { additionKinds, entryTypes } from './words';

type Period = api.PeriodSummaryFragment;

const usualDaysToPay = 30;

export function assessTax(period: Period): Action {
  return action(api.AssessTaxDocument, {
    label: 'Assess tax',
    subject: describePeriod(period),
    initial: { periodId: period.id },
    fields: (
      <MoneyField
        name="amount"
        label="Amount"
        description="The tax to add to what this period is charged."
      />
    ),
  });
}

export function assessPenalties(period: Period): Action {
  return action(api.AssessPenaltiesDocument, {
    label: 'Assess penalty and interest',
    subject: describePeriod(period),
    initial: (today) => ({ periodId: period.id, through: today }),
    fields: <DateField name="through" label="Through" description="The last day to charge for." />,
  });
}

export function issueBill(period: Period): Action {
  return action(api.IssueBillDocument, {
    label: 'Issue bill',
    subject: describePeriod(period),
    initial: (today) => ({ periodId: period.id, payBy: addDays(today, usualDaysToPay) }),
    fields: (
      <DateField name="payBy" label="Pay by" description="It rolls to the next business day." />
    ),
    leadsTo: ({ bill }) => bill && `/bills/${bill.id}`,
  });
}

export function switchStatuteBypass(period: Period): Action {
  return action(api.SetStatuteBypassDocument, {
    label: period.bypassStatute ? 'End statute bypass' : 'Bypass statute',
    subject: describePeriod(period),
    initial: { periodId: period.id, bypass: !period.bypassStatute },
  });
}

export function waive(period: Period): Action {
  return action(api.WaiveDocument, {
    label: 'Waive penalty or interest',
    subject: describePeriod(period),
    initial: { periodId: period.id, waives: 'PENALTY' },
    fields: (
      <Row>
        <ChoiceField name="waives" label="Waive" choices={additionKinds} />
        <MoneyField name="amount" label="Amount" />
      </Row>
    ),
  });
}

function creditField(period: Period): Action['fields'] {
  return (
    <MoneyField
      name="amount"
      label="Amount"
      description={`The credit is ${showMoney(negate(period.balance))}.`}
    />
  );
}

export function refundCredit(period: Period): Action {
  return action(api.RefundCreditDocument, {
    label: 'Refund credit',
    subject: describePeriod(period),
    initial: { periodId: period.id, amount: negate(period.balance) },
    fields: creditField(period),
  });
}

export function carryCreditForward(period: Period): Action {
  return action(api.CarryCreditForwardDocument, {
    label: 'Carry credit forward',
    subject: describePeriod(period),
    initial: { periodId: period.id, amount: negate(period.balance) },
    fields: (
      <Row>
        {creditField(period)}
        <PeriodField name="toPeriodEnd" whenBlank="the next period" />
      </Row>
    ),
  });
}

/** A payment is reversed with its remittance, and penalty and interest are waived. */
const reversible: readonly api.EntryType[] = [
  'ORIGINAL_RETURN',
  'AMENDED_RETURN',
  'ASSESSMENT',
  'REFUND',
  'CREDIT_IN',
  'CREDIT_OUT',
];

export function reverseEntry({ id, type, status, amount }: api.EntryFragment): Action | null {
  if (status !== 'POSTED' || !reversible.includes(type)) return null;
  return action(api.ReverseEntryDocument, {
    label: 'Reverse entry',
    subject: `${entryTypes[type]} of ${showMoney(amount)}`,
    grave: true,
    initial: { entryId: id },
  });
}

import type { ReactNode } from 'react';
import { AccountField } from '../accounts/account-field';
import { action, type Action } from '../actions/action';
import { MoneyField } from '../actions/fields';
import { Repeated, Row } from '../actions/layout';
import { showMoney } from '../display/money';
import * as api from '../generated/graphql';
import { PeriodField } from '../periods/period-field';
import { describePeriod } from '../periods/period-name';
import { LeftOver } from './left-over';

function describePayment({ amount, period }: api.PaymentFragment): string {
  return `${showMoney(amount)} · ${describePeriod(period)}`;
}

/** Where one part of some money goes. */
export function PartFields({
  path,
  whenBlank = 'the oldest debt',
}: {
  path: string;
  whenBlank?: string;
}): ReactNode {
  return (
    <Row shares="5fr 2.4fr 2fr">
      <AccountField name={`${path}.accountId`} label="Account" />
      <PeriodField name={`${path}.periodEnd`} whenBlank={whenBlank} />
      <MoneyField name={`${path}.amount`} label="Amount" />
    </Row>
  );
}

export function transferPayment(payment: api.PaymentFragment): Action {
  return action(api.TransferPaymentDocument, {
    label: 'Transfer payment',
    subject: describePayment(payment),
    initial: { paymentId: payment.id, accountId: payment.period.account.id },
    fields: (
      <Row shares="2fr 1fr">
        <AccountField name="accountId" label="To account" />
        <PeriodField name="periodEnd" whenBlank="the oldest debt" />
      </Row>
    ),
  });
}

export function splitPayment(payment: api.PaymentFragment): Action {
  const part = { accountId: payment.period.account.id };
  return action(api.SplitPaymentDocument, {
    label: 'Split payment',
    subject: describePayment(payment),
    wide: true,
    initial: { paymentId: payment.id, parts: [part] },
    fields: (
      <Repeated
        name="parts"
        each="Part"
        blank={part}
        least={1}
        aside={<LeftOver parts="parts" total={payment.amount} label="Stays in this period" />}
      >
        {(path) => <PartFields path={path} />}
      </Repeated>
    ),
  });
}

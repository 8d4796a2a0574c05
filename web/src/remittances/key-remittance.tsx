import { useDidUpdate, usePrevious } from '@mantine/hooks';
import type { ReactNode } from 'react';
import { describeAccount } from '../accounts/account-field';
import { action, type Action } from '../actions/action';
import { ChoiceField, MoneyField, TextField, TickField } from '../actions/fields';
import { useActionForm, useValue } from '../actions/form';
import { Repeated, Row, Section } from '../actions/layout';
import * as api from '../generated/graphql';
import { LeftOver } from '../payments/left-over';
import { PartFields } from '../payments/payment-actions';
import { paymentTypes } from '../payments/words';
import { DeliveryFields } from './delivery-fields';
import { methods } from './words';

type Payment = Partial<api.KeyedPaymentInput>;

/** ACH comes by file. */
const keyedMethods = Object.fromEntries(
  Object.entries(methods).filter(([method]) => !method.startsWith('ACH')),
);

const noInstrument = {
  checkNumber: null,
  routingNumber: null,
  bankAccountNumber: null,
  foreignCheck: null,
  cardType: null,
};

function MoneyFields(): ReactNode {
  const form = useActionForm();
  const method = useValue<api.PaymentMethod>('method');
  const isCheck = method === 'CHECK' || method === 'MONEY_ORDER';
  return (
    <>
      <Row shares="1fr 1fr 2fr">
        <MoneyField name="amount" label="Total amount" />
        <ChoiceField
          name="method"
          label="Method of payment"
          choices={keyedMethods}
          onChoose={() => form.setValues(noInstrument)}
        />
        <TextField name="payerName" label="Payer" optional />
      </Row>
      {(isCheck || method === 'WIRE') && (
        <Row>
          {isCheck && <TextField name="checkNumber" label="Check number" optional />}
          <TextField name="routingNumber" label="Routing/transit number" optional />
          <TextField name="bankAccountNumber" label="Bank account number" optional />
        </Row>
      )}
      <Row>
        {method === 'CARD' && <TextField name="cardType" label="Credit card type" optional />}
        <TextField name="dln" label="DLN" optional />
        <TextField name="receiptNumber" label="Receipt number" optional />
        <TextField name="auditCaseId" label="Audit case ID" optional />
      </Row>
      {isCheck && <TickField name="foreignCheck" label="Foreign check" />}
    </>
  );
}

function PaymentFields({ blank }: { blank: Payment }): ReactNode {
  const form = useActionForm();
  const total = useValue<string>('amount');
  const earlierTotal = usePrevious(total) ?? null;
  const payments = useValue<Payment[]>('payments') ?? [];
  // Most remittances make one payment, whose amount need not be keyed twice.
  useDidUpdate(() => {
    const follows = payments.length === 1 && (payments[0]?.amount ?? null) === earlierTotal;
    if (follows) form.setFieldValue('payments.0.amount', total);
  }, [total]);
  return (
    <Repeated
      name="payments"
      each="Payment"
      blank={blank}
      aside={<LeftOver parts="payments" total={total ?? '0.00'} label="Left over" />}
    >
      {(path) => (
        <>
          <PartFields path={path} />
          <Row>
            <ChoiceField name={`${path}.type`} label="Detail type" choices={paymentTypes} />
            <TextField name={`${path}.voucherNumber`} label="Voucher number" optional />
            <TextField name={`${path}.billNumber`} label="Bill number" optional />
          </Row>
        </>
      )}
    </Repeated>
  );
}

/** From an account's pages the clerk stays there, to see the money post. */
export function keyRemittance(account?: api.AccountNameFragment, first?: Payment): Action {
  const blank: Payment = { accountId: account?.id, type: 'RETURN' };
  return action(api.KeyRemittanceDocument, {
    label: 'Key remittance',
    subject: account && describeAccount(account),
    wide: true,
    initial: (today) => ({
      method: 'CHECK',
      delivery: 'MAIL',
      receivedDate: today,
      payerName: account?.name,
      payments: [{ ...blank, ...first }],
    }),
    fields: (
      <>
        <MoneyFields />
        <Section>Dates</Section>
        <DeliveryFields />
        <Section>Where it goes</Section>
        <PaymentFields blank={blank} />
        <TickField name="restToSuspense" label="Send what is left over to suspense" />
      </>
    ),
    leadsTo: ({ remittance }) => (account ? null : remittance && `/remittances/${remittance.id}`),
  });
}

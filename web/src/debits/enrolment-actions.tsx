import { Text } from '@mantine/core';
import { notifications } from '@mantine/notifications';
import type { ReactNode } from 'react';
import { AccountField, describeAccount } from '../accounts/account-field';
import { action, type Action, type Done } from '../actions/action';
import { ChoiceField, TextField } from '../actions/fields';
import { Row } from '../actions/layout';
import * as api from '../generated/graphql';
import { enrolmentHref } from './whose';
import { bankAccountTypes, holderTypes } from './words';

type Account = api.AccountNameFragment;

function BankFields(): ReactNode {
  return (
    <>
      <Row>
        <TextField name="routingNumber" label="Routing number" />
        <TextField name="bankAccountNumber" label="Bank account number" />
      </Row>
      <Row>
        <ChoiceField name="type" label="Account type" choices={bankAccountTypes} />
        <ChoiceField name="holderType" label="Held by" choices={holderTypes} />
      </Row>
      <TextField
        name="holderName"
        label="Name on the bank account"
        optional
        description="If blank, the tax account’s name."
      />
    </>
  );
}

/** It stays until it is put away, since the server cannot tell it again. */
function showPin({ issuedPin }: Done): void {
  notifications.show({
    color: issuedPin ? 'blue' : 'yellow',
    title: 'The taxpayer’s PIN',
    message: issuedPin ? (
      <>
        <Text span display="block" fz={24} fw={700} lts={4} c="var(--mantine-color-text)">
          {issuedPin}
        </Text>
        It is shown this once. The taxpayer must change it at first use.
      </>
    ) : (
      'The answer that held it was lost. Reset the PIN to get another.'
    ),
    closeButtonProps: { 'aria-label': 'Hide the PIN' },
    autoClose: false,
  });
}

export function enrol(account?: Account): Action {
  return action(api.EnrolDocument, {
    label: 'Enroll for ACH debit',
    subject: account && describeAccount(account),
    initial: {
      accountId: account?.id,
      type: 'CHECKING',
      holderType: account?.taxType.slug === 'individual-income' ? 'INDIVIDUAL' : 'BUSINESS',
    },
    fields: (
      <>
        {!account && <AccountField name="accountId" label="Tax account" />}
        <BankFields />
      </>
    ),
    afterwards: showPin,
    leadsTo: (done) => done.account && enrolmentHref(done.account),
  });
}

export function changeBankAccount(account: Account, current: api.BankAccountFragment): Action {
  const { routingNumber, type, holderType, holderName } = current;
  return action(api.ChangeBankAccountDocument, {
    label: 'Change bank account',
    subject: describeAccount(account),
    initial: { accountId: account.id, routingNumber, type, holderType, holderName },
    fields: <BankFields />,
  });
}

export function resetPin(account: Account): Action {
  return action(api.ResetPinDocument, {
    label: 'Reset PIN',
    subject: describeAccount(account),
    initial: { accountId: account.id },
    afterwards: showPin,
  });
}

export function endEnrolment(account: Account): Action {
  return action(api.EndEnrolmentDocument, {
    label: 'End enrollment',
    subject: describeAccount(account),
    grave: true,
    initial: { accountId: account.id },
  });
}

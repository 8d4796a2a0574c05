import { Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { ActionButton } from '../actions/action-buttons';
import { showDate } from '../display/dates';
import { FieldGrid } from '../display/field-grid';
import { Panel } from '../display/panel';
import { Secret } from '../display/secret';
import { Loaded } from '../display/states';
import { Notice, Status } from '../display/status';
import { graphql } from '../generated';
import type { AccountFragment, EnrolmentFragment } from '../generated/graphql';
import { useData } from '../server/queries';
import { request } from '../server/request';
import { scheduleDebit } from './debit-actions';
import { DebitList } from './debits-page';
import { changeBankAccount, endEnrolment, enrol, resetPin } from './enrolment-actions';
import { EnrolmentHistory } from './enrolment-history';
import { canBeDebited } from './enrolments-page';
import { bankAccountTypes, enrolmentStatuses, holderTypes, pinStatuses } from './words';

const query = graphql(`
  query AccountEnrolment($id: ID!) {
    account(id: $id) {
      enrolment {
        ...Enrolment
      }
    }
  }
`);

const numberQuery = graphql(`
  query EnrolledNumber($id: ID!) {
    enrolment(id: $id) {
      bankAccount {
        number
      }
    }
  }
`);

function Enrolled({ enrolment }: { enrolment: EnrolmentFragment }): ReactNode {
  const { id, account, bankAccount, status } = enrolment;
  const reveal = async (): Promise<string | null | undefined> =>
    (await request(numberQuery, { id })).enrolment?.bankAccount.number;
  return (
    <Panel
      title="Enrollment"
      actions={
        <>
          <ActionButton action={endEnrolment(account)} />
          <ActionButton action={resetPin(account)} />
          <ActionButton action={changeBankAccount(account, bankAccount)} />
          <ActionButton action={canBeDebited(enrolment) && scheduleDebit(account)} />
        </>
      }
    >
      <FieldGrid
        fields={{
          Status: <Status {...enrolmentStatuses[status]} />,
          PIN: <Status {...pinStatuses[enrolment.pinStatus]} />,
          'Prenote Date': showDate(enrolment.prenoteDate),
          'Debits From': canBeDebited(enrolment) ? showDate(enrolment.usableFrom) : null,
          'Routing Number': bankAccount.routingNumber,
          'Bank Account Number': (
            <Secret
              key={bankAccount.id}
              masked={bankAccount.maskedNumber}
              what="the bank account number"
              reveal={reveal}
            />
          ),
          'Account Type': `${holderTypes[bankAccount.holderType]} ${bankAccountTypes[bankAccount.type].toLowerCase()}`,
          'Name on Bank Account': bankAccount.holderName,
        }}
      />
    </Panel>
  );
}

function NotEnrolled({ account }: { account: AccountFragment }): ReactNode {
  return (
    <Panel
      title="Enrollment"
      actions={<ActionButton action={account.status === 'OPEN' && enrol(account)} />}
    >
      <Text c="dimmed" p="md">
        This account is not enrolled for ACH debit.
      </Text>
    </Panel>
  );
}

export function AccountDebits({ account }: { account: AccountFragment }): ReactNode {
  return (
    <Loaded query={useData(query, { id: account.id })}>
      {(answer) => {
        const enrolment = answer.account?.enrolment;
        return (
          <Stack>
            {enrolment?.status === 'STOPPED' && (
              <Notice tone="warning">
                The taxpayer’s bank refused this bank account, and any scheduled debits were
                canceled. Change the bank account, or give the same one again, to resume.
              </Notice>
            )}
            {enrolment && enrolment.status !== 'ENDED' ? (
              <Enrolled enrolment={enrolment} />
            ) : (
              <NotEnrolled account={account} />
            )}
            <DebitList title="Debits" accountId={account.id} />
            {enrolment && <EnrolmentHistory id={enrolment.id} />}
          </Stack>
        );
      }}
    </Loaded>
  );
}

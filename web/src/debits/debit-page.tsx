import type { ReactNode } from 'react';
import { describeAccount } from '../accounts/account-field';
import { ActionButton } from '../actions/action-buttons';
import { showDate, showPeriod } from '../display/dates';
import { FieldGrid, Figures } from '../display/field-grid';
import { TextLink } from '../display/links';
import { showMoney } from '../display/money';
import { Panel } from '../display/panel';
import { Notice, Status } from '../display/status';
import { Time } from '../display/time';
import { graphql } from '../generated';
import type { DebitFragment } from '../generated/graphql';
import { ShortList } from '../lists/short-list';
import { paymentTypes } from '../payments/words';
import { Page } from '../shell/page';
import { RecordPage } from '../shell/record-page';
import { SourceLink } from '../transmissions/source';
import { describeBankAccount } from './bank-account';
import { answerColumns } from './bank-answers-page';
import { cancelDebit } from './debit-actions';
import { enrolmentHref } from './whose';
import { debitStatuses } from './words';

const query = graphql(`
  query DebitPage($id: ID!) {
    record: debit(id: $id) {
      ...Debit
    }
  }

  fragment Debit on Debit {
    id
    confirmationNumber
    status
    amount
    paymentType
    requestedDate
    settlementDate
    traceNumber
    account {
      ...AccountName
    }
    period {
      ...PeriodName
      balance
    }
    bankAccount {
      ...BankAccount
    }
    action {
      author
      reason
      performedAt
    }
    cancellation {
      author
      reason
      performedAt
    }
    source {
      ...Source
    }
    file {
      id
      fileName
    }
    remittance {
      id
      dln
      status
    }
    answers(orderBy: OLDEST) {
      nodes {
        ...BankAnswer
      }
    }
  }
`);

type Part = (props: { debit: DebitFragment }) => ReactNode;

const Notices: Part = ({ debit: { status, cancellation, remittance } }) => {
  if (cancellation) {
    return (
      <Notice tone="quiet">
        Canceled by {cancellation.author}, <Time at={cancellation.performedAt} />:{' '}
        {cancellation.reason}
      </Notice>
    );
  }
  const isReversed = status === 'SETTLED' && remittance?.status === 'REVERSED';
  return isReversed && <Notice tone="warning">Staff have reversed its remittance.</Notice>;
};

const Details: Part = ({ debit }) => {
  const { period, bankAccount, action, source, file, remittance } = debit;
  return (
    <Panel>
      <Figures
        fields={{
          Amount: showMoney(debit.amount),
          'Settlement Date': showDate(debit.settlementDate),
          'Confirmation Number': debit.confirmationNumber,
          'Period Balance Now': period ? showMoney(period.balance) : false,
        }}
      />
      <FieldGrid
        fields={{
          Period: period ? (
            <TextLink href={`/periods/${period.id}`}>{showPeriod(period)}</TextLink>
          ) : (
            'Oldest debt first'
          ),
          'Detail Type': paymentTypes[debit.paymentType],
          'Bank Account': describeBankAccount(bankAccount),
          'Name on Bank Account': bankAccount.holderName,
          Scheduled: <Time at={action.performedAt} />,
          'Scheduled By': action.author,
          Reason: source ? <SourceLink source={source} /> : action.reason,
          'Date Asked For': showDate(debit.requestedDate),
          'Outbound File': file && (
            <TextLink href={`/outbound-files/${file.id}`}>{file.fileName}</TextLink>
          ),
          'Trace Number': debit.traceNumber,
          Remittance: remittance && (
            <TextLink href={`/remittances/${remittance.id}`}>{remittance.dln}</TextLink>
          ),
        }}
      />
    </Panel>
  );
};

export function DebitPage(): ReactNode {
  return (
    <RecordPage what="debit" query={query}>
      {(debit) => (
        <Page
          title={`Debit ${debit.confirmationNumber}`}
          subtitle={describeAccount(debit.account)}
          status={<Status {...debitStatuses[debit.status]} />}
          trail={[
            { label: 'Debits', href: '/debits' },
            { label: debit.account.name, href: enrolmentHref(debit.account) },
          ]}
          actions={<ActionButton action={debit.status === 'SCHEDULED' && cancelDebit(debit)} />}
        >
          <Notices debit={debit} />
          <Details debit={debit} />
          {debit.answers.nodes.length > 0 && (
            <Panel title="What the Bank Said">
              <ShortList
                noun={['answer']}
                rows={debit.answers.nodes}
                columns={answerColumns()}
                empty={null}
              />
            </Panel>
          )}
        </Page>
      )}
    </RecordPage>
  );
}

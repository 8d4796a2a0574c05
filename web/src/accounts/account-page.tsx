import type { ReactNode } from 'react';
import { AccountLocalities } from '../access/account-localities';
import { ActionButton, ActionMenu } from '../actions/action-buttons';
import { History } from '../actions/history';
import { AuditLink } from '../audit/audit-link';
import { BillList } from '../bills/bills-page';
import { AccountDebits } from '../debits/account-debits';
import { FieldGrid } from '../display/field-grid';
import { showMoney } from '../display/money';
import { Panel, Panels } from '../display/panel';
import { Status } from '../display/status';
import { Time } from '../display/time';
import { Views } from '../display/views';
import { graphql } from '../generated';
import type { AccountFragment } from '../generated/graphql';
import { InformationReturnList } from '../information-returns/information-return-list';
import { PaymentList } from '../payments/payments-page';
import { PeriodList } from '../periods/period-list';
import { keyRemittance } from '../remittances/key-remittance';
import { fileReturn } from '../returns/file-return';
import { ReturnList } from '../returns/returns-page';
import { useViewer } from '../session/viewer';
import { Page } from '../shell/page';
import { RecordPage } from '../shell/record-page';
import * as actions from './account-actions';
import { FilingCodes } from './filing-codes';
import { Registration } from './registration';
import { Tin } from './tin';
import { accountStatuses, frequencies } from './words';

const query = graphql(`
  query AccountPage($id: ID!) {
    record: account(id: $id) {
      ...Account
    }
  }

  fragment Account on Account {
    ...AccountName
    status
    filingFrequency
    balance
    localities
    customer {
      ...Holder
      accounts {
        nodes {
          id
          number
          taxType {
            name
          }
          status
          balance
        }
      }
    }
    jointHolders {
      ...Holder
    }
    identifiers {
      id
      label
      value
    }
    filingCodes {
      id
      kind
      code
      validFrom
      validUntil
    }
    pastFrequencies {
      id
      frequency
      until
    }
    addresses {
      id
      street
      city
      state
      zip
      undeliverable
      updatedAt
      action {
        author
        reason
      }
    }
    address {
      street
      city
      state
      zip
      undeliverable
      updatedAt
    }
  }

  fragment AccountName on Account {
    id
    name
    number
    taxType {
      slug
      name
    }
  }

  fragment Holder on Customer {
    id
    name
    maskedTin
  }
`);

function Summary({ account }: { account: AccountFragment }): ReactNode {
  const { address, customer, jointHolders } = account;
  const mailing = address?.undeliverable ? <Status label="Undeliverable" tone="bad" /> : 'No';
  return (
    <Panels>
      <Panel title="Tax Account">
        <FieldGrid
          columns={3}
          fields={{
            'Tax Type': account.taxType.name,
            'Tax Account Number': account.number,
            'SSN/FEIN': <Tin accountId={account.id} holder={customer} />,
            'Filing Frequency': frequencies[account.filingFrequency],
            'Joint Holders': jointHolders.map(({ name }) => name).join('; ') || null,
            Balance: <strong>{showMoney(account.balance)}</strong>,
          }}
        />
      </Panel>
      <Panel title="Address">
        <FieldGrid
          columns={3}
          fields={{
            Street: address?.street,
            City: address?.city,
            State: address?.state,
            Zip: address?.zip,
            'Last Address Update': address && <Time at={address.updatedAt} />,
            Undeliverable: address && mailing,
          }}
        />
      </Panel>
    </Panels>
  );
}

function Actions({ account }: { account: AccountFragment }): ReactNode {
  return (
    <>
      <AuditLink accountId={account.id} />
      <ActionMenu
        groups={{
          Account: [
            actions.editAccount(account),
            actions.changeAddress(account),
            account.address && actions.markAddress(account),
            actions.changeFrequency(account),
            actions.addJointHolder(account),
            actions.addIdentifier(account),
            account.status === 'OPEN'
              ? actions.closeAccount(account)
              : actions.reopenAccount(account),
          ],
          'For a period': [actions.extendDueDate(account)],
        }}
      />
      <ActionButton action={fileReturn(account)} />
      <ActionButton primary action={keyRemittance(account)} />
    </>
  );
}

export function AccountPage(): ReactNode {
  const { opens } = useViewer();
  return (
    <RecordPage what="account" query={query}>
      {(account) => (
        <Page
          title={account.name}
          trail={[{ label: 'Accounts', href: '/accounts' }]}
          status={<Status {...accountStatuses[account.status]} />}
          actions={<Actions account={account} />}
        >
          <Summary account={account} />
          <Views
            views={{
              Periods: <PeriodList accountId={account.id} />,
              ...(opens('payments') && { Payments: <PaymentList accountId={account.id} /> }),
              Returns: <ReturnList accountId={account.id} />,
              'Information Returns': <InformationReturnList accountId={account.id} />,
              Bills: <BillList accountId={account.id} />,
              ...(opens('debits') && { 'ACH Debit': <AccountDebits account={account} /> }),
              Registration: (
                <>
                  <Registration account={account} />
                  <FilingCodes account={account} />
                  <AccountLocalities account={account} />
                </>
              ),
              ...(opens('actions') && { History: <History accountId={account.id} /> }),
            }}
          />
        </Page>
      )}
    </RecordPage>
  );
}

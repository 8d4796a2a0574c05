import type { ReactNode } from 'react';
import { ActionButton } from '../actions/action-buttons';
import { showDate } from '../display/dates';
import { Panel, Panels } from '../display/panel';
import { Status } from '../display/status';
import { Time } from '../display/time';
import type { AccountFragment } from '../generated/graphql';
import { DataTable } from '../lists/data-table';
import { ShortList } from '../lists/short-list';
import * as actions from './account-actions';
import { Tin } from './tin';
import { accountStatuses, frequencies } from './words';

type Part = (props: { account: AccountFragment }) => ReactNode;

const JointHolders: Part = ({ account }) => (
  <Panel
    title="Joint Holders"
    actions={<ActionButton small action={actions.addJointHolder(account)} />}
  >
    <ShortList
      noun={['holder']}
      rows={account.jointHolders}
      empty="Nobody else holds this account."
      columns={[
        { header: 'Name', cell: ({ name }) => name, wrap: true },
        { header: 'SSN/FEIN', cell: (holder) => <Tin accountId={account.id} holder={holder} /> },
        {
          header: 'Actions',
          controls: true,
          cell: (holder) => (
            <ActionButton
              small
              label="Remove"
              action={actions.removeJointHolder(account, holder)}
            />
          ),
        },
      ]}
    />
  </Panel>
);

const Identifiers: Part = ({ account }) => (
  <Panel
    title="Other Identifiers"
    actions={<ActionButton small action={actions.addIdentifier(account)} />}
  >
    <ShortList
      noun={['identifier']}
      rows={account.identifiers}
      empty="Payments name this account by its number alone."
      columns={[
        { header: 'Kind', cell: ({ label }) => label, wrap: true },
        { header: 'Identifier', cell: ({ value }) => value },
        {
          header: 'Actions',
          controls: true,
          cell: (identifier) => (
            <ActionButton small label="Remove" action={actions.removeIdentifier(identifier)} />
          ),
        },
      ]}
    />
  </Panel>
);

const Addresses: Part = ({ account }) => (
  <Panel
    title="Address History"
    actions={<ActionButton small action={actions.changeAddress(account)} />}
  >
    <ShortList
      noun={['address', 'addresses']}
      rows={account.addresses}
      empty="No address is on record."
      columns={[
        { header: 'Updated', cell: ({ updatedAt }) => <Time at={updatedAt} /> },
        {
          header: 'Address',
          cell: ({ street, city, state, zip }) => `${street}, ${city}, ${state} ${zip}`,
          wrap: true,
        },
        {
          header: 'Mail',
          cell: ({ undeliverable }) =>
            undeliverable ? <Status label="Undeliverable" tone="bad" /> : null,
        },
        { header: 'By', cell: ({ action }) => action.author },
        { header: 'Reason', cell: ({ action }) => action.reason, wrap: true },
      ]}
    />
  </Panel>
);

const Frequencies: Part = ({ account }) => (
  <Panel
    title="Filing Frequency"
    actions={<ActionButton small action={actions.changeFrequency(account)} />}
  >
    <DataTable
      rows={[
        { frequency: account.filingFrequency, until: null },
        ...account.pastFrequencies.toSorted((a, b) => b.until.localeCompare(a.until)),
      ]}
      empty={null}
      columns={[
        { header: 'Frequency', cell: ({ frequency }) => frequencies[frequency] },
        { header: 'Until', cell: ({ until }) => (until ? showDate(until) : 'Further notice') },
      ]}
    />
  </Panel>
);

const OtherAccounts: Part = ({ account }) => (
  <Panel title="Other Accounts of This Taxpayer">
    <ShortList
      noun={['account']}
      rows={account.customer.accounts.nodes.filter(({ id }) => id !== account.id)}
      href={({ id }) => `/accounts/${id}`}
      empty="This is the taxpayer’s only account."
      columns={[
        { header: 'Tax Type', cell: ({ taxType }) => taxType.name },
        { header: 'Account No', cell: ({ number }) => number },
        { header: 'Status', status: ({ status }) => accountStatuses[status] },
        { header: 'Balance', money: ({ balance }) => balance, total: true },
      ]}
    />
  </Panel>
);

export const Registration: Part = ({ account }) => (
  <>
    <Panels>
      <JointHolders account={account} />
      <Identifiers account={account} />
    </Panels>
    <Addresses account={account} />
    <Panels>
      <Frequencies account={account} />
      <OtherAccounts account={account} />
    </Panels>
  </>
);

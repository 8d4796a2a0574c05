import { Group } from '@mantine/core';
import type { ReactNode } from 'react';
import { ActionButton } from '../actions/action-buttons';
import { Panel } from '../display/panel';
import type { PartnerFragment } from '../generated/graphql';
import { ShortList } from '../lists/short-list';
import { useViewer } from '../session/viewer';
import { addContact, closePortal, endAgreement, openPortal } from './paper-actions';
import { recordAgreement, removeContact } from './paper-actions';

export function Contacts({ partner }: { partner: PartnerFragment }): ReactNode {
  return (
    <Panel title="Contacts" actions={<ActionButton small action={addContact(partner)} />}>
      <ShortList
        noun={['contact']}
        rows={partner.contacts}
        empty="It has no contact. A contact can be given access to the portal."
        columns={[
          { header: 'Name', cell: (contact) => contact.name, wrap: true },
          { header: 'Ask About', cell: (contact) => contact.duty, minor: true },
          { header: 'Email', cell: (contact) => contact.email },
          { header: 'Phone', cell: (contact) => contact.phone },
          {
            header: 'Portal',
            status: ({ hasPortalAccess }) =>
              hasPortalAccess
                ? { label: 'Has Access', tone: 'good' }
                : { label: 'No Access', tone: 'quiet' },
          },
          {
            header: 'Actions',
            controls: true,
            cell: (contact) => (
              <Group gap={6} justify="flex-end" wrap="nowrap">
                <ActionButton small action={openPortal(contact)} />
                <ActionButton small action={contact.hasPortalAccess && closePortal(contact)} />
                <ActionButton small label="Remove" action={removeContact(contact)} />
              </Group>
            ),
          },
        ]}
      />
    </Panel>
  );
}

export function Agreements({ partner }: { partner: PartnerFragment }): ReactNode {
  const { today } = useViewer().agency;
  const hasEnded = ({ endsOn }: { endsOn: string | null }): boolean => !!endsOn && endsOn < today;
  return (
    <Panel title="Agreements" actions={<ActionButton small action={recordAgreement(partner)} />}>
      <ShortList
        noun={['agreement']}
        rows={partner.agreements}
        empty="No agreement is on record."
        columns={[
          { header: 'Title', cell: (each) => each.title, wrap: true },
          { header: 'For', cell: (each) => each.programName ?? 'All its programs', wrap: true },
          { header: 'Signed By', cell: (each) => each.signedBy, wrap: true },
          { header: 'Signed On', date: (each) => each.signedOn },
          { header: 'Last Day', date: (each) => each.endsOn },
          {
            header: 'Status',
            status: (each) =>
              hasEnded(each)
                ? { label: 'Ended', tone: 'quiet' }
                : { label: 'In Force', tone: 'good' },
          },
          {
            header: 'Actions',
            controls: true,
            cell: (each) => (
              <ActionButton small label="End" action={!hasEnded(each) && endAgreement(each)} />
            ),
          },
        ]}
      />
    </Panel>
  );
}

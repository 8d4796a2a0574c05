import type { ReactNode } from 'react';
import { ActionButton } from '../actions/action-buttons';
import { Panel, Panels } from '../display/panel';
import { Time } from '../display/time';
import type { PartnerFragment } from '../generated/graphql';
import { DataTable } from '../lists/data-table';
import { ShortList } from '../lists/short-list';
import { addSshKey, addX12Id, removeSshKey } from './connection-actions';
import { removeX12Id, replacePassword } from './connection-actions';
import { modes } from './words';

export function Connections({ partner }: { partner: PartnerFragment }): ReactNode {
  return (
    <>
      <Panels>
        <Panel title="Passwords">
          <DataTable
            rows={partner.passwords}
            empty="It gets its test password when its testing starts."
            columns={[
              { header: 'Sends', cell: ({ mode }) => modes[mode] },
              { header: 'Issued', cell: ({ issuedAt }) => <Time at={issuedAt} /> },
              {
                header: 'Actions',
                controls: true,
                cell: ({ mode }) => (
                  <ActionButton small label="Replace" action={replacePassword(partner, mode)} />
                ),
              },
            ]}
          />
        </Panel>
        <Panel title="X12 Senders" actions={<ActionButton small action={addX12Id(partner)} />}>
          <ShortList
            noun={['sender']}
            rows={partner.x12Ids}
            empty="None is registered, so its X12 files may name any sender."
            columns={[
              { header: 'Qualifier', cell: (sender) => sender.qualifier },
              { header: 'Sender ID', cell: (sender) => sender.senderId },
              {
                header: 'Actions',
                controls: true,
                cell: ({ id }) => <ActionButton small label="Remove" action={removeX12Id(id)} />,
              },
            ]}
          />
        </Panel>
      </Panels>
      <Panel title="SSH Keys" actions={<ActionButton small action={addSshKey(partner)} />}>
        <ShortList
          noun={['key']}
          rows={partner.sshKeys}
          empty="It has no key. It can use its passwords for SFTP."
          columns={[
            { header: 'Fingerprint', cell: (key) => key.fingerprint },
            { header: 'Comment', cell: (key) => key.comment, wrap: true },
            { header: 'Sends', cell: (key) => modes[key.mode] },
            {
              header: 'Actions',
              controls: true,
              cell: ({ id }) => <ActionButton small label="Remove" action={removeSshKey(id)} />,
            },
          ]}
        />
      </Panel>
    </>
  );
}

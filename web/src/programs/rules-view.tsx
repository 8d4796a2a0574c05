import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { ActionButton } from '../actions/action-buttons';
import { Panel } from '../display/panel';
import { ShortList } from '../lists/short-list';
import { changeLevels, changeSenders } from './program-actions';
import type { DatedSetup } from './setup';
import { levels } from './words';

export function RulesView({ setup }: { setup: DatedSetup }): ReactNode {
  const rules = setup.rules.map((rule) => ({
    ...rule,
    set: setup.levels?.find(({ code }) => code === rule.code)?.level,
  }));
  const ofSenders = (setup.senders ?? []).flatMap(({ id: sender, rules: own }) =>
    own.map((rule) => ({ ...rule, sender })),
  );
  return (
    <>
      <Text c="dimmed">
        Rules that reject a file or hold money in suspense are always on, so totals always balance.
      </Text>
      <Panel
        title="Single Senders"
        actions={<ActionButton small label="Change" action={changeSenders(setup)} />}
      >
        <ShortList
          noun={['sender’s rule']}
          rows={ofSenders}
          empty="No sender has levels of its own."
          columns={[
            { header: 'Sender', cell: ({ sender }) => sender },
            {
              header: 'When',
              wrap: true,
              cell: ({ code }) => rules.find((rule) => rule.code === code)?.description,
            },
            { header: 'Level', status: ({ level }) => levels[level] },
          ]}
        />
      </Panel>
      <Panel
        title="Every Sender"
        actions={<ActionButton small label="Change" action={changeLevels(setup)} />}
      >
        <ShortList
          noun={['rule']}
          rows={rules.toSorted((a, b) => Number(!a.set) - Number(!b.set))}
          empty={null}
          columns={[
            { header: 'When', wrap: true, cell: ({ description }) => description },
            { header: 'Finding', cell: ({ code }) => <Text c="dimmed">{code}</Text> },
            { header: 'Level', status: ({ set, usualLevel }) => levels[set ?? usualLevel] },
            {
              header: 'Changed From',
              cell: ({ set, usualLevel }) => set && levels[usualLevel].label,
            },
          ]}
        />
      </Panel>
    </>
  );
}

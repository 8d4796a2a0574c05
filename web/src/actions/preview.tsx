import { Group, List, Stack, Text } from '@mantine/core';
import { IconArrowRight } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { showPeriod } from '../display/dates';
import { showMoney } from '../display/money';
import { Panel } from '../display/panel';
import { Notice } from '../display/status';
import { DataTable } from '../lists/data-table';
import { entrySides, entryTypes } from '../periods/words';
import type { Done, Receipt } from './action';

function Effect({ effect }: { effect: Done['effects'][number] }): ReactNode {
  return (
    <Panel>
      <Group px="md" py={8} justify="space-between" gap="xs">
        <div>
          <Text fw={600}>{showPeriod(effect)}</Text>
          <Text size="xs" c="dimmed">
            {effect.accountName} · {effect.taxTypeName} {effect.accountNumber}
          </Text>
        </div>
        <Group gap={6}>
          <Text c="dimmed">Balance</Text>
          <Text>{showMoney(effect.balanceBefore)}</Text>
          <IconArrowRight size={14} role="img" aria-label="becomes" />
          <Text fw={700}>{showMoney(effect.balanceAfter)}</Text>
        </Group>
      </Group>
      <DataTable
        rows={effect.entries}
        empty={null}
        columns={[
          { header: 'New Entry', cell: ({ type }) => entryTypes[type] },
          { header: 'Submitted Date', date: ({ submittedDate }) => submittedDate },
          { header: 'Adds To', cell: ({ side }) => entrySides[side] },
          { header: 'Amount', money: ({ amount }) => amount },
        ]}
      />
    </Panel>
  );
}

/** What an action would do. The server has done it all, and undone it. */
export function Preview({ receipt }: { receipt: Receipt }): ReactNode {
  return (
    <Stack gap="sm">
      <Text size="xs" fw={600} c="dimmed">
        Nothing has changed yet. This is what it does:
      </Text>
      <List size="sm" spacing={4} mt={-6}>
        {receipt.summary.map((sentence, index) => (
          <List.Item key={index}>{sentence}</List.Item>
        ))}
      </List>
      {receipt.__typename === 'Done' ? (
        receipt.effects.map((effect, index) => <Effect key={index} effect={effect} />)
      ) : (
        <Notice tone="warning">Nothing posts until someone else approves it.</Notice>
      )}
    </Stack>
  );
}

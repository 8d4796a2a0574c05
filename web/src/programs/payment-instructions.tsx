import { Button, CopyButton, Group, Stack } from '@mantine/core';
import { IconCheck, IconCopy } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { FieldGrid } from '../display/field-grid';
import { showMoney } from '../display/money';
import type { BuildAddendaQuery } from '../generated/graphql';
import { Segment } from './segment';

type Payment = NonNullable<BuildAddendaQuery['buildAddenda']['payment']>;

function Copy({ text, children }: { text: string; children: string }): ReactNode {
  return (
    <CopyButton value={text} timeout={2000}>
      {({ copied, copy }) => (
        <Button
          variant="default"
          leftSection={copied ? <IconCheck size={14} /> : <IconCopy size={14} />}
          onClick={copy}
        >
          {copied ? 'Copied' : children}
        </Button>
      )}
    </CopyButton>
  );
}

export function PaymentInstructions({ payment }: { payment: Payment }): ReactNode {
  const entry = Object.entries({
    Amount: showMoney(payment.amount),
    'Entry Class': 'CCD+',
    'Routing Number': payment.routingNumber,
    'Account Number': payment.accountNumber,
    'Transaction Code': `${payment.transactionCode}, ${payment.transactionCode === 24 ? 'zero-dollar entry' : 'checking credit'}`,
    'Identification Number': payment.entryId,
    'Discretionary Data': payment.entryMark,
    'Batch Description': payment.batchDescription,
  }).filter(([, value]) => value);
  const whole = [...entry, ['Addenda', payment.addenda]].map((line) => line.join(': ')).join('\n');
  return (
    <>
      <FieldGrid columns={1} fields={{ Addenda: <Segment>{payment.addenda}</Segment> }} />
      <FieldGrid columns={2} fields={Object.fromEntries(entry)} />
      <Stack p="md" pt={0}>
        <Group gap="xs">
          <Copy text={payment.addenda}>Copy addenda</Copy>
          <Copy text={whole}>Copy all</Copy>
        </Group>
      </Stack>
    </>
  );
}

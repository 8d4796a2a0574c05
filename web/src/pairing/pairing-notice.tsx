import { Group, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { ActionButton } from '../actions/action-buttons';
import { TextLink } from '../display/links';
import { Notice, type Tone } from '../display/status';
import { graphql } from '../generated';
import type { PairingFragment, PairStatus } from '../generated/graphql';
import { payVoucherFile, withdrawFile } from './pairing-actions';

graphql(`
  fragment Pairing on PairedFile {
    status
    message
    nextStep
    needsMoney
    discrepancy
    dueDate
    isOverdue
    transmission {
      id
      fileName
    }
    partner {
      id
      fileName
    }
  }
`);

const tones: Partial<Record<PairStatus, Tone>> = { MATCHED: 'good', REJECTED: 'bad' };

export function WaitingActions({ pairing }: { pairing: PairingFragment }): ReactNode {
  const { needsMoney, transmission } = pairing;
  return (
    <>
      <ActionButton small action={needsMoney && payVoucherFile(transmission)} />
      <ActionButton small action={withdrawFile(transmission)} />
    </>
  );
}

export function PairingNotice({ pairing }: { pairing: PairingFragment }): ReactNode {
  const { status, message, nextStep, discrepancy, isOverdue, partner } = pairing;
  const needsStaff = status === 'WAITING' && (isOverdue || discrepancy !== null);
  return (
    <Notice tone={needsStaff ? 'warning' : (tones[status] ?? 'info')}>
      {message}{' '}
      {partner && <TextLink href={`/transmissions/${partner.id}`}>Open that file</TextLink>}
      {nextStep && (
        <Group gap="xs" mt={6}>
          <Text inherit fw={600}>
            Next: {nextStep}
          </Text>
          <WaitingActions pairing={pairing} />
        </Group>
      )}
    </Notice>
  );
}

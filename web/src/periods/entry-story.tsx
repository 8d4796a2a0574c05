import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { showDate } from '../display/dates';
import { fromCents, showMoney, sum, toCents } from '../display/money';
import { graphql } from '../generated';
import type { EntryFragment } from '../generated/graphql';
import { useViewer } from '../session/viewer';
import { entryTypes } from './words';

graphql(`
  fragment Entry on Entry {
    id
    type
    side
    amount
    runningBalance
    status
    submittedDate
    processedAt
    lastModifiedAt
    author
    reason
    payment {
      id
      detailType
    }
    taxReturn {
      id
    }
    adjusts {
      type
    }
    adjustments {
      amount
    }
    paidBy {
      amount
      other: appliedFrom {
        type
        submittedDate
      }
    }
    applications {
      amount
      other: appliedTo {
        type
        submittedDate
      }
    }
  }
`);

/** A return that many payments paid gives their sum, and each of them names the return. */
const mostNamed = 3;

export function nameOf({ type, payment, adjusts }: EntryFragment): string {
  if (type === 'PAYMENT' && payment) return `Payment-${payment.detailType}`;
  if (!adjusts) return entryTypes[type];
  return adjusts.type === type
    ? `${entryTypes[type]}, Recomputed`
    : `${entryTypes[type]} of ${entryTypes[adjusts.type]}`;
}

/** What it adds to the balance. A payment's is negative. */
export function effectOf({ side, amount }: Pick<EntryFragment, 'side' | 'amount'>): bigint {
  return side === 'LIABILITY' ? toCents(amount) : -toCents(amount);
}

function storyOf(entry: EntryFragment): { applied: string[]; rest: string | false } {
  const isCharge = effectOf(entry) > 0n;
  const parts = isCharge ? entry.paidBy : entry.applications;
  const total = sum(parts.map(({ amount }) => amount));
  const net = toCents(sum([entry, ...entry.adjustments].map(({ amount }) => amount)));
  const left = (net < 0n ? -net : net) - toCents(total);
  const way = isCharge ? 'from' : 'to';
  return {
    applied:
      parts.length > mostNamed
        ? [
            `${showMoney(total)} ${way} ${parts.length} ${isCharge ? 'payments or credits' : 'charges'}`,
          ]
        : parts.map(
            ({ amount, other }) =>
              `${showMoney(amount)} ${way} ${entryTypes[other.type]} of ${showDate(other.submittedDate)}`,
          ),
    rest: left > 0n && `${showMoney(fromCents(left))} ${isCharge ? 'unpaid' : 'left as credit'}`,
  };
}

/** What paid a charge or what a credit paid, and what is left of it. */
export function Applied({ entry }: { entry: EntryFragment }): ReactNode {
  // An MOU without payment details shows no application, and all would seem unpaid.
  const isKnown = useViewer().opens('payments');
  if (!isKnown || entry.adjusts) return null;
  const { applied, rest } = storyOf(entry);
  return (
    <>
      {applied.map((line, index) => (
        <Text key={index} size="xs">
          {line}
        </Text>
      ))}
      {rest && (
        <Text size="xs" fw={600}>
          {rest}
        </Text>
      )}
    </>
  );
}

import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { Time } from '../display/time';

/** Whether the partner has an acknowledgment. It says nothing of a file that staff took in. */
export function Collection({
  collectedAt,
  awaitsCollection,
}: {
  collectedAt?: string | null;
  awaitsCollection: boolean;
}): ReactNode {
  if (awaitsCollection) return <Text>Not yet collected by the partner.</Text>;
  if (!collectedAt) return null;
  return (
    <Text>
      Collected by the partner on <Time at={collectedAt} />.
    </Text>
  );
}

import { Anchor, Text } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useViewer } from '../session/viewer';

interface SecretProps {
  masked: string;
  /** To a screen reader: "the TIN". */
  what: string;
  reveal: () => Promise<string | null | undefined>;
}

/** A masked number. The whole of it is fetched only on request, and is not kept. */
export function Secret({ masked, what, reveal }: SecretProps): ReactNode {
  const { data, error, mutate, reset } = useMutation({ mutationFn: reveal, gcTime: 0 });
  const verb = data ? 'Hide' : 'Reveal';
  return (
    <div>
      {data ?? masked}{' '}
      {useViewer().may('REVEAL') && (
        <Anchor
          component="button"
          type="button"
          fz="xs"
          ml={4}
          aria-label={`${verb} ${what}`}
          onClick={() => (data ? reset() : mutate())}
        >
          {verb}
        </Anchor>
      )}
      {error && (
        <Text size="xs" c="var(--fisc-bad)">
          {error.message}
        </Text>
      )}
    </div>
  );
}

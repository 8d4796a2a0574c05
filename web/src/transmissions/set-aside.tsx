import { Anchor } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Notice } from '../display/status';
import { graphql } from '../generated';
import { reloadEverything } from '../server/queries';
import { request } from '../server/request';
import { useViewer } from '../session/viewer';

const mutation = graphql(`
  mutation RetryTransmission($id: ID!) {
    result: retryTransmission(id: $id) {
      __typename
      ... on Refusal {
        message
      }
    }
  }
`);

export function SetAside({ id }: { id: string }): ReactNode {
  const retry = useMutation({
    async mutationFn() {
      const { result } = await request(mutation, { id });
      if (result.__typename === 'Refusal') throw new Error(result.message);
    },
    onSettled: reloadEverything,
  });
  return (
    <Notice tone="bad">
      Fisc failed on this file several times and set it aside. Nothing posted, and the file is kept.{' '}
      {retry.error?.message}{' '}
      {useViewer().may('UPLOAD') && (
        <Anchor
          component="button"
          type="button"
          disabled={retry.isPending}
          onClick={() => retry.mutate()}
        >
          Try it again
        </Anchor>
      )}
    </Notice>
  );
}

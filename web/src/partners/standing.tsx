import { Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { Status } from '../display/status';
import { graphql } from '../generated';
import type { PartnerStage } from '../generated/graphql';
import { readiness } from './words';

export const standingsQuery = graphql(`
  query PartnerStandings(
    $stage: PartnerStage
    $program: String
    $kind: PartnerKind
    $stuck: Boolean
    $search: String
    $orderBy: PartnerProgramOrder
    $first: Int
    $after: String
  ) {
    list: partnerPrograms(
      stage: $stage
      program: $program
      kind: $kind
      stuck: $stuck
      search: $search
      orderBy: $orderBy
      first: $first
      after: $after
    ) {
      totalCount
      pageInfo {
        hasNextPage
        endCursor
      }
      nodes {
        ...PartnerStanding
      }
    }
  }

  fragment PartnerStanding on PartnerProgram {
    id
    programName
    stage
    blockers
    readyFor
    partner {
      id
      name
      kind
    }
    errors {
      rate
      fileCount
      commonest {
        cause
      }
    }
  }
`);

/** What holds a partner up, or what it is ready for. */
export function Standing({
  blockers,
  readyFor,
}: {
  blockers: readonly string[];
  readyFor: PartnerStage | null;
}): ReactNode {
  if (!readyFor && blockers.length === 0) return null;
  return (
    <Stack gap={3} align="flex-start">
      {readyFor && <Status {...readiness(readyFor)} />}
      {blockers.map((blocker) => (
        <Text key={blocker} size="xs" c="var(--fisc-warning)" style={{ overflowWrap: 'anywhere' }}>
          {blocker}
        </Text>
      ))}
    </Stack>
  );
}

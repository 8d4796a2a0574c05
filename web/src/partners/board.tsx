import { Paper, SimpleGrid, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { showNumber } from '../display/counts';
import { TextLink } from '../display/links';
import { Panel } from '../display/panel';
import { Empty, Loaded } from '../display/states';
import { Status } from '../display/status';
import type { PartnerStage, PartnerStandingFragment } from '../generated/graphql';
import { slug } from '../lists/url-state';
import { useData } from '../server/queries';
import { Standing, standingsQuery } from './standing';
import { partnerKinds, showErrorRate, stages } from './words';

const cardsPerStage = 12;

function Card({ standing }: { standing: PartnerStandingFragment }): ReactNode {
  const { partner, programName, errors } = standing;
  const [rate, commonest] = [showErrorRate(errors), errors.commonest[0]?.cause];
  return (
    <Paper component="article" withBorder p="xs" bg="var(--fisc-tint)">
      <Stack gap={6}>
        <div>
          <Text fw={600} style={{ overflowWrap: 'anywhere' }}>
            <TextLink href={`/partners/${partner.id}`}>{partner.name}</TextLink>
          </Text>
          <Text size="xs" c="dimmed">
            {partnerKinds[partner.kind]} · {programName}
          </Text>
        </div>
        <Standing {...standing} />
        {rate && (
          <div>
            <Text size="xs">Errors: {rate}</Text>
            {commonest && (
              <Text size="xs" c="dimmed" lineClamp={3} title={commonest}>
                Most often: {commonest}
              </Text>
            )}
          </div>
        )}
      </Stack>
    </Paper>
  );
}

function StageColumn({ stage }: { stage: PartnerStage }): ReactNode {
  const query = useData(standingsQuery, { stage, first: cardsPerStage });
  const { label, tone } = stages[stage];
  const count = query.data && <Status label={showNumber(query.data.list.totalCount)} tone={tone} />;
  return (
    <Panel title={label} actions={count}>
      <Loaded query={query}>
        {({ list: { nodes, totalCount } }) =>
          totalCount === 0 ? (
            <Empty>Nobody is at this stage.</Empty>
          ) : (
            <Stack p={8} gap={8}>
              {nodes.map((standing) => (
                <Card key={standing.id} standing={standing} />
              ))}
              {totalCount > nodes.length && (
                <TextLink href={`/partners?view=list&stage=${slug(stage)}`}>
                  See all {showNumber(totalCount)}
                </TextLink>
              )}
            </Stack>
          )
        }
      </Loaded>
    </Panel>
  );
}

export function Board(): ReactNode {
  return (
    <SimpleGrid type="container" cols={{ base: 1, '600px': 3, '950px': 5 }} spacing="xs">
      {(Object.keys(stages) as PartnerStage[]).map((stage) => (
        <StageColumn key={stage} stage={stage} />
      ))}
    </SimpleGrid>
  );
}

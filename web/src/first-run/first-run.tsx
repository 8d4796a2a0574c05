import { Group, Stack, Text, Title } from '@mantine/core';
import type { ReactNode } from 'react';
import { TextLink } from '../display/links';
import { Panel } from '../display/panel';
import { Loaded } from '../display/states';
import { Notice, Status } from '../display/status';
import { graphql } from '../generated';
import type { FirstRunQuery } from '../generated/graphql';
import { useData } from '../server/queries';
import { useViewer } from '../session/viewer';
import { Page } from '../shell/page';
import classes from './first-run.module.css';
import { steps } from './steps';

const query = graphql(`
  query FirstRun {
    firstRun {
      hasOwnSettings
      hasAccounts
      hasStaff
      hasPostedFile
    }
  }
`);

function Checklist({ firstRun }: FirstRunQuery): ReactNode {
  const { may } = useViewer();
  const left = steps.filter(({ doneWhen }) => !firstRun[doneWhen]);
  const next = left.find(({ permission }) => may(permission));
  const count = (
    <Text c="dimmed">
      {steps.length - left.length} of {steps.length} done
    </Text>
  );
  return (
    <Panel title="First Steps" actions={count}>
      <ol className={classes.steps}>
        {steps.map((step, at) => (
          <li key={step.title}>
            <div className={classes.words}>
              <Group gap="xs" mb={2}>
                <Title order={3}>
                  {at + 1}. {step.title}
                </Title>
                {left.includes(step) ? (
                  <Status label="To Do" tone="quiet" />
                ) : (
                  <Status label="Done" tone="good" />
                )}
              </Group>
              <Text c="dimmed">{step.advice}</Text>
            </div>
            <Group gap="xs">
              {may(step.permission) ? (
                step.actions(step === next)
              ) : (
                <Text c="dimmed">For an admin</Text>
              )}
            </Group>
          </li>
        ))}
      </ol>
    </Panel>
  );
}

/** A new agency's checklist. It is nothing once a file has posted, or to someone who cannot act. */
export function FirstRun(): ReactNode {
  const { data } = useData(query, {}, { enabled: useViewer().may('UPLOAD') });
  return data && !data.firstRun.hasPostedFile ? <Checklist {...data} /> : null;
}

export function GettingStartedPage(): ReactNode {
  const canAct = useViewer().may('UPLOAD');
  const progress = useData(query, {}, { enabled: canAct });
  return (
    <Page title="Getting Started" subtitle="From an empty ledger to a first posted file.">
      {canAct ? (
        <Loaded query={progress}>
          {(answer) => (
            <Stack>
              {answer.firstRun.hasPostedFile && (
                <Notice tone="good">
                  A file has posted. See <TextLink href="/payments">its payments</TextLink>, and
                  that <TextLink href="/reconciliation">the day reconciles</TextLink>.
                </Notice>
              )}
              <Checklist {...answer} />
            </Stack>
          )}
        </Loaded>
      ) : (
        <Notice tone="info">These steps are for an admin or for revenue staff.</Notice>
      )}
    </Page>
  );
}

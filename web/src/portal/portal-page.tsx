import { Group, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { showNumber } from '../display/counts';
import { TextLink } from '../display/links';
import { Panel, Panels } from '../display/panel';
import { Status } from '../display/status';
import { DownloadLink } from '../file-viewer/download-link';
import { graphql } from '../generated';
import { byArrival } from '../lists/columns';
import { choiceFilter, eitherFilter, textFilter } from '../lists/filters';
import { List } from '../lists/list';
import { Checklist } from '../partners/checklist';
import { channels, modes, stages } from '../partners/words';
import { Page } from '../shell/page';
import { verdicts } from '../transmissions/words';
import { PortalTime, usePortal, type Portal } from './portal';
import { Uploader } from './uploader';
import { fileStanding, stageAdvice } from './words';

const filesQuery = graphql(`
  query PortalFiles(
    $fileName: String
    $verdict: Verdict
    $isTest: Boolean
    $orderBy: PortalFileOrder
    $first: Int
    $after: String
  ) {
    parent: portal {
      list: files(
        fileName: $fileName
        verdict: $verdict
        isTest: $isTest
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
          id
          fileName
          programName
          isTest
          channel
          receivedAt
          status
          verdict
          waitingFor
          errorCount
        }
      }
    }
  }
`);

type Program = Portal['programs'][number];

function proofOf({ ownFile }: Program['checklist'][number]['ticks'][number]): ReactNode {
  return ownFile && <TextLink href={`/portal/files/${ownFile.id}`}>{ownFile.fileName}</TextLink>;
}

function ProgramPanel({ program }: { program: Program }): ReactNode {
  const { name, stage, checklist, samplePath } = program;
  return (
    <Panel title={name} actions={<Status {...stages[stage]} />}>
      <Text px="md" pt="sm" c="dimmed">
        {stageAdvice[stage]}
      </Text>
      <Checklist steps={checklist} proof={proofOf} />
      <Group px="md" pb="md" gap="xs" wrap="nowrap">
        <div>
          <DownloadLink small href={samplePath}>
            Sample file
          </DownloadLink>
        </div>
        <Text size="xs" c="dimmed">
          It shows the layout. Its accounts are made up, so test with your own.
        </Text>
      </Group>
    </Panel>
  );
}

export function PortalPage(): ReactNode {
  const { partnerName, login, programs } = usePortal();
  return (
    <Page title={partnerName} subtitle={`Your login for the gateway and SFTP is ${login}.`}>
      <Panels>
        <Stack>
          {programs.map((program) => (
            <ProgramPanel key={program.id} program={program} />
          ))}
        </Stack>
        <div>
          <Panel title="Send a File">
            <Uploader />
          </Panel>
        </div>
      </Panels>
      <List
        title="Your Files"
        query={filesQuery}
        variables={{ orderBy: 'NEWEST' }}
        filters={{
          fileName: textFilter('File name'),
          verdict: choiceFilter('Verdict', verdicts),
          isTest: eitherFilter('Mode', modes.TEST, modes.PRODUCTION),
        }}
        noun={['file']}
        empty="You have sent no file yet."
        href={({ id }) => `/portal/files/${id}`}
        followWhile={(rows) => rows.some(({ status }) => status === 'RECEIVED')}
        columns={[
          { header: 'File', cell: (file) => file.fileName, wrap: true },
          { header: 'Program', cell: (file) => file.programName, wrap: true, minor: true },
          { header: 'Mode', cell: (file) => modes[file.isTest ? 'TEST' : 'PRODUCTION'] },
          { header: 'Came By', cell: ({ channel }) => channel && channels[channel], minor: true },
          { header: 'Received', cell: (file) => <PortalTime at={file.receivedAt} />, ...byArrival },
          { header: 'Verdict', status: fileStanding },
          { header: 'Errors', cell: (file) => showNumber(file.errorCount), figure: true },
        ]}
      />
    </Page>
  );
}

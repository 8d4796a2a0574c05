import { Group, Loader, Text } from '@mantine/core';
import { useRouter } from 'next/router';
import { useEffect, type ReactNode } from 'react';
import { showNumber } from '../display/counts';
import { Figures } from '../display/field-grid';
import { Panel } from '../display/panel';
import { Loaded } from '../display/states';
import { Notice, Status } from '../display/status';
import { Views } from '../display/views';
import { DownloadLink } from '../file-viewer/download-link';
import { FileViewer } from '../file-viewer/file-viewer';
import { graphql } from '../generated';
import type { PortalFileFragment } from '../generated/graphql';
import { queryClient, useData } from '../server/queries';
import { Page } from '../shell/page';
import { testMark } from '../transmissions/words';
import { Findings, Lines } from './findings';
import { portalQuery, PortalTime, usePortal } from './portal';
import { fileStanding } from './words';

const query = graphql(`
  query PortalFilePage($id: ID!) {
    portal {
      file(id: $id) {
        ...PortalFile
      }
    }
  }

  fragment PortalFile on PortalFile {
    id
    fileName
    programName
    sender
    isTest
    receivedAt
    status
    verdict
    waitingFor
    acceptedCount
    suspenseCount
    rejectedCount
    errorCount
    warningCount
    acknowledgments {
      name
      downloadPath
      lines {
        ...PortalLine
      }
    }
  }
`);

type Part = (props: { file: PortalFileFragment }) => ReactNode;

const Outcome: Part = ({ file: { status, verdict, isTest, waitingFor } }) => {
  if (status === 'SET_ASIDE')
    return <Notice tone="bad">The agency has your file, but could not check it. Tell them.</Notice>;
  if (waitingFor) return <Notice tone="info">{waitingFor}</Notice>;
  if (verdict === 'REJECTED')
    return <Notice tone="bad">Nothing is filed. Fix the errors, and send the file again.</Notice>;
  if (verdict === 'ACCEPTED') {
    const said = isTest ? 'The test is clean. Nothing is filed.' : 'The agency has accepted it.';
    return <Notice tone="good">{said}</Notice>;
  }
  return (
    <Notice tone="warning">
      {isTest
        ? 'The test has errors. Fix them, and send it again.'
        : 'Some of it was not accepted. Fix what was rejected, and send only that again.'}
    </Notice>
  );
};

const Results: Part = ({ file }) => {
  const { id, suspenseCount, rejectedCount, errorCount, warningCount, acknowledgments } = file;
  const answers = acknowledgments.map(({ name, downloadPath, lines }) => (
    <Panel
      key={downloadPath}
      title={name}
      actions={
        <DownloadLink small href={downloadPath}>
          Download
        </DownloadLink>
      }
    >
      <FileViewer lines={lines} findings={[]} />
      {lines.length === 100 && (
        <Text px="md" py="xs" c="dimmed">
          These are its first 100 lines. Download it for the rest.
        </Text>
      )}
    </Panel>
  ));
  return (
    <>
      <Outcome file={file} />
      <Panel>
        <Figures
          fields={{
            Accepted: showNumber(file.acceptedCount),
            Held: suspenseCount > 0 && showNumber(suspenseCount),
            Rejected: showNumber(rejectedCount),
            Errors: showNumber(errorCount),
            Warnings: showNumber(warningCount),
          }}
          tones={{
            Held: 'warning',
            Rejected: rejectedCount > 0 && 'bad',
            Errors: errorCount > 0 && 'bad',
            Warnings: warningCount > 0 && 'warning',
          }}
        />
      </Panel>
      <Views
        views={{
          File: (
            <>
              {errorCount + warningCount > 0 && <Findings id={id} />}
              <Lines id={id} />
            </>
          ),
          ...(answers.length > 0 && { Acknowledgment: answers }),
        }}
      />
    </>
  );
};

const FileView: Part = ({ file }) => {
  const { fileName, programName, receivedAt, sender, status, isTest } = file;
  // Its verdict may have ticked a step off.
  useEffect(() => {
    void queryClient.invalidateQueries({ queryKey: [portalQuery.toString()] });
  }, [status]);
  return (
    <Page
      title={fileName}
      trail={[{ label: usePortal().partnerName, href: '/portal' }]}
      status={
        <>
          <Status {...fileStanding(file)} />
          {isTest && <Status {...testMark} />}
        </>
      }
      subtitle={
        <>
          {programName && `${programName} · `}received <PortalTime at={receivedAt} /> from {sender}
        </>
      }
    >
      {status === 'RECEIVED' ? (
        <Panel>
          <Group p="xl" justify="center" role="status">
            <Loader size="sm" />
            <Text>The agency has your file, and is checking it. You may leave this page.</Text>
          </Group>
        </Panel>
      ) : (
        <Results file={file} />
      )}
    </Page>
  );
};

export function PortalFilePage(): ReactNode {
  const trail = [{ label: usePortal().partnerName, href: '/portal' }];
  const answer = useData(
    query,
    { id: String(useRouter().query.id) },
    { followWhile: ({ portal }) => portal.file?.status === 'RECEIVED' },
  );
  return (
    <Loaded query={answer}>
      {({ portal: { file } }) =>
        file ? (
          <FileView file={file} />
        ) : (
          <Page title="Not Found" trail={trail} subtitle="You have sent no such file." />
        )
      }
    </Loaded>
  );
}

import { Group, Loader, Stack, Text } from '@mantine/core';
import { useDidUpdate } from '@mantine/hooks';
import type { ReactNode } from 'react';
import { DebitList } from '../debits/debits-page';
import { showNumber, showSize } from '../display/counts';
import { Figures } from '../display/field-grid';
import { TextLink } from '../display/links';
import { Panel } from '../display/panel';
import { Notice, Status } from '../display/status';
import { Time } from '../display/time';
import { Views } from '../display/views';
import { SealedFilePanel } from '../file-viewer/sealed-file';
import { graphql } from '../generated';
import type { TransmissionFragment } from '../generated/graphql';
import { InformationReturnList } from '../information-returns/information-return-list';
import { InterchangeList } from '../interchanges/interchanges-page';
import { MoneyOfFile } from '../pairing/bulk-payments';
import { PairingNotice } from '../pairing/pairing-notice';
import { QwestContents } from '../qwest/qwest-contents';
import { RemittanceList } from '../remittances/remittances-page';
import { ReturnList } from '../returns/returns-page';
import { reloadEverything } from '../server/queries';
import { useViewer } from '../session/viewer';
import { Page } from '../shell/page';
import { RecordPage } from '../shell/record-page';
import { SuspenseList } from '../suspense/suspense-page';
import { Collection } from './collection';
import { ErrorDetails } from './error-details';
import { SetAside } from './set-aside';
import { totalOf } from './totals';
import { standingOf, testMark } from './words';

const query = graphql(`
  query TransmissionPage($id: ID!) {
    record: transmission(id: $id) {
      ...Transmission
    }
  }

  fragment Transmission on Transmission {
    id
    fileName
    size
    sender
    filer
    partner {
      id
      name
    }
    isTest
    receivedAt
    status
    verdict
    program {
      id
      name
      postsNothing
    }
    totals {
      name
      value
    }
    acceptedCount
    suspenseCount
    rejectedCount
    errorCount
    warningCount
    acknowledgments {
      name
      collectedAt
      awaitsCollection
      file {
        ...SealedFile
      }
    }
    pairing {
      ...Pairing
    }
    repeatOf {
      id
      fileName
      receivedAt
    }
  }
`);

type Part = (props: { transmission: TransmissionFragment }) => ReactNode;

const Outcome: Part = ({ transmission: { id, status, verdict, repeatOf, isTest, pairing } }) => {
  if (status === 'SET_ASIDE') return <SetAside id={id} />;
  if (isTest && verdict) {
    return (
      <Notice tone="info">
        This file is a test, so nothing posted. It was checked and acknowledged as a real one would
        be.
      </Notice>
    );
  }
  if (pairing) return <PairingNotice pairing={pairing} />;
  if (repeatOf) {
    return (
      <Notice tone="warning">
        This file is a repeat, so nothing posted. The first copy is{' '}
        <TextLink href={`/transmissions/${repeatOf.id}`}>{repeatOf.fileName}</TextLink>, received{' '}
        <Time at={repeatOf.receivedAt} />.
      </Notice>
    );
  }
  return (
    verdict === 'REJECTED' && (
      <Notice tone="bad">Nothing posted. Mend the errors below, and send the file again.</Notice>
    )
  );
};

const Totals: Part = ({ transmission }) => {
  const { suspenseCount, rejectedCount, errorCount, warningCount, isTest } = transmission;
  const accepted = showNumber(transmission.acceptedCount);
  const [posted, suspended] = isTest
    ? ['Would Post', 'Would Go to Suspense']
    : ['Posted', 'To Suspense'];
  return (
    <Panel>
      <Figures
        fields={{
          ...Object.fromEntries(transmission.totals.map(totalOf)),
          ...(transmission.program?.postsNothing
            ? { Accepted: accepted }
            : { [posted]: accepted, [suspended]: showNumber(suspenseCount) }),
          Rejected: showNumber(rejectedCount),
          Errors: showNumber(errorCount),
          Warnings: showNumber(warningCount),
        }}
        tones={{
          [suspended]: suspenseCount > 0 && 'warning',
          Rejected: rejectedCount > 0 && 'bad',
          Errors: errorCount > 0 && 'bad',
          Warnings: warningCount > 0 && 'warning',
        }}
      />
    </Panel>
  );
};

const Contents: Part = ({ transmission }) => {
  const { id, verdict, isTest, errorCount, warningCount, acknowledgments, pairing } = transmission;
  const { may } = useViewer();
  const file = <ErrorDetails id={id} hasFindings={errorCount + warningCount > 0} />;
  if (!verdict) return file;
  const hasPosted =
    verdict !== 'REJECTED' && !isTest && pairing?.status !== 'WAITING' && !pairing?.needsMoney;
  return (
    <Views
      views={{
        File: file,
        ...(transmission.totals.some(({ name }) => name === 'interchanges') && {
          Interchanges: <InterchangeList transmissionId={id} />,
        }),
        ...(acknowledgments.length > 0 && {
          Acknowledgment: acknowledgments.map((each) => (
            <Stack key={each.file.id} gap="xs">
              <Collection {...each} />
              <SealedFilePanel title={each.name} file={each.file} />
            </Stack>
          )),
        }),
        ...(pairing?.needsMoney && may('READ_LEDGER') && { Money: <MoneyOfFile id={id} /> }),
        ...(hasPosted &&
          !transmission.program?.postsNothing &&
          may('READ_LEDGER') && {
            Remittances: <RemittanceList transmissionId={id} />,
            Returns: <ReturnList transmissionId={id} />,
            'Information Returns': <InformationReturnList transmissionId={id} />,
            Debits: <DebitList transmissionId={id} />,
            Suspense: <SuspenseList transmissionId={id} />,
          }),
      }}
    />
  );
};

const TransmissionView: Part = ({ transmission }) => {
  const { program, size, receivedAt, sender, filer, partner, status, isTest } = transmission;
  useDidUpdate(() => void reloadEverything(), [status]);
  return (
    <Page
      title={transmission.fileName}
      trail={[{ label: 'Transmissions', href: '/transmissions' }]}
      status={
        <>
          <Status {...standingOf(transmission)} />
          {isTest && <Status {...testMark} />}
        </>
      }
      subtitle={
        <>
          {program && `${program.name} · `}
          {showSize(size)} · received <Time at={receivedAt} /> from {sender}
          {partner ? (
            <>
              {' '}
              · <TextLink href={`/partners/${partner.id}`}>{partner.name}</TextLink>
            </>
          ) : (
            filer && ` for ${filer}`
          )}
        </>
      }
    >
      <Outcome transmission={transmission} />
      {status === 'RECEIVED' ? (
        <Panel>
          <Group p="xl" justify="center" role="status">
            <Loader size="sm" />
            <Text>
              The file is stored, and is being checked{!isTest && ' and posted'}. You may leave this
              page.
            </Text>
          </Group>
        </Panel>
      ) : (
        <>
          {status === 'PROCESSED' && <Totals transmission={transmission} />}
          {program?.id.startsWith('qwest-8') && <QwestContents transmissionId={transmission.id} />}
          <Contents transmission={transmission} />
        </>
      )}
    </Page>
  );
};

export function TransmissionPage(): ReactNode {
  return (
    <RecordPage
      what="transmission"
      query={query}
      followWhile={({ status }) => status === 'RECEIVED'}
    >
      {(transmission) => <TransmissionView transmission={transmission} />}
    </RecordPage>
  );
}

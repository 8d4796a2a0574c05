import { Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import { showNumber } from '../display/counts';
import { FieldGrid } from '../display/field-grid';
import { ButtonLink, TextLink } from '../display/links';
import { Panel, Panels } from '../display/panel';
import { Empty } from '../display/states';
import { Notice, Status } from '../display/status';
import { Time } from '../display/time';
import { DownloadButton } from '../file-viewer/sealed-file';
import { graphql } from '../generated';
import type { InterchangeFragment, InterchangePageQuery } from '../generated/graphql';
import { Page } from '../shell/page';
import { RecordPage } from '../shell/record-page';
import { testMark } from '../transmissions/words';
import { Tree } from './tree';
import { contentsOf, directions, standingOf } from './words';

const query = graphql(`
  query InterchangePage($id: ID!) {
    record: interchange(id: $id) {
      ...Interchange
      note
      answerDueAt
      groups {
        controlNumber
        errors
      }
      transmission {
        id
        fileName
      }
      file {
        ...SealedFile
      }
      acknowledgedBy {
        ...Interchange
      }
      acknowledges {
        ...Interchange
      }
    }
  }
`);

type Part = (props: { interchange: NonNullable<InterchangePageQuery['record']> }) => ReactNode;

/** So many answers are drawn beside an interchange. The rest are a link away. */
const drawnLimit = 3;

const Faults: Part = ({ interchange: { note, groups, isOverdue, answerDueAt } }) => {
  const faults = groups.flatMap(({ controlNumber, errors }) =>
    errors.map((error) => `Group ${controlNumber}: ${error}.`),
  );
  if (note) faults.unshift(`Envelope: ${note}.`);
  return (
    <>
      {isOverdue && answerDueAt && (
        <Notice tone="warning">
          Its 997 was due by <Time at={answerDueAt} />. Ask the partner whether it arrived.
        </Notice>
      )}
      {faults.length > 0 && <Notice tone="bad">{faults.slice(0, 10).join(' ')}</Notice>}
    </>
  );
};

function Counterpart({
  title,
  other,
  isDrawn,
}: {
  title: string;
  other: InterchangeFragment;
  isDrawn: boolean;
}): ReactNode {
  const href = `/interchanges/${other.id}`;
  if (!isDrawn) return <ButtonLink href={href}>Interchange {other.controlNumber}</ButtonLink>;
  return <Tree title={title} interchange={other} actions={<TextLink href={href}>Open</TextLink>} />;
}

const Beside: Part = ({ interchange: { acknowledgedBy, acknowledges, status } }) => {
  const others = [
    ...acknowledgedBy.map((other) => ({
      other,
      title: `Acknowledgment (${other.groups.length > 0 ? '997' : 'TA1'})`,
    })),
    ...acknowledges.map((other) => ({
      other,
      title: `Answers Interchange ${other.controlNumber}`,
    })),
  ];
  if (others.length > 0) {
    return (
      <Stack miw={0}>
        {others.map((each, index) => (
          <Counterpart key={each.other.id} {...each} isDrawn={index < drawnLimit} />
        ))}
      </Stack>
    );
  }
  return (
    <Panel title="Acknowledgment">
      <Empty>
        {status === 'AWAITED' ? 'The partner has not yet sent a 997.' : 'It has no 997 or TA1.'}
      </Empty>
    </Panel>
  );
};

const InterchangeView: Part = ({ interchange }) => {
  const { id, controlNumber, direction, partner, transmission, file, isTest } = interchange;
  const isSent = direction === 'SENT';
  return (
    <Page
      title={`Interchange ${controlNumber}`}
      subtitle={contentsOf(interchange)}
      trail={[{ label: 'X12 Interchanges', href: '/interchanges' }]}
      status={
        <>
          <Status {...standingOf(interchange)} />
          {isTest && <Status {...testMark} />}
        </>
      }
      actions={file && <DownloadButton file={file} />}
    >
      <Faults interchange={interchange} />
      <Panel>
        <FieldGrid
          fields={{
            [isSent ? 'To' : 'From']: partner,
            [directions[direction]]: <Time at={interchange.exchangedAt} />,
            Segments: showNumber(interchange.lastLine - interchange.line + 1),
            ...(transmission && {
              [isSent ? 'In Answer To' : 'File']: (
                <TextLink href={`/transmissions/${transmission.id}`}>
                  {transmission.fileName}
                </TextLink>
              ),
            }),
          }}
        />
      </Panel>
      <Panels shares="minmax(0, 3fr) minmax(0, 2fr)">
        <Tree key={id} title="Loops and Segments" interchange={interchange} isMain />
        <Beside interchange={interchange} />
      </Panels>
    </Page>
  );
};

export function InterchangePage(): ReactNode {
  return (
    <RecordPage what="interchange" query={query}>
      {(interchange) => <InterchangeView interchange={interchange} />}
    </RecordPage>
  );
}

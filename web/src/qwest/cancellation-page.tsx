import type { ReactNode } from 'react';
import { ActionButton } from '../actions/action-buttons';
import { FieldGrid } from '../display/field-grid';
import { TextLink } from '../display/links';
import { Panel, Panels } from '../display/panel';
import { Empty } from '../display/states';
import { Status } from '../display/status';
import { Time } from '../display/time';
import { DownloadButton } from '../file-viewer/sealed-file';
import { graphql } from '../generated';
import type { CancellationPageQuery } from '../generated/graphql';
import { standingOf } from '../interchanges/words';
import { ShortList } from '../lists/short-list';
import { Page } from '../shell/page';
import { RecordPage } from '../shell/record-page';
import { answerRequest } from './answer-action';
import { cancellationKinds, cancellationStatuses } from './words';

const query = graphql(`
  query CancellationPage($id: ID!) {
    record: cancellation(id: $id) {
      ...Cancellation
      ccna
      companyCode
      transmission {
        id
        fileName
      }
      response {
        origin
        author
        respondedAt
        interchange {
          ...Interchange
          file {
            ...SealedFile
          }
        }
      }
    }
  }
`);

type Part = (props: { request: NonNullable<CancellationPageQuery['record']> }) => ReactNode;

const results = { GOOD: 'Good', BAD: 'Bad', MIXED: 'Mixed' };

const Asked: Part = ({ request }) => {
  const { kind, transmission, telephoneNumbers, response } = request;
  const outcomeOf = (number: string): keyof typeof cancellationStatuses => {
    if (!response) return 'WAITING';
    return response.result === 'BAD' || response.notCanceled.includes(number) ? 'BAD' : 'GOOD';
  };
  return (
    <Panel title="Request (860)">
      <FieldGrid
        columns={3}
        fields={{
          From: request.partner,
          Carrier: request.ccna,
          'Company Code': request.companyCode,
          'Purchase Order': request.pon,
          Received: <Time at={request.receivedAt} />,
          File: (
            <TextLink href={`/transmissions/${transmission.id}`}>{transmission.fileName}</TextLink>
          ),
          'Inquiry Response Number': kind === 'APPOINTMENT' && request.inquiryResponseNumber,
        }}
      />
      {kind === 'TELEPHONE_NUMBERS' && (
        <ShortList
          noun={['number']}
          rows={telephoneNumbers.map((number) => ({ number }))}
          empty="It lists no telephone number."
          columns={[
            { header: 'Telephone Number', cell: ({ number }) => number },
            { header: 'Outcome', status: ({ number }) => cancellationStatuses[outcomeOf(number)] },
          ]}
        />
      )}
    </Panel>
  );
};

const Answered: Part = ({ request: { response } }) => {
  if (!response) {
    return (
      <Panel title="Answer (865)">
        <Empty>The request passed its edits, and waits for an answer.</Empty>
      </Panel>
    );
  }
  const { result, origin, author, respondedAt, interchange, errors } = response;
  const { id, controlNumber, file } = interchange;
  return (
    <Panel title="Answer (865)" actions={file && <DownloadButton file={file} />}>
      <FieldGrid
        columns={3}
        fields={{
          Response: results[result],
          [origin === 'FILE' ? 'Sent In By' : 'Given By']: author ?? 'The edits',
          Time: <Time at={respondedAt} />,
          Interchange: <TextLink href={`/interchanges/${id}`}>Number {controlNumber}</TextLink>,
          Acknowledgment: <Status {...standingOf(interchange)} />,
        }}
      />
      {errors.length > 0 && (
        <ShortList
          noun={['error']}
          rows={errors}
          empty={null}
          columns={[
            { header: 'Field', cell: (error) => error.field },
            { header: 'Code', cell: (error) => error.code },
            { header: 'Error', cell: (error) => error.message, wrap: true },
          ]}
        />
      )}
    </Panel>
  );
};

export function CancellationPage(): ReactNode {
  return (
    <RecordPage what="cancellation request" query={query}>
      {(request) => (
        <Page
          title={`Cancellation ${request.transactionNumber}`}
          subtitle={request.kind && cancellationKinds[request.kind]}
          trail={[{ label: 'Cancellations', href: '/cancellations' }]}
          status={<Status {...cancellationStatuses[request.status]} />}
          actions={<ActionButton primary action={answerRequest(request)} />}
        >
          <Panels>
            <Asked request={request} />
            <Answered request={request} />
          </Panels>
        </Page>
      )}
    </RecordPage>
  );
}

import type { ReactNode } from 'react';
import { showNumber } from '../display/counts';
import { showDate } from '../display/dates';
import { FieldGrid } from '../display/field-grid';
import { TextLink } from '../display/links';
import { Panel } from '../display/panel';
import { Notice, Status } from '../display/status';
import type { ConfirmationStatus, OutboundFilePageQuery } from '../generated/graphql';
import { confirmationStatuses } from './words';

type File = Pick<
  NonNullable<OutboundFilePageQuery['record']>,
  'confirmation' | 'confirmationStatus'
>;

const advice: Record<Exclude<ConfirmationStatus, 'CONFIRMED'>, string> = {
  UNCONFIRMED: 'The bank has not confirmed this file. Check that it was sent.',
  COUNT_DIFFERS: 'The bank counts other debits than this file holds. Settle it with the bank.',
  NOT_RECEIVED: 'The bank could not take this file. Ask it why, and send the file again.',
};

/** What the bank has said of a file, in a format that it confirms. */
export function Confirmation({ file }: { file: File }): ReactNode {
  const { confirmationStatus: status, confirmation } = file;
  if (!status) return null;
  const word = confirmationStatuses[status];
  const answer = confirmation?.source.transmission;
  return (
    <>
      {status !== 'CONFIRMED' && (
        <Notice tone={word.tone}>
          {advice[status]} Its debits post on its banking day either way.
        </Notice>
      )}
      <Panel title="Confirmation">
        <FieldGrid
          columns={5}
          fields={{
            Status: <Status {...word} />,
            'Received by Bank':
              confirmation && `${showDate(confirmation.receivedDate)} ${confirmation.receivedTime}`,
            'Bank’s Count': confirmation && showNumber(confirmation.entryCount),
            Acknowledgment: answer && (
              <TextLink href={`/transmissions/${answer.id}`}>{answer.fileName}</TextLink>
            ),
          }}
        />
      </Panel>
    </>
  );
}

import type { ConfirmationResult, OutboundFile, OutboundFormat, Prisma } from '@fisc/db';
import { defineEnum } from '../graphql/builder.js';
import { defineRecord } from '../graphql/records.js';
import type { Rows } from '../graphql/rows.js';
import { SourceLocation } from '../transmissions/source-location.js';

type ConfirmationStatus = ConfirmationResult | 'UNCONFIRMED';

const confirmedFormats: OutboundFormat[] = ['NY_IFTA'];

export const ConfirmationStatusType = defineEnum<ConfirmationStatus>(
  'ConfirmationStatus',
  'What the bank has said of an outbound file.',
  {
    UNCONFIRMED: 'Nothing yet.',
    CONFIRMED: 'It has the file, with all its entries.',
    COUNT_DIFFERS: 'It has the file, and counts more or fewer entries.',
    NOT_RECEIVED: 'It could not take the file.',
  },
);

export async function confirmationStatusOf(
  rows: Rows,
  { format, confirmationId }: OutboundFile,
): Promise<ConfirmationStatus | null> {
  if (!confirmedFormats.includes(format)) return null;
  return (await rows.find('FileConfirmation', confirmationId))?.result ?? 'UNCONFIRMED';
}

export function withStatus(status: ConfirmationStatus): Prisma.OutboundFileWhereInput {
  return status === 'UNCONFIRMED'
    ? { format: { in: confirmedFormats }, confirmationId: null }
    : { confirmation: { result: status } };
}

defineRecord('FileConfirmation', {
  description: 'What the bank says of an outbound file that reached it.',
  permission: 'READ_LEDGER',
  fields: (t) => ({
    entryCount: t.float({
      description: 'How many entries the bank counts: a whole number, of up to ten digits.',
      resolve: ({ entryCount }) => Number(entryCount),
    }),
    receivedDate: t.expose('receivedDate', {
      type: 'Date',
      description: 'When the bank got the file.',
    }),
    receivedTime: t.exposeString('receivedTime', {
      description: "At what time, by the bank's clock, as `HH:MM:SS`.",
    }),
    source: t.field({
      type: SourceLocation,
      description: 'Its line.',
      resolve: (row) => ({ ...row, lastLine: row.line }),
    }),
  }),
});

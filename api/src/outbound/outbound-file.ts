import type { OutboundFormat, OutboundKind } from '@fisc/db';
import { defineEnum } from '../graphql/builder.js';
import { writeId } from '../graphql/ids.js';
import { defineRecord } from '../graphql/records.js';
import { dateFilters, filter } from '../lists/filters.js';
import { byArrival, defineList, sortedBy } from '../lists/list.js';
import { ConfirmationStatusType, confirmationStatusOf, withStatus } from './confirmation.js';

export const OutboundFormatType = defineEnum<OutboundFormat>(
  'OutboundFormat',
  'How an outbound file is laid out.',
  {
    NACHA: 'The national ACH format.',
    NY_IFTA: "New York's own for IFTA debits, that of the program `ny-ifta-ach`.",
  },
);

const OutboundKindType = defineEnum<OutboundKind>('OutboundKind', 'What an outbound file holds.', {
  DEBITS: "A banking day's debits and prenotes.",
  RETURNS: 'Credits that go back to their senders.',
});

defineRecord('OutboundFile', {
  description: "A file that Fisc wrote for the agency's bank. Its bytes never change.",
  permission: 'READ_LEDGER',
  lookUp: true,
  links: {
    action: { to: 'Action', by: 'actionId', description: 'Who wrote it, when and why.' },
    confirmation: {
      to: 'FileConfirmation',
      by: 'confirmationId',
      nullable: true,
      description: "The bank's latest word on it.",
    },
  },
  fields: (t) => ({
    kind: t.expose('kind', { type: OutboundKindType, description: 'What it holds.' }),
    format: t.expose('format', { type: OutboundFormatType, description: 'How it is laid out.' }),
    confirmationStatus: t.field({
      type: ConfirmationStatusType,
      nullable: true,
      description: 'Whether the bank has it. Null for a format that banks do not confirm.',
      resolve: (file, _, { rows }) => confirmationStatusOf(rows, file),
    }),
    fileName: t.exposeString('fileName', { description: 'Its name, unique in the agency.' }),
    bankingDay: t.expose('bankingDay', { type: 'Date', description: 'When its entries settle.' }),
    idModifier: t.exposeString('idModifier', {
      description:
        'The letter or digit that tells it from other files of its format written on the same day.',
    }),
    entryCount: t.exposeInt('entryCount', {
      description: 'How many entries it has, but for offsets.',
    }),
    debitTotal: t.expose('debitTotal', { type: 'Money', description: 'The sum of its debits.' }),
    creditTotal: t.expose('creditTotal', {
      type: 'Money',
      description: 'The sum of its credits, with any offsets.',
    }),
    downloadPath: t.string({
      description: 'Where to GET its bytes. That needs `DOWNLOAD_OUTBOUND`.',
      resolve: ({ id }) => `/downloads/outbound/${writeId('OutboundFile', id)}`,
    }),
  }),
});

defineList('OutboundFile', {
  permission: 'READ_LEDGER',
  sums: 'debitTotal',
  orders: {
    ...byArrival,
    ...sortedBy('FILE_NAME', 'fileName', 'file name'),
    ...sortedBy('BANKING_DAY', 'bankingDay', 'banking day'),
    ...sortedBy('DEBITS', 'debitTotal', 'the sum of debits'),
    ...sortedBy('CREDITS', 'creditTotal', 'the sum of credits'),
  },
  filters: {
    kind: filter(OutboundKindType, 'Only those of this kind.', (kind) => ({ kind })),
    format: filter(OutboundFormatType, 'Only those in this format.', (format) => ({ format })),
    confirmationStatus: filter(
      ConfirmationStatusType,
      'Only those that stand so with the bank.',
      withStatus,
    ),
    ...dateFilters('settling', (bankingDay) => ({ bankingDay })),
  },
}).addToQuery('outboundFiles', {
  description: "The files written for the agency's bank. Their amount is that of their debits.",
});

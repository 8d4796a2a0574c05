import type { CancellationKind } from '@fisc/db';
import { builder, defineEnum } from '../graphql/builder.js';
import { defineRecord } from '../graphql/records.js';
import { containing, filter, momentFilters } from '../lists/filters.js';
import { byArrival, defineList, sortedBy } from '../lists/list.js';

const KindType = defineEnum<CancellationKind>('CancellationKind', 'What a request would cancel.', {
  TELEPHONE_NUMBERS: 'Reserved telephone numbers: TXTYP B.',
  APPOINTMENT: 'An appointment: TXTYP D.',
});

const StatusType = defineEnum('CancellationStatus', 'How far a cancellation request has come.', {
  WAITING: 'It passed its edits, and waits for `answerCancellation`.',
  FAILED_EDITS: 'It failed its edits, and was answered BAD at once.',
  GOOD: 'All was canceled.',
  BAD: 'It passed its edits, but nothing was canceled.',
  MIXED: 'Only some of its telephone numbers were canceled.',
});

defineRecord('Cancellation', {
  description:
    "A co-provider's request to release an appointment or telephone numbers: a Qwest 860. In one that failed its edits, any field may be missing or wrong.",
  permission: 'READ_TRANSMISSIONS',
  lookUp: true,
  links: {
    transmission: { to: 'Transmission', by: 'transmissionId', description: 'Its file.' },
  },
  fields: (t) => ({
    partner: t.exposeString('partner', { description: "The co-provider's id in the ISA." }),
    ccna: t.exposeString('ccna', { nullable: true, description: "The carrier's abbreviation." }),
    transactionNumber: t.exposeString('transactionNumber', { description: 'TXNUM.' }),
    kind: t.expose('kind', { type: KindType, nullable: true, description: 'What to cancel.' }),
    pon: t.exposeString('pon', { nullable: true, description: 'The purchase order number.' }),
    companyCode: t.exposeString('companyCode', { nullable: true, description: 'CC.' }),
    inquiryResponseNumber: t.exposeString('inquiryResponseNumber', {
      nullable: true,
      description: 'INQRES NBR, which names the appointment.',
    }),
    telephoneNumbers: t.exposeStringList('telephoneNumbers', {
      description: 'The numbers to release, as in "303-555-0100".',
    }),
    receivedAt: t.expose('receivedAt', { type: 'DateTime', description: 'When it came in.' }),
    status: t.field({
      type: StatusType,
      description: 'Whether it has been answered, and how.',
      async resolve({ id, passedEdits }, _, { rows }) {
        if (!passedEdits) return 'FAILED_EDITS';
        const [response] = await rows.all('CancellationResponse', 'cancellationId', id);
        return response?.result ?? 'WAITING';
      },
    }),
    response: t.field({
      type: 'CancellationResponse',
      nullable: true,
      description: 'Its answer. Null while it waits.',
      resolve: async ({ id }, _, { rows }) =>
        (await rows.all('CancellationResponse', 'cancellationId', id))[0],
    }),
  }),
});

defineList('Cancellation', {
  permission: 'READ_TRANSMISSIONS',
  orders: {
    ...byArrival,
    ...sortedBy('TRANSACTION', 'transactionNumber', 'TXNUM'),
    ...sortedBy('PARTNER', 'partner', 'partner'),
  },
  filters: {
    status: filter(StatusType, 'Only those with this status.', (status) => {
      if (status === 'WAITING') return { response: { is: null } };
      if (status === 'FAILED_EDITS') return { passedEdits: false };
      return { passedEdits: true, response: { is: { result: status } } };
    }),
    kind: filter(KindType, 'Only those of this kind.', (kind) => ({ kind })),
    search: filter(
      'String',
      'Part of the TXNUM, PON, CCNA or partner, or a whole telephone number.',
      (text) => ({
        OR: [
          { transactionNumber: containing(text) },
          { pon: containing(text) },
          { ccna: containing(text) },
          { partner: containing(text) },
          { telephoneNumbers: { has: text.trim() } },
        ],
      }),
    ),
    ...momentFilters('received', (receivedAt) => ({ receivedAt })),
  },
}).addToQuery('cancellations', { description: 'The Qwest cancellation requests that came in.' });

builder.objectField('Transmission', 'cancellation', (t) =>
  t.field({
    type: 'Cancellation',
    nullable: true,
    description: 'The cancellation request that it holds, or that its 865 is paired with.',
    async resolve({ id }, _, { rows }) {
      const [request] = await rows.all('Cancellation', 'transmissionId', id);
      if (request) return request;
      const [response] = await rows.all('CancellationResponse', 'transmissionId', id);
      return rows.find('Cancellation', response?.cancellationId);
    },
  }),
);

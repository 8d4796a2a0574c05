import type { CancellationResponseOrigin, CancellationResult } from '@fisc/db';
import { errorsOf } from '@fisc/exchange';
import { readErrorCode, type CancellationError } from '@fisc/programs';
import { builder, defineEnum } from '../graphql/builder.js';
import { defineRecord } from '../graphql/records.js';
import { filter } from '../lists/filters.js';
import { byArrival, defineList } from '../lists/list.js';

export const ResultType = defineEnum<CancellationResult>(
  'CancellationResult',
  'What an 865 says of a request.',
  {
    GOOD: 'All was canceled.',
    BAD: 'Nothing was canceled.',
    MIXED: 'At least one telephone number was canceled, but not all.',
  },
);

const OriginType = defineEnum<CancellationResponseOrigin>(
  'CancellationResponseOrigin',
  'Where an 865 came from.',
  {
    EDITS: 'Fisc wrote it because the request failed its edits.',
    MUTATION: 'Fisc wrote it for `answerCancellation`.',
    FILE: 'It came in as a file.',
  },
);

const ErrorType = builder.objectRef<CancellationError>('CancellationError').implement({
  description: 'One reason why something was not canceled.',
  fields: (t) => ({
    errorCode: t.exposeString('code', { description: 'ERRCODE, whole.' }),
    field: t.string({
      nullable: true,
      description: 'The field that ERRCODE names. Null if it does not fill its positions.',
      resolve: ({ code }) => readErrorCode(code)?.field,
    }),
    code: t.string({
      description: 'The last three characters of ERRCODE, or all of one that is short.',
      resolve: ({ code }) => readErrorCode(code)?.code ?? code,
    }),
    message: t.exposeString('message', { description: 'ERRMSG.' }),
  }),
});

defineRecord('CancellationResponse', {
  description: 'The answer to a cancellation request: a Qwest 865.',
  permission: 'READ_TRANSMISSIONS',
  links: {
    cancellation: {
      to: 'Cancellation',
      by: 'cancellationId',
      nullable: true,
      description: 'Its request. Null for one that came in and could not be paired.',
    },
  },
  fields: (t) => ({
    result: t.expose('result', { type: ResultType, description: 'What it says.' }),
    origin: t.expose('origin', { type: OriginType, description: 'Where it came from.' }),
    transactionNumber: t.exposeString('transactionNumber', { description: 'TXNUM.' }),
    notCanceled: t.exposeStringList('notCanceled', {
      description: 'The numbers that a mixed answer did not cancel.',
    }),
    errors: t.field({ type: [ErrorType], description: 'Its errors.', resolve: errorsOf }),
    author: t.exposeString('author', {
      nullable: true,
      description: 'Who gave it, or sent its file. Null where the edits did.',
    }),
    respondedAt: t.expose('respondedAt', {
      type: 'DateTime',
      description: 'When it was written, or came in.',
    }),
    interchange: t.field({
      type: 'Interchange',
      description: 'Its envelope, which leads to its file and to the 997 for it.',
      async resolve({ id, transmissionId }, _, { rows }) {
        // A request is answered once, so one 865 at most goes with any file.
        for (const interchange of await rows.all('Interchange', 'transmissionId', transmissionId)) {
          const groups = await rows.all('InterchangeGroup', 'interchangeId', interchange.id);
          if (groups.some(({ setId }) => setId === '865')) return interchange;
        }
        throw new Error(`Cancellation response ${id} has no interchange.`);
      },
    }),
  }),
});

defineList('CancellationResponse', {
  permission: 'READ_TRANSMISSIONS',
  orders: byArrival,
  filters: {
    isPaired: filter(
      'Boolean',
      'Only those that have a request, or only the others.',
      (paired) => ({
        cancellationId: paired ? { not: null } : null,
      }),
    ),
    origin: filter(OriginType, 'Only those from here.', (origin) => ({ origin })),
  },
}).addToQuery('cancellationResponses', {
  description: 'The 865s that Fisc wrote, and those that came in.',
});

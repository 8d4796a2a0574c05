import { retryTransmission } from '@fisc/exchange';
import { orRefusal } from '@fisc/ledger';
import { asResult, isRefused, RefusalType } from '../actions/refusal.js';
import { builder } from '../graphql/builder.js';
import { idOf } from '../graphql/ids.js';

const RetryResult = builder.unionType('RetryResult', {
  description: 'The file, which is queued again, or why it is not.',
  types: ['Transmission', RefusalType],
  resolveType: (result) => (isRefused(result) ? RefusalType : 'Transmission'),
});

builder.mutationField('retryTransmission', (t) =>
  t.field({
    type: RetryResult,
    description: 'Queues a file that was set aside to be checked and posted again.',
    authScopes: { permission: 'UPLOAD' },
    args: { id: t.arg.id(idOf('Transmission', 'The file.')) },
    resolve: async (_, { id }, { ledger, queue }) =>
      asResult(await orRefusal(() => retryTransmission(ledger, queue, id))),
  }),
);

import { retryTransmission } from '@fisc/exchange';
import { orRefusal, Refusal } from '@fisc/ledger';
import { RefusalType } from '../actions/refusal.js';
import { builder } from '../graphql/builder.js';
import { idOf } from '../graphql/ids.js';

const RetryResult = builder.unionType('RetryResult', {
  description: 'The file, which is queued again, or why it is not.',
  types: ['Transmission', RefusalType],
  resolveType: (result) => (result instanceof Refusal ? RefusalType : 'Transmission'),
});

builder.mutationField('retryTransmission', (t) =>
  t.field({
    type: RetryResult,
    description: 'Queues a file that was set aside to be checked and posted again.',
    authScopes: { permission: 'UPLOAD' },
    args: { id: t.arg.id(idOf('Transmission', 'The file.')) },
    resolve: (_, { id }, { ledger, queue }) =>
      orRefusal(() => retryTransmission(ledger, queue, id)),
  }),
);

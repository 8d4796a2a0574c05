import { x12Program } from '../../x12/factory.js';
import { gateway } from '../envelope.js';
import { editRules, envelopeRules, responseRules, reusedTransaction } from '../rules.js';
import { queryGuide, responseGuide } from './guides.js';
import { openQueries } from './read-query.js';
import { openResponses } from './read-response.js';
import { queryReference, responseReference } from './reference.js';
import { sampleQuery, sampleResponse } from './samples.js';

const shared = { taxTypes: [], details: false, sampleLimit: 1 };
const sharedRules = [...Object.values(envelopeRules), ...Object.values(editRules)];

export const qwest860 = x12Program({
  ...shared,
  id: 'qwest-860',
  name: 'Qwest cancellation query',
  description: 'An X12 860 that asks to release an appointment or reserved telephone numbers.',
  guide: queryGuide,
  catalogue: [...sharedRules, reusedTransaction],
  reference: queryReference,
  recognises: ({ isa, gs }) => isa.value(8) === gateway.id || gs.value(3) === gateway.application,
  sample: sampleQuery,
  open: openQueries,
});

export const qwest865 = x12Program({
  ...shared,
  id: 'qwest-865',
  name: 'Qwest cancellation response',
  description: 'An X12 865 that answers a cancellation query as good, bad or mixed.',
  guide: responseGuide,
  catalogue: [...sharedRules, ...Object.values(responseRules)],
  reference: responseReference,
  recognises: ({ isa, gs }) => isa.value(6) === gateway.id || gs.value(2) === gateway.application,
  sample: sampleResponse,
  open: openResponses,
});

import { x12 } from '@fisc/formats';
import { inBatches } from '../batches.js';
import type { Program } from '../program.js';
import { readX12 } from './read.js';
import { envelopeReference } from './reference.js';
import { unmatchedAnswer } from './rules.js';
import { sampleOrders } from './sample.js';

export const anyX12: Program = {
  id: 'x12',
  name: 'X12 interchange',
  description: 'Any X12 file. Its envelopes are checked and acknowledged, and nothing posts.',
  taxTypes: [],
  postsNothing: true,
  catalogue: [...Object.values(x12.rules), unmatchedAnswer],
  reference: envelopeReference,
  recognises: async (source) => (await x12.openingSegments(source)) !== undefined,
  read: (source, context) => inBatches(readX12(source, context)),
  inspect: (source, range) => x12.inspectX12(source, range, []),
  x12Guides: () => [],
  toJson: x12.toJson,
  fromJson: x12.fromJson,
  sample: sampleOrders,
  sampleLimit: 999_999,
};

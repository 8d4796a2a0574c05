import { inBatches } from '../batches.js';
import type { Program } from '../program.js';
import { inspect } from './inspect.js';
import { fromJson, toJson } from './json/convert.js';
import { read, recognises } from './read.js';
import { reference } from './reference.js';
import { catalogue } from './rules.js';
import { sample, sampleLimit } from './sample.js';

export const qwestPreorder: Program = {
  id: 'qwest-preorder',
  name: 'Qwest pre-order forms',
  description: "The queries and responses of Qwest's 13 pre-order transactions, as JSON.",
  taxTypes: [],
  postsNothing: true,
  catalogue,
  reference,
  recognises,
  read: (source) => inBatches(read(source)),
  inspect,
  toJson,
  fromJson,
  sample,
  sampleLimit,
};

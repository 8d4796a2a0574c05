export type * from './contract.js';
export { x12Program } from './factory.js';
export { documentOf } from './open-set.js';
export { sampleInterchange, type SampleEnvelope } from './sample.js';

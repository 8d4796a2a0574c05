export type * from './contract.js';
export { x12Program } from './factory.js';
export { documentOf } from './open-set.js';
export { sampleInterchange, type SampleEnvelope } from './sample.js';
export type { Stamp } from './answers/envelope.js';
export * from './exchange.js';
export type {
  GroupResponse,
  GroupSummary,
  InterchangeResponse,
  InterchangeSummary,
} from './summary.js';

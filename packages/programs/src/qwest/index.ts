export * from './cancellation/cancellation.js';
export {
  readErrorCode,
  reusedTransactionError,
  writeErrorCode,
} from './cancellation/error-code.js';
export { misfitOf, type Misfit } from './cancellation/fit.js';
export { mountainTime, querySet, responseSet } from './cancellation/writer.js';
export type * from './documents.js';
export * from './listings/listing-report.js';
export { readListings, type ListingPage } from './listings/read.js';
export * from './listings/writer.js';
export { responseRules, reusedTransaction } from './rules.js';

import type {
  CancellationAnswer,
  CancellationError,
  CancellationHeading,
  CancellationQuery,
} from './cancellation/cancellation.js';
import type { ListingReportHeading } from './listings/listing-report.js';

interface Exchanged {
  /** The other party than Qwest, as `qualifier:id`. */
  readonly coProvider: string;
}

export interface QueryDocument extends Exchanged {
  readonly set: '860';
  readonly query: CancellationQuery;
  /** The edits that it fails. With any, it is answered BAD at once. */
  readonly errors: readonly CancellationError[];
}

export interface ResponseDocument extends Exchanged {
  readonly set: '865';
  readonly heading: CancellationHeading;
  readonly answer: CancellationAnswer;
}

export interface ListingDocument extends Exchanged, ListingReportHeading {
  readonly set: '855';
  readonly listingCount: number;
  readonly noteCount: number;
}

/** What intake keeps of a set whose syntax is sound. */
export type QwestDocument = QueryDocument | ResponseDocument | ListingDocument;

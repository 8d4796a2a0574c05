import type { Finding } from '@fisc/formats';
import type { IsoDate, Item } from '../items.js';
import type { Report, ReportItem } from '../report/report.js';
import { toReportItem } from '../report/report.js';

/** What became of a return or a debit request. */
export interface Receipt extends ReportItem {
  readonly lastLine: number;
  readonly form: string | null;
  /** Null if it is rejected, and wherever there is no database to give one. */
  readonly confirmationNumber: string | null;
}

/** All that an acknowledgment can tell: the file's own faults, and what intake made of it. */
export interface Reception extends Pick<Report, 'program' | 'verdict' | 'totals' | 'pairing'> {
  readonly receivedDate: IsoDate;
  /** `HH:MM`, in the agency's zone. */
  readonly receivedTime: string;
  readonly isTest: boolean;
  /** In the order of the file. Past the limit, the rest are only counted. */
  readonly findings: readonly Finding[];
  readonly findingsOmitted?: number;
  readonly receipts: readonly Receipt[];
  /** The next number of one of the agency's series, from 1. A series' name may hold a TIN. */
  nextNumber(series: string): Promise<number>;
}

export interface Acknowledgment {
  /** Such as `997`. */
  readonly name: string;
  /** Ends the name of its file, as `ack` does. */
  readonly extension: string;
  readonly text: Iterable<string>;
}

/** The answers that a file gets, the main one first. A file that is itself an answer gets none. */
export type Acknowledger = (reception: Reception) => Promise<readonly Acknowledgment[]>;

/** Payments get none: a bank's file may hold millions, and its totals answer for them. */
export function receiptOf(item: Item): Receipt | undefined {
  if (item.kind !== 'return' && item.kind !== 'debit_request') return undefined;
  const form = item.kind === 'return' ? (item.return?.form ?? null) : null;
  return { ...toReportItem(item), lastLine: item.lastLine, form, confirmationNumber: null };
}

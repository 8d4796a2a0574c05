import { FormatError, isRoutingNumber, nachaText, writeNacha } from '@fisc/formats';
import type { OutgoingBatch } from '@fisc/formats';
import type { IsoDate } from '../items.js';

/** The agency, as its bank knows it. */
export interface Originator {
  readonly bankRoutingNumber: string;
  readonly bankName: string;
  readonly companyName: string;
  /** Up to ten characters, as the bank assigned them. */
  readonly companyId: string;
  /** The agency's own account. If it is given, each batch of debits is balanced by a credit. */
  readonly offsetAccountNumber?: string | null;
}

export interface OutboundFile {
  readonly createdOn: IsoDate;
  /** As HHMM. */
  readonly createdAt: string;
  /** A capital letter or digit that tells apart the files of one day. */
  readonly modifier: string;
  readonly effectiveDate: IsoDate;
  readonly originator: Originator;
}

/** A routing number's first eight digits. A wrong one is refused, and never mended. */
export function bankOf(routingNumber: string, whose: string): string {
  if (isRoutingNumber(routingNumber)) return routingNumber.slice(0, 8);
  throw new FormatError(`The routing number of ${whose} is not valid. Confirm it with the bank.`);
}

export function checkedTrace(traceNumber: string): string {
  if (/^\d{15}$/.test(traceNumber)) return traceNumber;
  throw new FormatError(`Trace number "${traceNumber}" is not 15 digits.`);
}

export function writeOutbound(
  file: OutboundFile,
  batches: Iterable<OutgoingBatch>,
): Iterable<string> {
  const { createdOn, createdAt, modifier, originator } = file;
  const parties = {
    destination: ` ${originator.bankRoutingNumber}`,
    destinationName: nachaText(originator.bankName, 23),
    origin: originator.companyId.padStart(10),
    originName: nachaText(originator.companyName, 23),
  };
  return writeNacha({ ...parties, createdOn, createdAt, modifier }, batches);
}

import type { IsoDate, OutboundFile, OutboundFormat, Prisma } from '@fisc/db';
import type { Books } from '@fisc/ledger';
import type { Traces } from '../../outbound/outbound-file.js';

/** What has been gathered for a file, in the work table `outgoing`. */
export interface Batch {
  readonly bankingDay: IsoDate;
  readonly entryCount: number;
  readonly debitTotal: bigint;
}

/** All in which one kind of debit file differs from another. The cycle does the rest. */
export interface DebitFormat {
  readonly id: OutboundFormat;
  /** Its file, for a sentence. */
  readonly noun: string;
  /** The banking days from its cut-off to its settlement. */
  readonly lead: number;
  readonly hasPrenotes: boolean;
  /** Its bank expects a file on a day with nothing to send, too. */
  readonly isDaily: boolean;
  /** Any more debits than this wait for the next file. */
  readonly debitLimit?: number;
  /** A condition: whether the debits of an account go in it. */
  carries(accountId: Prisma.Sql): Prisma.Sql;
  /** Numbers, writes and stores the file. It calls `markSent` once its entries have numbers. */
  store(
    books: Books,
    batch: Batch,
    markSent: (traces: Traces) => Promise<void>,
  ): Promise<OutboundFile>;
}

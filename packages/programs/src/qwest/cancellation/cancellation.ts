export const transactionTypes = { B: 'Telephone numbers', D: 'Appointment' } as const;

export type TransactionType = keyof typeof transactionTypes;

/** TXACT. */
export const cancelSelection = 'K';

/** POC09, and the letter that ACK29 has for it. */
export const responseLetters = { GOOD: 'G', BAD: 'B', MIXED: 'M' } as const;

export type CancellationResult = keyof typeof responseLetters;

/** What a response echoes of its query. Where the query fails its edits, any of it may be wrong. */
export interface CancellationHeading {
  readonly ccna: string | null;
  readonly transactionNumber: string;
  readonly type: string | null;
  readonly activity: string | null;
  readonly pon: string | null;
  readonly companyCode: string | null;
}

export interface CancellationQuery extends CancellationHeading {
  /** `CCYYMMDDHHMM`, on the sender's own clock. */
  readonly sent: string | null;
  /** Names the appointment to cancel. */
  readonly inquiryResponseNumber: string | null;
  readonly telephoneNumbers: readonly string[];
}

export interface CancellationError {
  /** ERRCODE: the form, the field and a code, in 14 positions. */
  readonly code: string;
  readonly message: string;
}

export interface CancellationAnswer {
  readonly response: CancellationResult;
  readonly notCanceled: readonly string[];
  readonly errors: readonly CancellationError[];
}

export const cancellationLimits = { numbers: 9, notCanceled: 8, errors: 99, message: 255 } as const;

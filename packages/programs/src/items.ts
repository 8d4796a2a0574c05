import type { IsoDate } from '@fisc/formats';

export type { IsoDate };

export type FilingFrequency = 'quarter-monthly' | 'monthly' | 'quarterly' | 'annual';
export type PaymentType = 'return' | 'estimated' | 'bill';
export type PaymentMethod =
  'check' | 'cash' | 'money-order' | 'card' | 'local' | 'ach-credit' | 'ach-debit' | 'wire';

/** Why a program could not tell where settled money belongs. */
export type FaultReason =
  | 'unreadable-addenda'
  | 'unknown-tax-type'
  | 'amount-mismatch'
  | 'unreadable-period'
  | 'conflicting-details';

export interface Fault {
  readonly reason: FaultReason;
  /** A sentence for staff. It never quotes a TIN or a bank account number. */
  readonly detail: string;
}

interface ItemBase {
  /** The first and last lines of the file that the item came from. */
  readonly line: number;
  readonly lastLine: number;
  /** What the file alone says. Intake may still turn `accepted` into one of the others. */
  readonly outcome: 'accepted' | 'suspense' | 'rejected';
}

/** Whose period an item is for, as far as the file could be read. */
export interface Destination {
  /** The account number, or another identifier of the account, as the filer wrote it. */
  readonly taxpayerId: string | null;
  /** A slug such as `withholding`. */
  readonly taxType: string | null;
  /** The program's own code, such as `0115A`. */
  readonly taxTypeCode: string | null;
  /** Null on an accepted payment means that none was named: the oldest debt is paid first. */
  readonly periodEnd: IsoDate | null;
}

export interface ReturnLine {
  readonly number: string;
  readonly label: string;
  readonly amount: bigint;
}

export interface DeclaredReturn {
  /** The form's name, such as `MO-941`. */
  readonly form: string;
  readonly taxDue: bigint;
  /**
   * - `original`: refused if the period is already filed.
   * - `replaces`, `adds`: an amendment, refused if the period is not yet filed.
   * - `latest`: for forms with no amendment mark. The first is the original; later ones replace it.
   */
  readonly filing: 'original' | 'replaces' | 'adds' | 'latest';
  readonly lines: readonly ReturnLine[];
}

/** The money of an item, and how it reached the agency. Amounts are cents. */
export interface Money {
  readonly amount: bigint;
  readonly method: PaymentMethod;
  /** For ACH, the settlement date that the file gives. Intake moves it to a banking day. */
  readonly submittedDate: IsoDate;
  readonly payerName: string | null;
  readonly traceNumber: string | null;
}

export interface PaymentItem extends ItemBase, Destination, Omit<Money, 'amount'> {
  readonly kind: 'payment';
  /** Null only when the item is rejected because its amount cannot be read. */
  readonly amount: bigint | null;
  readonly paymentType: PaymentType;
  /** Payments that share a DLN are one remittance. Without one, Fisc assigns it. */
  readonly dln: string | null;
  readonly voucherNumber: string | null;
  readonly billNumber: string | null;
  /** A return that travels with the payment, and posts with it. */
  readonly return: DeclaredReturn | null;
  /** Present when, and only when, the outcome is `suspense`. */
  readonly fault: Fault | null;
}

export interface ReturnItem extends ItemBase, Destination {
  readonly kind: 'return';
  readonly submittedDate: IsoDate | null;
  /** Null only when the item is rejected. */
  readonly return: DeclaredReturn | null;
}

/** A debit to the agency's bank account, by which a payer takes back a credit. */
export interface ReversalItem extends ItemBase, Destination, Money {
  readonly kind: 'reversal';
}

/** A test entry that moves no money. */
export interface PrenoteItem extends ItemBase, Destination {
  readonly kind: 'prenote';
}

export interface Registration {
  readonly accountNumber: string;
  readonly name: string;
  /** Nine digits. */
  readonly tin: string;
  readonly taxType: string;
  readonly filingFrequency: FilingFrequency;
  /** Null where the file gives none, which leaves a known address as it is. */
  readonly address: {
    readonly street: string;
    readonly city: string;
    readonly state: string;
    readonly zip: string;
  } | null;
  /** Null where the file gives none: a new account opens, and a known one stays as it is. */
  readonly status: 'open' | 'closed' | null;
}

export interface RegistrationItem extends ItemBase {
  readonly kind: 'registration';
  /** Null only when the item is rejected. */
  readonly registration: Registration | null;
}

/** Something that is read and kept, and that posts nothing. */
export interface DocumentItem extends ItemBase {
  readonly kind: 'document';
  readonly amount: bigint | null;
}

/** All that a program can yield, and all that intake knows. */
export type Item =
  PaymentItem | ReturnItem | ReversalItem | PrenoteItem | RegistrationItem | DocumentItem;

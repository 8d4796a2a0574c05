import type { IsoDate } from '@fisc/formats';
import type { Voucher } from './pairing/money.js';
import type { QwestDocument } from './qwest/documents.js';
import type { ScheduleLine } from './return-parts.js';

export type { IsoDate };

export type FilingFrequency =
  | 'quarter-monthly'
  | 'semi-monthly'
  | 'monthly'
  | 'thirteen-period'
  | 'quarterly'
  | 'offset-quarterly'
  | 'annual'
  | 'one-time';
export type PaymentType = 'return' | 'estimated' | 'bill';
export type PaymentMethod =
  'check' | 'cash' | 'money-order' | 'card' | 'local' | 'ach-credit' | 'ach-debit' | 'wire';

/** Why a program could not tell where settled money belongs. */
export type FaultReason =
  | 'unreadable-addenda'
  | 'unknown-tax-type'
  | 'amount-mismatch'
  | 'unreadable-period'
  | 'conflicting-details'
  | 'unidentified';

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
  /** Nine digits, where the payer names itself by FEIN or SSN. It is never reported. */
  readonly tin?: string | null;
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
  /** Cents, or hundredths of its unit. */
  readonly amount: bigint;
  /** Such as `gallons`. Absent for money. */
  readonly unit?: string;
}

/** What a return says that is no figure, such as why it is amended. Never a TIN. */
export interface ReturnFact {
  readonly label: string;
  readonly value: string;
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
  /**
   * In words, for a report that is filed beside the period's return, such as one terminal's.
   * `filing` is then judged among the returns of that series alone.
   */
  readonly series?: string;
  /** The filer's own mark of one filing, such as a postmark. An addition posts once under it. */
  readonly stamp?: string;
  readonly lines: readonly ReturnLine[];
  readonly facts?: readonly ReturnFact[];
  /** The filer states no tax: `taxDue` is what the agency's rates give, or zero. */
  readonly declaresNoTax?: boolean;
  /** A short schedule, which stays with the return in suspense too. A long one comes in parts. */
  readonly schedule?: readonly ScheduleLine[];
}

/** The money of an item, and how it reached the agency. Amounts are cents. */
export interface Money {
  readonly amount: bigint;
  readonly method: PaymentMethod;
  /** For ACH, the settlement date that the file gives. Intake moves it to a banking day. */
  readonly submittedDate: IsoDate;
  /** For a check that a bank has deposited. Absent: the day on which its file is received. */
  readonly depositDate?: IsoDate;
  readonly payerName: string | null;
  /** For a wire, the bank's reference. */
  readonly traceNumber: string | null;
  /** The company identification of an ACH batch. It may be a TIN, and is never reported. */
  readonly companyId?: string | null;
}

/** A bank's correction of money that it reported earlier. `adjustmentItem` makes its item. */
export interface Adjustment {
  readonly kind: 'dishonored' | 'debit-memo' | 'credit-memo';
  /** Of the remittance that it corrects. */
  readonly dln: string;
  /** The bank's own number for it, by which a repeat is known. */
  readonly reference: string | null;
}

/** An entry that a bank made for the agency under its own trace number, as the bank names it. */
export interface Relayed extends Destination {
  readonly confirmationNumber: string | null;
  /** The payer's. It is never reported. */
  readonly bankAccountNumber: string | null;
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
  /** One of several payments of the entry on its line, which are together one remittance. */
  readonly isPartOfEntry?: boolean;
  /** Small enough to be the live test that the agency's guide describes. It posts all the same. */
  readonly isPennyTest?: boolean;
  /** On a wire that pays a whole file of vouchers. It waits in suspense for that file. */
  readonly bulk?: {
    readonly program: string;
    readonly filerId: string;
    readonly voucherCount: number;
  };
  /** On each payment of such a file. */
  readonly voucher?: Voucher;
  /** When a wire arrived, as `HH:MM`, where the bank gives a time with no zone. */
  readonly receivedTime?: string;
  /** When a wire arrived, as an ISO instant, where the bank gives a time with its zone. */
  readonly receivedAt?: string;
  /** From a bank's posting file, which reports the agency's own debits too. */
  readonly relayed?: Relayed;
  /** It may report a debit that the agency sent under this `traceNumber`, which then posts once. */
  readonly mayBeOwnDebit?: boolean;
  /** Present on a credit memo, which goes wherever its original is. */
  readonly adjusts?: Adjustment;
}

/** A filer's figure beside the ledger's. */
export interface LedgerComparison {
  readonly label: string;
  readonly declared: bigint;
  readonly recorded: bigint;
  readonly agrees: boolean;
}

/** Marks a return that is kept and confirmed, but posts no tax and files no period. */
export interface Information {
  /** Its chief figure. */
  readonly amount: bigint;
  /** Any number of originals may be filed for one period. */
  readonly isRepeatable?: boolean;
  readonly comparisons?: readonly LedgerComparison[];
}

/** A guide's leave to correct a rejected return, which then keeps the date that it first came. */
export interface Grace {
  readonly days: number;
  /** With the filer and the period, these two match a correction to its rejection. */
  readonly report: string;
  /** Such as a terminal. Null where it cannot be told, which any correction matches. */
  readonly subject: string | null;
}

/** What a return asks to have done to its account. It is done only if the return posts. */
export interface AccountChange {
  readonly address?: NonNullable<Registration['address']>;
  /** The filer's last day in business. The account is closed. */
  readonly endsOn?: IsoDate;
}

export interface ReturnItem extends ItemBase, Destination {
  readonly kind: 'return';
  readonly information?: Information;
  /** Where it covers earlier periods than its own, their first day. Their credit comes to it. */
  readonly coversFrom?: IsoDate;
  readonly accountChange?: AccountChange;
  readonly submittedDate: IsoDate | null;
  /** Null only when the item is rejected. */
  readonly return: DeclaredReturn | null;
  readonly grace?: Grace;
}

export type BankAccountType = 'checking' | 'savings';

/** A payer's bank account, for the agency to debit. */
export interface PayerBankAccount {
  readonly routingNumber: string;
  readonly accountNumber: string;
  readonly accountType: BankAccountType;
  readonly holderType: 'business' | 'individual';
}

/** What a bank says about an entry that the agency sent. */
export interface BankAnswer {
  /** Such as `R01` or `C02`. */
  readonly code: string;
  /** The code in words. */
  readonly reason: string;
  /** The trace number of the entry that is answered. */
  readonly originalTrace: string;
}

/** A debit to the agency's bank account: a payer takes back a credit, or a bank returns a debit. */
export interface ReversalItem extends ItemBase, Destination, Money {
  readonly kind: 'reversal';
  /** Its batch is described as `REVERSAL`. */
  readonly isMarkedReversal?: boolean;
  /** Present on a returned debit, and on a returned prenote, whose amount is zero. */
  readonly bankReturn?: BankAnswer | null;
  /** The trace number that is returned is the bank's, and not one that Fisc gave. */
  readonly relayed?: Relayed;
  /** The bank names the entry and no amount. `amount` is zero, and the whole entry comes back. */
  readonly isUnstated?: boolean;
  /** Present on a dishonored check and on a debit memo. */
  readonly adjusts?: Adjustment;
  /** Present when the outcome is `suspense`: no original may be reversed for it. */
  readonly fault?: Fault | null;
}

/** A test entry that moves no money. */
export interface PrenoteItem extends ItemBase, Destination {
  readonly kind: 'prenote';
  readonly payerName?: string | null;
  readonly traceNumber?: string | null;
  readonly submittedDate?: IsoDate;
  /** Why the test failed, when the outcome is `rejected`. */
  readonly fault?: Fault | null;
}

/** The details that a change notice puts right. Empty if it is about none of them. */
export type Correction = Partial<Omit<PayerBankAccount, 'holderType'>>;

/** A bank took an entry, and asks for other details on the next. */
export interface ChangeNoticeItem extends ItemBase, BankAnswer {
  readonly kind: 'change_notice';
  readonly corrected: Correction;
  readonly relayed?: Relayed;
}

/** A filer asks the agency to pull a payment from a bank account. */
export interface DebitRequestItem extends ItemBase, Destination {
  readonly kind: 'debit_request';
  /** These two are null only when the item is rejected. */
  readonly amount: bigint | null;
  readonly settlementDate: IsoDate | null;
  readonly paymentType: PaymentType;
  /** Without one, the enrolled account is debited. */
  readonly bankAccount?: PayerBankAccount | null;
  /** The first line of the return that it pays, if it stands or falls with that return. */
  readonly returnLine?: number;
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

/** One day of one of the agency's bank accounts, as the bank totals it. Amounts are cents. */
export interface BankStatement {
  /** It is never reported. */
  readonly accountNumber: string;
  readonly date: IsoDate;
  /** False for a report during the day and for a notification, which a later statement repeats. */
  readonly isFinal: boolean;
  readonly credits: bigint;
  readonly debits: bigint;
  readonly achCredits: bigint;
  readonly achDebits: bigint;
  readonly wireCredits: bigint;
  /** The credits that are neither ACH nor wires. */
  readonly otherCredits: bigint;
}

/** A bank's word that one of the agency's files has reached it. */
export interface FileConfirmation {
  readonly format: 'ny-ifta';
  /** These two name the file, as its header does. */
  readonly createdOn: IsoDate;
  readonly sequence: number;
  /** False if it came, and the bank could not take it. */
  readonly isReceived: boolean;
  readonly entryCount: number;
  readonly receivedDate: IsoDate;
  /** As `HH:MM:SS`, by the bank's clock. */
  readonly receivedTime: string;
}

/** Something that is read and kept, and that posts nothing. */
export interface DocumentItem extends ItemBase {
  readonly kind: 'document';
  readonly amount: bigint | null;
  readonly statement?: BankStatement;
  readonly qwest?: QwestDocument;
  readonly confirms?: FileConfirmation;
}

/** All that a program can yield, and all that intake knows. */
export type Item =
  | PaymentItem
  | ReturnItem
  | ReversalItem
  | PrenoteItem
  | ChangeNoticeItem
  | DebitRequestItem
  | RegistrationItem
  | DocumentItem;

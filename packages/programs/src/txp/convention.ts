import type { RuleLevels } from '@fisc/formats';
import type { PaymentType } from '../items.js';
import type { TaxTypeDefinition } from '../program.js';

export const elementRoles = [
  'taxpayer-id',
  'fein',
  'tax-type',
  'period',
  'amount-type',
  'amount',
  'verification',
  'fixed',
  'unread',
] as const;

/** One element of the segment. An `amount-type` stands just before its `amount`. */
export interface ConventionElement {
  readonly holds: (typeof elementRoles)[number];
  /** What a `fixed` element must say, or what is written in an `unread` one. */
  readonly text?: string;
  /** An amount is written with leading zeros up to this width. */
  readonly width?: number;
}

export interface IdFormat {
  /** What filers call it, to finish the sentence "Write the …". */
  readonly label: string;
  /**
   * `#` is a digit, `@` a letter and `?` either. Any other character stands for itself. A last part
   * in square brackets may be left out or cut short: `#[#########]` is one to ten digits.
   */
  readonly mask: string;
}

export interface TaxpayerIdFormat extends IdFormat {
  /** It is a FEIN or an SSN, or holds one. */
  readonly isTin?: boolean;
  /** Where the TIN's nine digits start, from 1. */
  readonly tinStartsAt?: number;
  /** A shorter one has lost its leading zeros, which are put back. */
  readonly zeroFilled?: boolean;
}

export interface AmountType {
  readonly code: string;
  readonly label: string;
  /** Its name in a request for an addenda. The code, unless two amounts share one. */
  readonly key?: string;
  /** Other codes that mean the same. */
  readonly also?: readonly string[];
  /** It is taken from the other amounts, and not added to them. */
  readonly subtracts?: boolean;
}

export interface TaxTypeCode {
  readonly code: string;
  readonly name: string;
  /** A slug such as `withholding`. */
  readonly taxType: string;
  /** `return` unless it is given. */
  readonly paymentType?: PaymentType;
  /** The name of the bank account that it is paid into. The first, unless it is given. */
  readonly bankAccount?: string;
  /** These two stand in for the convention's own. */
  readonly amountTypes?: readonly AmountType[];
  readonly entryIdPrefix?: string;
  /** The return that it files as well as pays, whose lines are its amounts. */
  readonly form?: string;
}

export interface BankAccount {
  readonly routing: string;
  readonly account: string;
}

/** By name. Null for one whose numbers the agency has not given, which is then not checked. */
export type BankAccounts = Readonly<Record<string, BankAccount | null>>;

/** What the entry's identification number holds: a prefix, and then the addenda's taxpayer ID. */
export interface EntryIdFormat {
  readonly prefix?: string;
  /** The ID has leading zeros up to the width of the field. */
  readonly zeroFilled?: boolean;
  /** If it differs from the addenda's, the payment waits in suspense. Otherwise that is a warning. */
  readonly mustMatch?: boolean;
  /** In place of the taxpayer ID comes an account number, which the addenda does not give. */
  readonly accountNumber?: IdFormat;
}

/** What one agency makes of the TXP segment. It is plain JSON: see docs/programs/txp.md. */
export interface TxpConvention {
  readonly id: string;
  readonly name: string;
  readonly description?: string;
  /** In order, after `TXP`. The national ten, unless they are given. */
  readonly elements?: readonly ConventionElement[];
  readonly taxpayerId: TaxpayerIdFormat;
  /** The names of its tax types. One that is left out is named after its slug. */
  readonly taxTypes?: readonly TaxTypeDefinition[];
  /** With no `tax-type` element there is one code, which every payment has. */
  readonly taxTypeCodes: readonly TaxTypeCode[];
  /** What to tell a filer who sends a code that is no longer used. */
  readonly retiredCodes?: Readonly<Record<string, string>>;
  /** Together they make the entry's amount. `T` for tax alone, unless they are given. */
  readonly amountTypes?: readonly AmountType[];
  /** Year and month name the period. Unless told otherwise, any month will do, and a real day. */
  readonly period?: {
    readonly ends?: 'month' | 'quarter';
    readonly day?: 'real' | 'real-or-00' | 'ignored';
  };
  readonly bankAccounts?: BankAccounts;
  readonly entryId?: EntryIdFormat;
  /** What the entry's two columns of discretionary data must say. */
  readonly entryMark?: string;
  readonly batchDescription?: string;
  /** A batch must be of service class 220. */
  readonly creditsOnly?: boolean;
  /** A payment of up to so many cents is a filer's test. It posts like any other. */
  readonly pennyTestLimit?: number;
  readonly returnAfterDays?: number;
  /** Where the agency is stricter or milder than a rule's own level. */
  readonly levels?: RuleLevels;
}

export const nationalElements: readonly ConventionElement[] = [
  { holds: 'taxpayer-id' },
  { holds: 'tax-type' },
  { holds: 'period' },
  ...[1, 2, 3].flatMap(() => [{ holds: 'amount-type' }, { holds: 'amount' }] as const),
  { holds: 'verification' },
];

export const taxAlone: readonly AmountType[] = [{ code: 'T', label: 'Tax' }];

export function amountTypesOf(
  convention: TxpConvention,
  code: TaxTypeCode | undefined,
): readonly AmountType[] {
  return code?.amountTypes ?? convention.amountTypes ?? taxAlone;
}

export const keyOf = ({ key, code }: AmountType): string => key ?? code;

import type { Destination, FilingFrequency, IsoDate } from './items.js';

export type CredentialKind = 'signature-code' | 'ben' | 'licence' | 'credit-certificate';

/** A code by which a filer shows its right to file, or to claim. */
export interface Credential {
  readonly kind: CredentialKind;
  readonly value: string;
}

export interface Enquiry extends Pick<Destination, 'taxpayerId' | 'tin' | 'taxType'> {
  readonly periodEnd: IsoDate;
  /** The totals are of the periods that end from this day to `periodEnd`. Absent: of that one. */
  readonly since?: IsoDate;
  readonly credentials?: readonly Credential[];
}

/** `unregistered`: the account has none of that kind in force. */
export type CredentialCheck = 'matches' | 'differs' | 'unregistered';

/** What the agency knows of an account, before the file in hand posts. */
export interface Standing {
  readonly name: string;
  readonly isOpen: boolean;
  readonly isEnrolledForDebit: boolean;
  /** As of the period's end. */
  readonly filingFrequency: FilingFrequency;
  /** Of the period that holds `periodEnd`, extended if it has been. */
  readonly dueDate: IsoDate;
  readonly isFiled: boolean;
  /** The tax of the returns that stand, and the payments that stand. */
  readonly taxFiled: bigint;
  readonly paid: bigint;
  /** In the order of the enquiry's. */
  readonly credentials: readonly CredentialCheck[];
}

/** Numbers that go on from file to file, such as DLNs, as one file of a pair took them up. */
export interface SerialRun {
  /** Of its pair. */
  readonly key: string;
  readonly first: number;
  readonly last: number;
}

/** How a program, which knows no database, asks about the agency's records. */
export interface Register {
  /** One answer for each, null for an unknown account. Ask about a batch at a time. */
  standings(enquiries: readonly Enquiry[]): Promise<(Standing | null)[]>;
  /** In order, of the paired files that have posted with the figures `series`, `first` and `last`. */
  postedRuns(program: string, series: string): Promise<SerialRun[]>;
}

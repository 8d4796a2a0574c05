import type { AgencyDb, IsoDate, PaymentMethod, PaymentType, SuspenseReason } from '@fisc/db';
import { storeReturn, type DeclaredReturn } from '../returns/declared-return.js';
import { bytesCell, createWorkTable, insertRows, type Cell } from './sets.js';

export interface NewRemittance {
  readonly method: PaymentMethod;
  readonly depositDate: IsoDate;
  /** Without one, Fisc assigns it. */
  readonly dln?: string | null;
  /** Claims of one group are one remittance. Unless it is given, the DLN is the group. */
  readonly group?: string;
  readonly payerName?: string | null;
  readonly traceNumber?: string | null;
  /** A keyed hash of an ACH batch's company identification. */
  readonly originatorHash?: Uint8Array | null;
}

export interface ClaimedMoney {
  readonly amount: bigint;
  readonly paymentType: PaymentType;
  readonly receivedDate: IsoDate;
  readonly voucherNumber?: string | null;
  readonly billNumber?: string | null;
  /** Money that is new, or the id of the remittance that it is being moved within. */
  readonly remittance: NewRemittance | bigint;
}

/** Money, a return or both, with what is said of where they belong. All posting starts from these. */
export interface Claim {
  /** Its place among the claims that are posted together. */
  readonly position: number;
  readonly transmissionId?: bigint | null;
  readonly line?: number | null;
  readonly lastLine?: number | null;
  /** An account that a clerk chose, which may be a closed one. */
  readonly accountId?: bigint | null;
  /** Otherwise the account is looked up by these two. */
  readonly taxType?: string | null;
  readonly taxpayerId?: string | null;
  /** Or else by this, a keyed hash of the TIN that the filer gave as such. */
  readonly tinHash?: Uint8Array | null;
  /** The filer gave a TIN as well as a number, so the two must be of one customer. */
  readonly tinMustAgree?: boolean;
  readonly taxTypeCode?: string | null;
  /** Any day of the period. Without one, money goes to the oldest debt first. */
  readonly periodEnd?: IsoDate | null;
  readonly submittedDate: IsoDate;
  readonly money?: ClaimedMoney | null;
  readonly return?: DeclaredReturn | null;
  /** Why the money is already known to belong in suspense. */
  readonly fault?: { readonly reason: SuspenseReason; readonly detail: string } | null;
}

/** What the ledger found about a claim or a registration that its sender could not have known. */
export interface Remark {
  readonly position: number;
  readonly line: number | null;
  readonly outcome: 'accepted' | 'suspense' | 'rejected';
  readonly severity: 'error' | 'warning';
  readonly code: string;
  readonly message: string;
  /** What was done about it, where the message does not say. */
  readonly consequence?: string;
}

export function showRemark({ message, consequence }: Remark): string {
  return consequence ? `${message} ${consequence}` : message;
}

export type RemarkListener = (remarks: readonly Remark[]) => void;

export function createClaimTable(db: AgencyDb): Promise<void> {
  return createWorkTable(
    db,
    'claim',
    `position int, transmission_id bigint, line int, last_line int,
     chosen_account_id bigint, tax_type text, taxpayer_id text, tax_type_code text,
     period_end date, submitted_date date,
     amount bigint, payment_type payment_type, received_date date,
     voucher_number text, bill_number text, known_remittance_id bigint,
     method payment_method, deposit_date date, dln text, remittance_group text,
     payer_name text, trace_number text,
     tin_hash bytea, tin_must_agree boolean, originator_hash bytea,
     declared jsonb, known_fault suspense_reason, fault_detail text,
     fresh_id bigint DEFAULT nextval('remittance_id_seq')`,
  );
}

function claimRow(claim: Claim): Record<string, Cell> {
  const { money, fault } = claim;
  const fresh = typeof money?.remittance === 'object' ? money.remittance : undefined;
  return {
    position: claim.position,
    transmission_id: claim.transmissionId?.toString(),
    line: claim.line,
    last_line: claim.lastLine,
    chosen_account_id: claim.accountId?.toString(),
    tax_type: claim.taxType,
    taxpayer_id: claim.taxpayerId,
    tin_hash: claim.tinHash && bytesCell(claim.tinHash),
    tin_must_agree: claim.tinMustAgree,
    tax_type_code: claim.taxTypeCode,
    period_end: claim.periodEnd,
    submitted_date: claim.submittedDate,
    amount: money?.amount.toString(),
    payment_type: money?.paymentType,
    received_date: money?.receivedDate,
    voucher_number: money?.voucherNumber,
    bill_number: money?.billNumber,
    known_remittance_id: fresh ? undefined : (money?.remittance as bigint | undefined)?.toString(),
    method: fresh?.method,
    deposit_date: fresh?.depositDate,
    dln: fresh?.dln,
    remittance_group: fresh?.group ?? fresh?.dln,
    payer_name: fresh?.payerName,
    trace_number: fresh?.traceNumber,
    originator_hash: fresh?.originatorHash && bytesCell(fresh.originatorHash),
    declared: claim.return && storeReturn(claim.return),
    known_fault: fault?.reason,
    fault_detail: fault?.detail,
  };
}

export function stageClaims(db: AgencyDb, claims: readonly Claim[]): Promise<void> {
  return insertRows(db, 'claim', claims.map(claimRow));
}

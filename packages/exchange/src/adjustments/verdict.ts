import { Prisma } from '@fisc/db';
import type { BankAdjustmentKind, IsoDate, PaymentMethod } from '@fisc/db';
import type { PaymentType, SuspenseReason } from '@fisc/db';
import { showMoney, type Remark } from '@fisc/ledger';
import { roundLimit, type Objection } from './judge.js';

/** An adjustment as it was judged. What is said of its destination is its original's, if applied. */
export interface Verdict {
  readonly position: number;
  readonly line: number;
  readonly lastLine: number;
  readonly kind: BankAdjustmentKind;
  readonly dln: string;
  readonly amount: bigint;
  readonly method: PaymentMethod;
  readonly postedOn: IsoDate;
  readonly fault: string | null;
  readonly objection: Objection | null;
  /** What stood of the original, with its credit memos and without. */
  readonly total: bigint | null;
  readonly own: bigint;
  readonly dropsReturn: boolean | null;
  readonly originalDate: IsoDate | null;
  readonly originalLine: number | null;
  /** These two are of an adjustment that has waited in suspense. */
  readonly ownRemittanceId: bigint | null;
  readonly waitedSince: IsoDate | null;
  readonly payerName: string | null;
  readonly taxType: string | null;
  readonly taxTypeCode: string | null;
  readonly periodEnd: IsoDate | null;
  readonly paymentType: PaymentType | null;
  readonly voucherNumber: string | null;
  readonly billNumber: string | null;
  readonly accountId: bigint | null;
  readonly taxpayerId: string | null;
  readonly tinHash: Uint8Array | null;
  /** Of the suspense item in which the original waits. */
  readonly taxpayerIdSealed: Uint8Array<ArrayBuffer> | null;
  readonly reason: SuspenseReason | null;
  readonly detail: string | null;
}

export const verdicts = Prisma.sql`
  SELECT j.position, j.line, j.last_line AS "lastLine", j.kind, j.dln, j.amount, j.method,
    j.posted_on::text AS "postedOn", j.fault, j.objection, j.total, j.own,
    j.takes_all AND j.holds_return AS "dropsReturn", j.original_date::text AS "originalDate",
    j.original_line AS "originalLine", j.own_remittance_id AS "ownRemittanceId",
    j.waited_since::text AS "waitedSince",
    j.payer_name AS "payerName", coalesce(t.slug, j.tax_type) AS "taxType",
    coalesce(p.tax_type_code, s.tax_type_code, j.tax_type_code) AS "taxTypeCode",
    coalesce(period.end_date, s.period_end)::text AS "periodEnd",
    coalesce(p.type, s.payment_type) AS "paymentType",
    coalesce(p.voucher_number, s.voucher_number) AS "voucherNumber", s.bill_number AS "billNumber",
    period.account_id AS "accountId", CASE WHEN s.id IS NULL THEN j.taxpayer_id END AS "taxpayerId",
    CASE WHEN s.id IS NULL THEN j.tin_hash ELSE s.tin_hash END AS "tinHash",
    s.taxpayer_id_sealed AS "taxpayerIdSealed", s.reason, s.detail
  FROM judged j
  LEFT JOIN payment p ON p.id = j.home_payment_id AND j.objection IS NULL
  LEFT JOIN period ON period.id = p.period_id
  LEFT JOIN suspense_item s ON s.id = j.home_item_id AND j.objection IS NULL
  LEFT JOIN tax_type t ON t.id = s.tax_type_id
  ORDER BY j.position`;

const kindNames: Record<BankAdjustmentKind, string> = {
  DISHONORED: 'dishonored check',
  DEBIT_MEMO: 'debit memo',
  CREDIT_MEMO: 'credit memo',
};

export function showAdjustment({ kind, amount, dln }: Verdict): string {
  return `${kindNames[kind]} of ${showMoney(amount)} for DLN ${dln}`;
}

const reasons: Record<Objection, (verdict: Verdict) => string> = {
  faulty: ({ fault }) => fault ?? '',
  repeat: () => "It has come before, under the same number of the bank's.",
  'too-many': () => `One file may adjust a payment ${roundLimit} times at most.`,
  'unknown-dln': () =>
    'No payment has that DLN yet. If the DLN is right, this is applied when its file posts.',
  'already-reversed': () => 'That payment is already reversed, or some of it has been sent back.',
  'possible-repeat': () => 'One just like it has been applied. Ask the bank if there are two.',
  amount: ({ kind, total, own }) =>
    kind === 'DISHONORED'
      ? `That payment stands at ${showMoney(total ?? 0n)}, and a check is dishonored whole.`
      : `Only ${showMoney(own)} of that payment is left to take back.`,
};

/** Why it is not applied, for staff. */
export function failureOf(verdict: Verdict): string | null {
  if (!verdict.objection) return null;
  return `The ${showAdjustment(verdict)} is not applied. ${reasons[verdict.objection](verdict)}`;
}

export function remarksOn(verdict: Verdict): Remark[] {
  const { position, line, objection } = verdict;
  // The program has said what is wrong with its own record.
  if (objection === 'faulty') return [];
  if (objection) {
    const isRepeat = objection === 'repeat';
    const remark: Remark = {
      ...{ position, line, severity: 'error', outcome: isRepeat ? 'rejected' : 'suspense' },
      code: `adjustment.${objection}`,
      message: failureOf(verdict) ?? '',
      consequence: isRepeat ? undefined : 'It is in suspense, for staff to match.',
    };
    return [remark];
  }
  const warning = { position, line, severity: 'warning' } as const;
  if (verdict.kind === 'CREDIT_MEMO' && verdict.reason) {
    const message = `The ${showAdjustment(verdict)} waits in suspense with that payment.`;
    return [{ ...warning, outcome: 'suspense', code: 'adjustment.follows-to-suspense', message }];
  }
  if (!verdict.dropsReturn) return [];
  const message = `The payment of DLN ${verdict.dln} was in suspense with a return, which is now not filed. Key the return once its account is known.`;
  return [{ ...warning, outcome: 'accepted', code: 'adjustment.return-not-filed', message }];
}

/** Tells the sender of a payment what became of an adjustment that was waiting for it. */
export function remarkOnWaiting(verdict: Verdict): Remark {
  const effect = verdict.objection
    ? `It stays in suspense. ${reasons[verdict.objection](verdict)}`
    : `It is now applied.${verdict.dropsReturn ? ' The return that came with the payment is not filed, so key it once its account is known.' : ''}`;
  return {
    // It changes the outcome of no item, so it needs no item's position.
    ...{ position: -1, outcome: 'accepted', line: verdict.originalLine, severity: 'warning' },
    code: 'adjustment.was-waiting',
    message: `A ${showAdjustment(verdict)} came before this payment. ${effect}`,
  };
}

import { Prisma, type IsoDate } from '@fisc/db';
import {
  confirmationNumberOf,
  createClaimTable,
  createWorkTable,
  inBatches,
  keepAs,
  isBankingDay,
  postStagedClaims,
  rollForward,
  stageClaims,
} from '@fisc/ledger';
import type { Claim, RemarkListener } from '@fisc/ledger';
import type { PaymentItem, ReturnItem, ReversalItem } from '@fisc/programs';
import { constantOf } from './constant.js';
import { namesOf } from './names.js';
import type { FileInHand, PlacedItem, Stager } from './stager.js';

const unmatchedDebit = {
  reason: 'UNMATCHED_DEBIT',
  detail: "A debit to the agency's bank account, not yet matched to the credit that it takes back.",
} as const;

/** Payments, returns and debits: all that moves money or declares tax. */
export class ClaimStager implements Stager {
  readonly runsAlone = false;
  readonly #bankingDays = new Map<IsoDate, IsoDate>();
  #originator: { id: string; hash: Buffer } | undefined;
  #isEmpty = true;

  constructor(private readonly file: FileInHand) {}

  async add(items: readonly PlacedItem[]): Promise<void> {
    const claims = items.flatMap((placed) => this.#claimOf(placed) ?? []);
    if (claims.length === 0) return;
    if (this.#isEmpty) await createClaimTable(this.file.books.db);
    this.#isEmpty = false;
    await stageClaims(this.file.books.db, claims);
  }

  /** It leaves the work table `posted_return`: the `id`, `position` and `line` of each that posted. */
  async post(listen: RemarkListener): Promise<void> {
    const { books, transmissionId } = this.file;
    const outcome = this.#isEmpty ? undefined : await postStagedClaims(books, listen);
    if (!outcome?.hasReturns)
      return createWorkTable(books.db, 'posted_return', 'id bigint, position int, line int');
    await keepAs(
      books.db,
      'posted_return',
      Prisma.sql`SELECT id, position, line FROM filing WHERE refusal IS NULL`,
    );
    const posted = Prisma.sql`SELECT id, position FROM posted_return`;
    for await (const rows of inBatches<{ id: bigint; position: number }>(books.db, posted)) {
      for (const { id, position } of rows)
        this.file.confirm(position, confirmationNumberOf({ id, transmissionId }));
    }
  }

  #claimOf({ item, position }: PlacedItem): Claim | undefined {
    if (item.kind !== 'payment' && item.kind !== 'return' && item.kind !== 'reversal')
      return undefined;
    // A bank's adjustment is posted with what it corrects.
    if (item.kind !== 'return' && item.adjusts) return undefined;
    if (item.kind === 'return' && item.information) return undefined;
    // A returned prenote moves no money.
    if (item.kind === 'reversal' && item.amount === 0n) return undefined;
    const submittedDate = this.#submittedDate(item);
    const fault = item.kind === 'payment' ? item.fault : null;
    const { taxType, taxpayerId, tinHash, tinMustAgree } = namesOf(this.file.books.vault, item);
    return {
      position,
      transmissionId: this.file.transmissionId,
      line: item.line,
      lastLine: item.lastLine,
      taxType,
      taxpayerId,
      tinHash,
      tinMustAgree,
      taxTypeCode: item.taxTypeCode,
      periodEnd: item.periodEnd,
      submittedDate,
      money: item.kind === 'return' ? null : this.#money(item, submittedDate),
      return: item.kind === 'reversal' ? null : item.return,
      fault:
        item.kind === 'reversal'
          ? unmatchedDebit
          : fault && { reason: constantOf(fault.reason), detail: fault.detail },
    };
  }

  /** ACH money is submitted, and deposited, on the banking day that it settles. */
  #submittedDate(item: PaymentItem | ReturnItem | ReversalItem): IsoDate {
    const date = item.submittedDate ?? this.file.receivedDate;
    if (item.kind === 'return' || !item.method.startsWith('ach')) return date;
    const day = this.#bankingDays.get(date) ?? rollForward(date, isBankingDay);
    this.#bankingDays.set(date, day);
    return day;
  }

  /** A whole batch has one originator, so the last is remembered. */
  #originatorHash(id: string | null | undefined): Buffer | undefined {
    if (!id) return undefined;
    if (this.#originator?.id !== id) {
      this.#originator = { id, hash: this.file.books.vault.hash('taxpayer-id', id) };
    }
    return this.#originator.hash;
  }

  #money(item: PaymentItem | ReversalItem, submittedDate: IsoDate): Claim['money'] {
    if (item.amount === null) throw new Error(`The payment on line ${item.line} has no amount.`);
    const { receivedDate } = this.file;
    const isInTheBank = item.method.startsWith('ach') || item.method === 'wire';
    const payment = item.kind === 'payment' ? item : undefined;
    return {
      amount: payment ? item.amount : -item.amount,
      paymentType: constantOf(payment?.paymentType ?? 'return'),
      receivedDate,
      voucherNumber: payment?.voucherNumber,
      billNumber: payment?.billNumber,
      remittance: {
        method: constantOf(item.method),
        depositDate: item.depositDate ?? (isInTheBank ? submittedDate : receivedDate),
        dln: payment?.dln,
        group: payment?.isPartOfEntry ? `line ${item.line}` : undefined,
        payerName: item.payerName,
        traceNumber: item.traceNumber,
        originatorHash: this.#originatorHash(item.companyId),
      },
    };
  }
}

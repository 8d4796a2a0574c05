import { fromDateColumn } from '@fisc/db';
import { createClaimTable, insertRows, postStagedClaims, stageClaims } from '@fisc/ledger';
import type { Cell, Claim, RemarkListener } from '@fisc/ledger';
import type { PaymentItem } from '@fisc/programs';
import { constantOf } from '../intake/constant.js';
import { namesOf } from '../intake/names.js';
import type { FileInHand, PlacedItem, Stager } from '../intake/stager.js';
import { paidOn, type Funds } from './waiting.js';

/** Pays a file's vouchers in their order, out of money that is already in the ledger. */
export class VoucherStager implements Stager {
  readonly runsAlone = true;
  /** By position. A claim has none, since a payment's lines are those of its remittance's file. */
  readonly #lines: number[] = [];
  readonly #purses: { readonly funds: Funds; left: bigint }[];
  #hasTable = false;

  constructor(
    private readonly file: FileInHand,
    funds: readonly Funds[],
  ) {
    this.#purses = funds.map((each) => ({ funds: each, left: each.amount }));
  }

  async add(items: readonly PlacedItem[]): Promise<void> {
    const { db } = this.file.books;
    if (!this.#hasTable) await createClaimTable(db);
    this.#hasTable = true;
    const [claims, vouchers]: [Claim[], Record<string, Cell>[]] = [[], []];
    for (const { item, position } of items) {
      if (item.kind !== 'payment') continue;
      this.#lines[position] = item.line;
      claims.push(...this.#claimsOf(item, position));
      vouchers.push(this.#voucherRow(item));
    }
    await stageClaims(db, claims);
    await insertRows(db, 'voucher', vouchers);
  }

  async post(listen: RemarkListener): Promise<void> {
    if (this.#purses.length > 0) throw new Error('The vouchers leave some of their money over.');
    // A voucher that two remittances pay is two claims, and is remarked on once.
    let last: number | undefined;
    await postStagedClaims(this.file.books, (remarks) => {
      const distinct = remarks.filter(({ position }) => last !== (last = position));
      listen(distinct.map((remark) => ({ ...remark, line: this.#lines[remark.position] ?? null })));
    });
  }

  #numberOf({ voucherNumber, line }: PaymentItem): string {
    return `${voucherNumber ?? 'V'}-${this.file.transmissionId}-${line}`;
  }

  #voucherRow(item: PaymentItem): Record<string, Cell> {
    const { description = 'Voucher', shares = [] } = item.voucher ?? {};
    return {
      agency_id: this.file.books.agency.id,
      number: this.#numberOf(item),
      description,
      amount: `${item.amount}`,
      shares: shares.map(({ name, amount }) => ({ name, amount: `${amount}` })),
      transmission_id: `${this.file.transmissionId}`,
      line: item.line,
      last_line: item.lastLine,
    };
  }

  *#claimsOf(item: PaymentItem, position: number): Generator<Claim> {
    const { taxTypeCode, periodEnd, fault } = item;
    for (let owed = item.amount ?? 0n; owed > 0n;) {
      const [purse] = this.#purses;
      if (!purse) throw new Error('The vouchers add up to more than their money.');
      const amount = owed < purse.left ? owed : purse.left;
      owed -= amount;
      purse.left -= amount;
      if (purse.left === 0n) this.#purses.shift();
      yield {
        ...{ position, taxTypeCode, periodEnd },
        ...namesOf(this.file.books.vault, item),
        submittedDate: paidOn(purse.funds),
        fault: fault && { reason: constantOf(fault.reason), detail: fault.detail },
        money: {
          amount,
          paymentType: constantOf(item.paymentType),
          receivedDate: fromDateColumn(purse.funds.item.suspendedOn),
          voucherNumber: this.#numberOf(item),
          remittance: purse.funds.item.remittanceId,
        },
      };
    }
  }
}

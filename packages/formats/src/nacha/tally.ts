import type { Direction } from './codes.js';

const hashModulus = 10_000_000_000;

/** What a control record must say about the records before it. Reader and writer share it. */
export class Tally {
  entries = 0;
  /** Entries and addenda. */
  records = 0;
  hash = 0;
  debit = 0n;
  credit = 0n;
  /** False once a record could not be added in, after which a difference proves nothing. */
  complete = true;

  addEntry(bank: number, direction: Direction, amount: bigint, addenda: number): void {
    this.entries += 1;
    this.records += 1 + addenda;
    this.hash = (this.hash + bank) % hashModulus;
    if (direction === 'credit') this.credit += amount;
    else this.debit += amount;
  }

  addBatch(batch: Tally): void {
    this.entries += batch.entries;
    this.records += batch.records;
    this.hash = (this.hash + batch.hash) % hashModulus;
    this.debit += batch.debit;
    this.credit += batch.credit;
    this.complete &&= batch.complete;
  }
}

/** Blocks of ten records. The field has six digits, so past a million it keeps the last six. */
export function blockCount(records: number): number {
  return Math.ceil(records / 10) % 1_000_000;
}

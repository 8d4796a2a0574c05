import type { IsoDate } from '@fisc/db';
import type { Books, RemarkListener } from '@fisc/ledger';
import type { Item, ReturnPart } from '@fisc/programs';

export interface PlacedItem {
  readonly item: Item;
  /** Its place among all the file's items, by which a remark names it. */
  readonly position: number;
}

export interface FileInHand {
  readonly books: Books;
  readonly transmissionId: bigint;
  readonly receivedDate: IsoDate;
  /** Gives an item the confirmation number that its sender is told. */
  confirm(position: number, confirmationNumber: string): void;
}

/** Holds the items of some kinds until their file is known to be sound, and then posts them. */
export interface Stager {
  /** Is given every item that is not rejected, and keeps those that are its own. */
  add?(items: readonly PlacedItem[]): Promise<void>;
  addParts?(parts: readonly ReturnPart[]): Promise<void>;
  /** It is given the rejected items too. */
  readonly takesRejected?: boolean;
  /** What it holds cannot be posted in the usual order of locks, so no other posting may run. */
  readonly runsAlone: boolean;
  post(listen: RemarkListener): Promise<void>;
}

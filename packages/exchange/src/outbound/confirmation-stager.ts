import { toDateColumn, type ConfirmationResult, type OutboundFile } from '@fisc/db';
import { showDate, showMoney, type Remark, type RemarkListener } from '@fisc/ledger';
import type { FileConfirmation } from '@fisc/programs';
import { showCount } from '../debits/counts.js';
import { constantOf } from '../intake/constant.js';
import type { FileInHand, PlacedItem, Stager } from '../intake/stager.js';

interface Held extends FileConfirmation {
  readonly position: number;
  readonly line: number;
}

function resultOf({ isReceived, entryCount }: Held, file: OutboundFile): ConfirmationResult {
  if (!isReceived) return 'NOT_RECEIVED';
  return entryCount === file.entryCount ? 'CONFIRMED' : 'COUNT_DIFFERS';
}

/** Records on each outbound file what its bank says of it. A file holds one, so they are few. */
export class ConfirmationStager implements Stager {
  readonly #held: Held[] = [];

  constructor(private readonly file: FileInHand) {}

  /** Of two about one file, each must see the other to tell which is the latest. */
  get runsAlone(): boolean {
    return this.#held.length > 0;
  }

  add(items: readonly PlacedItem[]): Promise<void> {
    for (const { item, position } of items) {
      if (item.kind === 'document' && item.confirms)
        this.#held.push({ ...item.confirms, position, line: item.line });
    }
    return Promise.resolve();
  }

  async post(listen: RemarkListener): Promise<void> {
    for (const held of this.#held) {
      const remark = await this.#record(held);
      if (remark)
        listen([{ ...remark, position: held.position, line: held.line, severity: 'error' }]);
    }
  }

  async #record(held: Held): Promise<Omit<Remark, 'position' | 'line' | 'severity'> | undefined> {
    const { books, transmissionId } = this.file;
    const { db, agency } = books;
    const { createdOn, sequence, entryCount, receivedTime, line } = held;
    const file = await db.outboundFile.findFirst({
      where: {
        format: constantOf(held.format),
        createdOn: toDateColumn(createdOn),
        idModifier: `${sequence}`,
      },
    });
    if (!file) {
      const message = `The agency wrote no file number ${sequence} on ${showDate(createdOn)}. Ask the bank what it received.`;
      return { outcome: 'rejected', code: 'confirmation.unknown-file', message };
    }
    const [fileId, result] = [file.id, resultOf(held, file)];
    await db.fileConfirmation.create({
      data: {
        ...{ agencyId: agency.id, fileId, result, entryCount, receivedTime, transmissionId, line },
        receivedDate: toDateColumn(held.receivedDate),
      },
    });
    const latest = await db.fileConfirmation.findFirstOrThrow({
      where: { fileId },
      orderBy: [{ receivedDate: 'desc' }, { receivedTime: 'desc' }, { id: 'desc' }],
    });
    await db.outboundFile.update({ where: { id: fileId }, data: { confirmationId: latest.id } });
    if (result !== 'COUNT_DIFFERS') return undefined;
    const message = `The bank counts ${showCount(entryCount, 'debit')} in ${file.fileName}, which has ${showCount(file.entryCount, 'debit')} of ${showMoney(file.debitTotal)}. Settle it with the bank before they are collected.`;
    return { outcome: 'accepted', code: 'confirmation.count', message };
  }
}

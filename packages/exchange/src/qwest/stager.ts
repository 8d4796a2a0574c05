import type { RemarkListener } from '@fisc/ledger';
import type { QwestDocument } from '@fisc/programs';
import type { FileInHand, PlacedItem, Stager } from '../intake/stager.js';
import { recordListingReport } from './listing-reports.js';
import { takeInQuery, takeInResponse, type Objection } from './take-in.js';

/** A Qwest file of more than one set is rejected before it posts, so one is all that is held. */
export class QwestStager implements Stager {
  readonly runsAlone = false;
  /** A query that fails its edits is kept too, beside its BAD. */
  readonly takesRejected = true;
  #held: { document: QwestDocument; position: number; line: number } | undefined;

  constructor(private readonly file: FileInHand) {}

  add(items: readonly PlacedItem[]): Promise<void> {
    for (const { item, position } of items) {
      if (item.kind !== 'document' || !item.qwest) continue;
      if (item.outcome === 'rejected' && item.qwest.set !== '860') continue;
      this.#held = { document: item.qwest, position, line: item.line };
    }
    return Promise.resolve();
  }

  async post(listen: RemarkListener): Promise<void> {
    if (!this.#held) return;
    const { document, position, line } = this.#held;
    const objection = await this.#keep(document, line);
    if (!objection) return;
    const { rule, message } = objection;
    const verdict =
      rule.level === 'warning'
        ? ({ severity: 'warning', outcome: 'accepted' } as const)
        : ({ severity: 'error', outcome: 'rejected' } as const);
    // TXNUM is in the segment that follows the ST.
    listen([{ position, line: line + 1, code: rule.code, message, ...verdict }]);
  }

  async #keep(document: QwestDocument, line: number): Promise<Objection | undefined> {
    const { books, transmissionId } = this.file;
    const file = await books.db.transmission.findFirstOrThrow({ where: { id: transmissionId } });
    if (document.set === '860') return takeInQuery(books, file, line, document);
    if (document.set === '865') return takeInResponse(books, file, document);
    await recordListingReport(books, document, { transmissionId, exchangedAt: file.receivedAt });
    return undefined;
  }
}

import type { Transmission } from '@fisc/db';
import { dateAt, lockRegister, settle, type Books, type RemarkListener } from '@fisc/ledger';
import type { Item, ReadSummary, Source } from '@fisc/programs';
import { programsOf, type AgencyProgram } from '../agencies/agency-programs.js';
import type { FileInHand, Stager } from './stager.js';
import { stagersFor } from './stagers.js';
import type { Tally } from './tally.js';

/** Holds a file's items in work tables until the whole of it is known to be sound. */
export class Stage {
  readonly #file: FileInHand;
  readonly #stagers: Stager[];

  constructor(books: Books, { id, receivedAt }: Transmission) {
    this.#file = {
      books,
      transmissionId: id,
      receivedDate: dateAt(receivedAt, books.agency.timeZone),
    };
    this.#stagers = stagersFor(this.#file);
  }

  async fill(
    { program, settings }: AgencyProgram,
    source: Source,
    tally: Tally,
  ): Promise<ReadSummary> {
    const { books, receivedDate } = this.#file;
    const batches = program.read(source, {
      today: receivedDate,
      settings,
      txpPrograms: programsOf(books, receivedDate).filter((each) => each.program.txp),
      taxTypes: (await books.db.taxType.findMany()).map(({ slug }) => slug),
    });
    let next = await batches.next();
    while (!next.done) {
      const firstPosition = tally.itemCount;
      tally.read(next.value);
      // The database takes one batch while the next is read.
      [, next] = await Promise.all([this.#add(next.value.items, firstPosition), batches.next()]);
    }
    return next.value;
  }

  async post(listen: RemarkListener): Promise<void> {
    const { books } = this.#file;
    await lockRegister(books, this.#stagers.some(({ runsAlone }) => runsAlone) ? 'change' : 'read');
    for (const stager of this.#stagers) await stager.post(listen);
    await settle(books);
  }

  async #add(items: readonly Item[], firstPosition: number): Promise<void> {
    const all = items.map((item, index) => ({ item, position: firstPosition + index }));
    const sound = all.filter(({ item }) => item.outcome !== 'rejected');
    for (const stager of this.#stagers) await stager.add(stager.takesRejected ? all : sound);
  }
}

import { setImmediate } from 'node:timers/promises';
import type { Transmission } from '@fisc/db';
import { dateAt, lockRegister, settle, type Books } from '@fisc/ledger';
import type { ReadBatch, ReadSummary, Source } from '@fisc/programs';
import { programsOf, type AgencyProgram } from '../agencies/agency-programs.js';
import { withTables } from '../agencies/stored-tables.js';
import { Gate } from '../partners/intake/gate.js';
import { namesAsSent } from '../transmissions/file-names.js';
import { registerOf } from './register.js';
import type { FileInHand, Stager } from './stager.js';
import type { Tally } from './tally.js';

/** Holds a file's items in work tables until the whole of it is known to be sound. */
export class Stage {
  /** Its sender may not send it, so it must have no effect on any other file. */
  isTurnedAway = false;
  readonly #file: FileInHand;
  readonly #stagers: Stager[];

  constructor(
    books: Books,
    private readonly transmission: Transmission,
    private readonly tally: Tally,
    stagersFor: (file: FileInHand) => Stager[],
  ) {
    this.#file = {
      books,
      transmissionId: transmission.id,
      receivedDate: dateAt(transmission.receivedAt, books.agency.timeZone),
      confirm: (position, number) => tally.confirm(position, number),
    };
    this.#stagers = stagersFor(this.#file);
  }

  async fill(reader: AgencyProgram, source: Source): Promise<ReadSummary> {
    const { books, receivedDate } = this.#file;
    const { program, settings } = await withTables(books, reader, receivedDate);
    const { receivedAt, isTest } = this.transmission;
    const { fileName, filer } = namesAsSent(books.vault, this.transmission);
    const taken = programsOf(books, receivedDate);
    const gate = await Gate.of(books, this.transmission, program);
    const register = registerOf(books);
    const batches = program.read(source, {
      ...{ receivedAt, fileName, filer, isTest, isAcknowledged: true },
      today: receivedDate,
      settings: gate ? gate.settings(settings) : settings,
      txpPrograms: taken.filter((each) => each.program.txp),
      bulkPrograms: taken
        .map((each) => each.program)
        .filter((each) => each.pairing?.with === 'money'),
      taxTypes: (await books.db.taxType.findMany()).map(({ slug }) => slug),
      register: gate ? gate.register(register) : register,
    });
    let next = await batches.next();
    while (!next.done) {
      const firstPosition = this.tally.itemCount;
      const batch = gate ? await gate.screen(next.value) : next.value;
      this.tally.read(batch);
      // The database takes one batch while the next is read, which waits until that one is sent.
      const following = setImmediate().then(() => batches.next());
      [, next] = await Promise.all([this.#add(batch, firstPosition), following]);
    }
    const objections = gate?.objectionsTo(next.value) ?? [];
    this.isTurnedAway = objections.length > 0;
    if (!this.isTurnedAway) return next.value;
    this.tally.rejectAll(...objections);
    return { ...next.value, rejected: true };
  }

  async post(): Promise<void> {
    const { books } = this.#file;
    await lockRegister(books, this.#stagers.some(({ runsAlone }) => runsAlone) ? 'change' : 'read');
    for (const stager of this.#stagers) await stager.post((remarks) => this.tally.hear(remarks));
    await settle(books);
  }

  /** Posts and takes it all back, so that a test file meets every check that a real one would. */
  async rehearse(): Promise<void> {
    const { db } = this.#file.books;
    await db.$executeRaw`SAVEPOINT rehearsal`;
    await this.post();
    await db.$executeRaw`ROLLBACK TO SAVEPOINT rehearsal`;
  }

  async #add({ items, parts = [] }: ReadBatch, firstPosition: number): Promise<void> {
    const all = items.map((item, index) => ({ item, position: firstPosition + index }));
    const sound = all.filter(({ item }) => item.outcome !== 'rejected');
    for (const stager of this.#stagers) {
      await stager.add?.(stager.takesRejected ? all : sound);
      await stager.addParts?.(parts);
    }
  }
}

import type { Partner, PartnerProgram, PartnerX12Id, Transmission } from '@fisc/db';
import { dateAt, type Books } from '@fisc/ledger';
import type { Finding, LevelSettings, Program, ReadBatch } from '@fisc/programs';
import type { ReadSummary, Register } from '@fisc/programs';
import { findingOf } from '../../intake/tally.js';
import { partnerHash, shownPartner } from '../../interchanges/partners.js';
import { partnerLevels } from '../rule-levels.js';
import { modesOf, partnerStages, stageAllows } from '../stages.js';
import { Clients } from './clients.js';

type Sender = Partner & { programs: PartnerProgram[]; x12Ids: PartnerX12Id[] };

const notABank = {
  code: 'partner.not-a-bank',
  message:
    "ACH credits are taken only from the agency's bank. Send this file to your own bank, which pays it through the ACH network.",
};

/** All that intake does differently because a partner sent the file. */
export class Gate {
  readonly #place: PartnerProgram | undefined;
  /** The file was let in before, and is being read again because it waited for another. */
  readonly #wasAdmitted: boolean;
  readonly #clients: Clients | undefined;

  private constructor(
    private readonly books: Books,
    private readonly transmission: Transmission,
    private readonly program: Program,
    private readonly partner: Sender,
  ) {
    this.#place = partner.programs.find((each) => each.program === program.id);
    this.#wasAdmitted = transmission.verdict !== null;
    const day = dateAt(transmission.receivedAt, books.agency.timeZone);
    this.#clients = partner.kind === 'AGENT' ? new Clients(books, partner, day) : undefined;
  }

  /** There is none for a file that staff took in. */
  static async of(books: Books, file: Transmission, program: Program): Promise<Gate | undefined> {
    if (file.partnerId === null) return undefined;
    const partner = await books.db.partner.findFirstOrThrow({
      where: { id: file.partnerId },
      include: { programs: true, x12Ids: true },
    });
    return new Gate(books, file, program, partner);
  }

  /** The partner's rule levels go over the agency's. */
  settings(agencys: Partial<LevelSettings> | undefined): object | undefined {
    const own = this.#place ? partnerLevels(this.#place, this.program) : {};
    if (Object.keys(own).length === 0) return agencys;
    return { ...agencys, levels: { ...agencys?.levels, ...own } };
  }

  /** One who may send nothing learns nothing of the agency's records. */
  register(whole: Register): Register | undefined {
    return this.#isShut ? undefined : (this.#clients?.register(whole) ?? whole);
  }

  async screen(batch: ReadBatch): Promise<ReadBatch> {
    return this.#clients && !this.#isShut ? this.#clients.screen(batch, this.program) : batch;
  }

  /** Why the whole file is turned away. A file may call itself a test, so this comes last. */
  objectionsTo(summary: ReadSummary): Finding[] {
    if (this.#wasAdmitted) return [];
    return [
      ...this.#wrongStage(this.transmission.isTest || summary.isTest === true),
      ...this.#wrongSenders(summary),
      ...this.#wrongTransmitters(summary),
    ];
  }

  get #isShut(): boolean {
    return !this.#wasAdmitted && !(this.#place && stageAllows(this.#place.stage, 'TEST'));
  }

  #wrongStage(isTest: boolean): Finding[] {
    const stage = this.#place?.stage;
    const mode = isTest ? 'TEST' : 'PRODUCTION';
    if (stage && stageAllows(stage, mode))
      return modesOf(this.partner.kind, stage, this.program).includes(mode)
        ? []
        : [findingOf(notABank)];
    const standing = stage ? partnerStages[stage].standing : 'has not applied';
    const advice =
      stage === 'TESTING'
        ? 'so it may not send production files yet. Send this one as a test.'
        : 'so it may not send such files. Contact the agency.';
    const message = `${this.partner.name} ${standing} for ${this.program.name}, ${advice}`;
    return [findingOf({ code: 'partner.stage', message })];
  }

  #wrongSenders({ interchanges = [] }: ReadSummary): Finding[] {
    const { name, x12Ids } = this.partner;
    const isOwn = (sender: string): boolean =>
      x12Ids.some(({ hash }) => partnerHash(this.books, sender).equals(hash));
    const wrong = x12Ids.length > 0 && interchanges.find(({ sender }) => !isOwn(sender));
    if (!wrong) return [];
    const given = `${wrong.sender.split(':')[0]} ${shownPartner(wrong.sender)}`;
    const own = x12Ids.map(({ qualifier, shownId }) => `${qualifier} ${shownId}`).join(' or ');
    const message = `The sender in ISA05 and ISA06 is ${given}, but ${name} sends as ${own}. Correct it, or ask the agency to register it.`;
    return [findingOf({ code: 'partner.sender-id', line: wrong.line, message })];
  }

  #wrongTransmitters({ transmitters = [] }: ReadSummary): Finding[] {
    const { name, transmitterId: own } = this.partner;
    const wrong = own && transmitters.find(({ id }) => id.toUpperCase() !== own);
    if (!wrong) return [];
    const message = `The header's transmitter ID is "${wrong.id}", but that of ${name} is ${own}. Correct the header.`;
    return [findingOf({ code: 'partner.transmitter-id', line: wrong.line, message })];
  }
}

import { createRegistrationTable, registerStaged, stageRegistrations } from '@fisc/ledger';
import type { Registration, RemarkListener } from '@fisc/ledger';
import { constantOf } from './constant.js';
import type { FileInHand, PlacedItem, Stager } from './stager.js';

export class RegistrationStager implements Stager {
  runsAlone = false;

  constructor(private readonly file: FileInHand) {}

  async add(items: readonly PlacedItem[]): Promise<void> {
    const registrations = items.flatMap((placed) => this.#registrationOf(placed) ?? []);
    if (registrations.length === 0) return;
    if (!this.runsAlone) await createRegistrationTable(this.file.books.db);
    this.runsAlone = true;
    await stageRegistrations(this.file.books, registrations);
  }

  async post(listen: RemarkListener): Promise<void> {
    if (this.runsAlone) await registerStaged(this.file.books, listen);
  }

  #registrationOf({ item, position }: PlacedItem): Registration | undefined {
    if (item.kind !== 'registration' || !item.registration) return undefined;
    const { filingFrequency, status } = item.registration;
    return {
      ...item.registration,
      position,
      transmissionId: this.file.transmissionId,
      line: item.line,
      filingFrequency: constantOf(filingFrequency),
      status: status && constantOf(status),
    };
  }
}

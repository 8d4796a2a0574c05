/** The columns by which a row, or any other answer, leads to a taxpayer. */
// prettier-ignore
const leads = [
  'accountId', 'customerId', 'periodId', 'returnId', 'billId', 'remittanceId', 'enrolmentId',
  'bankAccountId',
] as const;

/** A file concerns taxpayers once its contents are shown, so these are never found by a column. */
type FileLead = 'transmissionId' | 'outboundFileId' | 'sealedFileId';

export type Lead = (typeof leads)[number] | FileLead;

/** The types that are named by their own `id`, and by none of their other columns. */
const ownIds: Readonly<Record<string, Lead>> = {
  Account: 'accountId',
  Customer: 'customerId',
  Remittance: 'remittanceId',
  BankAccount: 'bankAccountId',
};

/** What was seen or done, and the rows by which to tell whom it concerns. */
export class Subjects {
  readonly topics = new Set<string>();
  readonly #ids = new Map<Lead, Set<bigint>>();

  static of(topic: string, ids: Partial<Record<Lead, bigint>> = {}): Subjects {
    const subjects = new Subjects();
    subjects.topics.add(topic);
    for (const [lead, id] of Object.entries(ids)) subjects.add(lead as Lead, id);
    return subjects;
  }

  /** Whether it was an id at all. */
  add(lead: Lead, id: unknown): boolean {
    if (typeof id !== 'bigint') return false;
    this.#ids.set(lead, (this.#ids.get(lead) ?? new Set<bigint>()).add(id));
    return true;
  }

  /** Whether the row leads to anyone. It goes by columns, so a new type is covered untold. */
  addRow(type: string, row: Record<string, unknown>): boolean {
    const own = ownIds[type];
    if (own) return this.add(own, row.id);
    return leads.filter((lead) => this.add(lead, row[lead])).length > 0;
  }

  /** For a row whose `lines` or `tree` are read. */
  addFile(type: string, row: Record<string, unknown>): void {
    if (type === 'Transmission') this.add('transmissionId', row.id);
    else if (type === 'SealedFile') this.add('sealedFileId', row.id);
    else if (type === 'OutboundFile') this.add('outboundFileId', row.id);
    else if (!this.add('transmissionId', row.transmissionId)) this.add('sealedFileId', row.fileId);
  }

  idsOf(lead: Lead): bigint[] {
    return [...(this.#ids.get(lead) ?? [])];
  }
}

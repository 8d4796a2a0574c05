import { bytesCell } from '@fisc/ledger';
import type { PlacedItem } from '../intake/stager.js';
import { TableStager, type Row } from '../intake/table-stager.js';

/** Keeps the bank's totals for each finished day, for the reconciliation. */
export class StatementStager extends TableStager {
  protected readonly table = 'stated_day';
  protected readonly columns = `line int, bank_account_hash bytea, date date, ach_credits bigint,
    ach_debits bigint, wire_credits bigint, other_credits bigint`;

  protected rowOf({ item }: PlacedItem): Row | undefined {
    if (item.kind !== 'document' || !item.statement?.isFinal) return undefined;
    const { accountNumber, date, achCredits, achDebits, wireCredits, otherCredits } =
      item.statement;
    // One format pads the number with zeros, and another does not.
    const unpadded = accountNumber.replace(/^0+/, '');
    return {
      line: item.line,
      bank_account_hash: bytesCell(this.file.books.vault.hash('bank-account', unpadded)),
      date,
      ach_credits: `${achCredits}`,
      ach_debits: `${achDebits}`,
      wire_credits: `${wireCredits}`,
      other_credits: `${otherCredits}`,
    };
  }

  protected async postRows(): Promise<void> {
    const { books, transmissionId } = this.file;
    await books.db.$executeRaw`
      INSERT INTO bank_statement (agency_id, bank_account_hash, date, ach_credits, ach_debits,
        wire_credits, other_credits, transmission_id, line)
      SELECT ${books.agency.id}, bank_account_hash, date, ach_credits, ach_debits,
        wire_credits, other_credits, ${transmissionId}, line
      FROM stated_day ORDER BY line`;
  }
}

import type { RemarkListener } from '@fisc/ledger';
import type { BankAnswer, Correction, IsoDate, Item } from '@fisc/programs';
import type { PlacedItem } from '../../intake/stager.js';
import { TableStager, type Row } from '../../intake/table-stager.js';
import { bankAccountCells, bankAccountColumns, fitsAnEntry } from '../bank-account-cells.js';
import { applyChangeNotices } from './change-notices.js';
import { matchAnswers } from './match.js';
import { remarkOnAnswers } from './remarks.js';
import { reverseReturned, stopRefused } from './returns.js';
import { postUnstatedReturns } from './unstated-returns.js';

const columns = `id bigint DEFAULT nextval('bank_answer_id_seq'), position int, line int,
  last_line int, kind bank_answer_kind, code text, original_trace text, amount bigint,
  returned_on date, has_correction boolean, ${bankAccountColumns}`;

interface Answer extends BankAnswer {
  /** Null for a return that gives none, which has its date instead. */
  readonly amount: bigint | null;
  readonly returnedOn?: IsoDate;
  readonly corrected: Correction;
}

function answerOf(item: Item): Answer | undefined {
  if (item.kind === 'change_notice') {
    return { ...item, amount: 0n, corrected: fitsAnEntry(item.corrected) ? item.corrected : {} };
  }
  if (item.kind !== 'reversal' || !item.bankReturn || item.fault) return undefined;
  const money = item.isUnstated
    ? { amount: null, returnedOn: item.submittedDate }
    : { amount: item.amount };
  return { ...item.bankReturn, ...money, corrected: {} };
}

/** The returns and change notices with which banks answer the agency's debits and prenotes. */
export class BankAnswerStager extends TableStager {
  protected override readonly isExclusive = true;
  protected readonly table = 'answer';
  protected readonly columns = columns;

  protected async postRows(listen: RemarkListener): Promise<void> {
    const { books, transmissionId, receivedDate } = this.file;
    await matchAnswers(books);
    await postUnstatedReturns(this.file);
    await books.db.$executeRaw`
      INSERT INTO bank_answer (id, agency_id, kind, code, original_trace, amount, result,
        received_date, debit_id, enrolment_id, transmission_id, line, last_line)
      SELECT id, ${books.agency.id}, kind, code, original_trace, amount, result,
        ${receivedDate}::date, debit_id, enrolment_id, ${transmissionId}, line, last_line
      FROM answered`;
    await reverseReturned(books, transmissionId);
    await applyChangeNotices(books);
    await stopRefused(books);
    await remarkOnAnswers(books, listen);
  }

  protected rowOf({ item, position }: PlacedItem): Row | undefined {
    const answer = answerOf(item);
    if (!answer) return undefined;
    return {
      position,
      line: item.line,
      last_line: item.lastLine,
      kind: item.kind === 'reversal' ? 'RETURN' : 'CHANGE_NOTICE',
      // A code is the bank's own text, and PostgreSQL's cannot hold all that a file may.
      code: answer.code.replace(/[^!-~]/g, '?'),
      original_trace: answer.originalTrace,
      amount: answer.amount?.toString() ?? null,
      returned_on: answer.returnedOn ?? null,
      has_correction: Object.keys(answer.corrected).length > 0,
      ...bankAccountCells(this.file.books.vault, answer.corrected),
    };
  }
}

import type { RemarkListener } from '@fisc/ledger';
import { constantOf } from '../intake/constant.js';
import { nameCells } from '../intake/names.js';
import type { PlacedItem } from '../intake/stager.js';
import { TableStager, type Row } from '../intake/table-stager.js';
import { adjustmentColumns, applyAdjustments } from './apply.js';
import { remarksOn } from './verdict.js';

/** The bank's own text, which is shown to staff. PostgreSQL's cannot hold all that a file may. */
const storable = (text: string): string => text.replace(/[\p{Cc}\p{Cs}]/gu, '?');

/** Dishonored checks, and debit and credit memos: each corrects the remittance with its DLN. */
export class AdjustmentStager extends TableStager {
  protected override readonly isExclusive = true;
  protected readonly table = 'adjustment';
  protected readonly columns = adjustmentColumns;

  protected rowOf({ item, position }: PlacedItem): Row | undefined {
    if ((item.kind !== 'payment' && item.kind !== 'reversal') || !item.adjusts) return undefined;
    const { kind, dln, reference } = item.adjusts;
    if (!item.amount || item.amount < 0n || (kind === 'credit-memo') !== (item.kind === 'payment'))
      throw new Error(`The adjustment on line ${item.line} does not say what money moved.`);
    return {
      position,
      line: item.line,
      last_line: item.lastLine,
      kind: constantOf(kind),
      dln: storable(dln),
      reference: reference ? storable(reference) : null,
      amount: item.amount.toString(),
      method: constantOf(item.method),
      posted_on: item.submittedDate,
      fault: item.fault?.detail,
      tax_type_code: item.taxTypeCode,
      ...nameCells(this.file.books.vault, item),
    };
  }

  protected postRows(listen: RemarkListener): Promise<void> {
    return applyAdjustments(this.file, (verdicts) => listen(verdicts.flatMap(remarksOn)), listen);
  }
}

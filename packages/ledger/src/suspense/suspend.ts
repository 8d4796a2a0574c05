import { Prisma, type SuspenseReason } from '@fisc/db';
import { taxpayerIdHash } from '../accounts/account-number.js';
import { maskIfTin } from '../accounts/tin.js';
import type { Books } from '../ledger.js';
import type { Remark, RemarkListener } from '../posting/claims.js';
import { bytesCell, inBatches, insertRows, type Cell } from '../posting/sets.js';

interface Faulted {
  readonly position: number;
  readonly line: number | null;
  readonly fault: SuspenseReason;
  /** Given with a fault that the sender's file already showed. */
  readonly detail: string | null;
  readonly taxpayerId: string | null;
  readonly taxType: string | null;
  readonly billNumber: string | null;
  readonly tinDiffers: boolean | null;
  /** Columns of the suspense item as JSON, or null for a return that came without money. */
  readonly item: string | null;
}

const faulted = Prisma.sql`
  SELECT position, line, fault, fault_detail AS detail, taxpayer_id AS "taxpayerId",
    coalesce(t.name, tax_type) AS "taxType", bill_number AS "billNumber",
    tin_differs AS "tinDiffers",
    CASE WHEN amount IS NOT NULL THEN json_build_object(
      'remittance_id', remittance_id::text, 'amount', amount::text, 'suspended_on', received_date,
      'tax_type_id', tax_type_id, 'tax_type_code', tax_type_code, 'period_end', period_end,
      'payment_type', payment_type, 'voucher_number', voucher_number, 'bill_number', bill_number,
      'tin_hash', tin_hash, 'held_return', declared, 'line', line, 'last_line', last_line
    )::text END AS item
  FROM matched LEFT JOIN tax_type t ON t.id = tax_type_id
  WHERE fault IS NOT NULL AND NOT dln_is_taken ORDER BY position`;

/** What is wrong, and what would mend it. */
function explain({
  fault,
  taxpayerId,
  taxType,
  billNumber,
  tinDiffers,
}: Faulted): [string, string] {
  const number = taxpayerId === null ? 'of this TIN' : maskIfTin(taxpayerId);
  switch (fault) {
    case 'UNKNOWN_TAX_TYPE':
      return [`The tax type "${taxType ?? ''}" is unknown to this agency.`, 'Check the tax type.'];
    case 'CLOSED_ACCOUNT':
      return [
        `${taxType} account ${number} is closed.`,
        'Check the number, or reopen the account.',
      ];
    case 'UNKNOWN_BILL':
      return [`Bill ${billNumber} is unknown, and no period is named.`, 'Check the bill number.'];
    case 'CONFLICTING_DETAILS':
      if (tinDiffers)
        return [
          `${taxType} account ${number} is registered under another TIN.`,
          'Check both numbers.',
        ];
      return [`Bill ${billNumber} is for another account or period.`, 'Check the bill number.'];
    default:
      if (taxpayerId === null)
        return [
          `Unknown account: this TIN has no ${taxType} account, or has several.`,
          'Check the TIN, or register the account.',
        ];
      return [
        `Unknown account: no ${taxType} account has the number ${number}.`,
        'Check the number, or register the account.',
      ];
  }
}

function toRemark(row: Faulted): Remark {
  return {
    position: row.position,
    line: row.line,
    outcome: row.item ? 'suspense' : 'rejected',
    severity: 'error',
    code: `ledger.${row.fault.toLowerCase().replaceAll('_', '-')}`,
    message: explain(row).join(' '),
    consequence: row.item ? 'The money is in suspense.' : 'The return is not filed.',
  };
}

function itemRow({ agency, vault }: Books, row: Faulted): Record<string, Cell> {
  const { taxpayerId } = row;
  return {
    ...(JSON.parse(row.item ?? '{}') as Record<string, Cell>),
    agency_id: agency.id,
    reason: row.fault,
    detail: row.detail ?? explain(row)[0],
    taxpayer_id_sealed: taxpayerId ? bytesCell(vault.seal('taxpayer-id', taxpayerId)) : null,
    taxpayer_id_hash: taxpayerId ? bytesCell(taxpayerIdHash(vault, taxpayerId)) : null,
  };
}

/** Money that has settled is never dropped: what cannot post is kept, with all that was said of it. */
export async function suspendFaulted(books: Books, listen: RemarkListener): Promise<void> {
  for await (const rows of inBatches<Faulted>(books.db, faulted)) {
    const items = rows.filter((row) => row.item).map((row) => itemRow(books, row));
    await insertRows(books.db, 'suspense_item', items);
    listen(rows.filter((row) => row.detail === null).map(toRemark));
  }
}

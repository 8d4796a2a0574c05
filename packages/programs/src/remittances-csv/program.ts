import { taxTypeIsKnown } from '../csv/columns.js';
import { csvProgram } from '../csv/program.js';
import { submittedByToday } from '../csv/submitted-date.js';
import type { Fault, FaultReason, IsoDate, PaymentItem } from '../items.js';
import type { Finding } from '../program.js';
import { amountIsPositive, rejectsRow, remittanceIsWhole } from './rules.js';
import { sampleRows } from './sample.js';
import { remittances, type PaymentRow } from './table.js';

const reasons = new Map<string | null, FaultReason>([
  [remittances.columns.taxType.name, 'unknown-tax-type'],
  [remittances.columns.periodEnd.name, 'unreadable-period'],
]);

function faultOf({ field, message }: Finding): Fault {
  return { reason: reasons.get(field) ?? 'conflicting-details', detail: message };
}

/**
 * A rejected item posts nothing, so what stands in for its unreadable date or method is never used.
 */
function toItem(row: PaymentRow, errors: readonly Finding[], today: IsoDate): PaymentItem {
  const { values } = row;
  const rejected = errors.some(rejectsRow);
  const fault = !rejected && errors[0] ? faultOf(errors[0]) : null;
  const isTaxTypeKnown = errors.every(({ field }) => reasons.get(field) !== 'unknown-tax-type');
  return {
    kind: 'payment',
    line: row.line,
    lastLine: row.lastLine,
    outcome: rejected ? 'rejected' : fault ? 'suspense' : 'accepted',
    taxpayerId: values.accountNumber,
    taxType: isTaxTypeKnown ? values.taxType : null,
    taxTypeCode: null,
    periodEnd: values.periodEnd,
    amount: values.amount,
    method: values.method ?? 'check',
    submittedDate: values.submittedDate ?? today,
    payerName: null,
    traceNumber: null,
    paymentType: values.paymentType ?? 'return',
    dln: values.dln,
    voucherNumber: values.voucherNumber,
    billNumber: values.billNumber,
    return: null,
    fault,
  };
}

export const remittancesCsv = csvProgram({
  id: 'remittances-csv',
  name: 'Remittances',
  description: 'Posts checks, cash and other payments from a CSV or xlsx file.',
  table: remittances,
  total: 'amount',
  prepare: async ({ taxTypes, today }, rows) => ({
    rules: [
      taxTypeIsKnown(taxTypes),
      amountIsPositive,
      submittedByToday(today),
      await remittanceIsWhole(rows),
    ],
    toItem: (row, errors) => toItem(row, errors, today),
  }),
  sampleRows,
});

import { centsLimit, rule, type Rule } from '@fisc/formats';
import { findingsOf, type Rows } from '../csv/program.js';
import type { Finding } from '../program.js';
import { remittances, type PaymentRow } from './table.js';

const { dln, amount, submittedDate, method } = remittances.columns;

/** Without these the money itself is in doubt. A fault in any other column only suspends it. */
const moneyColumns = new Set([null, dln.name, amount.name, submittedDate.name, method.name]);

export function rejectsRow({ field }: Finding): boolean {
  return moneyColumns.has(field);
}

export const amountIsPositive = rule<PaymentRow>('remittances.amount', 'holds-item', (row) => {
  if (row.values.amount === null || row.values.amount > 0n) return undefined;
  return row.problem(amount, 'amount must be more than zero. To undo a payment, reverse it.');
});

interface Remittance {
  readonly line: number;
  /** The date and method of its first row, which every other row must repeat. */
  readonly submittedDate: string | null;
  readonly method: string | null;
  total: bigint;
  /** Why all of its rows are rejected, and the row that has a finding of its own for that. */
  fault?: { readonly line: number | null; readonly cause: string };
}

function faultIn(row: PaymentRow, remittance: Remittance): Remittance['fault'] {
  if (findingsOf(row, [amountIsPositive]).some(rejectsRow)) {
    return { line: row.line, cause: `Line ${row.line} has the same DLN, and is rejected.` };
  }
  if (
    row.values.submittedDate !== remittance.submittedDate ||
    row.values.method !== remittance.method
  ) {
    const lines = `Lines ${remittance.line} and ${row.line}`;
    return { line: null, cause: `${lines} share this DLN, but differ in date or method.` };
  }
  if (remittance.total <= centsLimit) return undefined;
  return { line: null, cause: 'The rows of this DLN add to more than 999,999,999,999.99.' };
}

/**
 * Rows that share a DLN stand or fall together, so that the mended remittance can be sent whole.
 */
export async function remittanceIsWhole(
  rows: Rows<typeof remittances.columns>,
): Promise<Rule<PaymentRow>> {
  const byDln = new Map<string | null, Remittance>();
  for await (const batch of rows()) {
    for (const row of batch) {
      const { values } = row;
      if (values.dln === null) continue;
      const remittance = byDln.get(values.dln) ?? {
        line: row.line,
        submittedDate: values.submittedDate,
        method: values.method,
        total: 0n,
        fault: undefined,
      };
      byDln.set(values.dln, remittance);
      remittance.total += values.amount ?? 0n;
      remittance.fault ??= faultIn(row, remittance);
    }
  }
  return rule('remittances.dln', 'holds-item', (row) => {
    const fault = byDln.get(row.values.dln)?.fault;
    if (!fault || fault.line === row.line) return undefined;
    return row.problem(dln, `${fault.cause} Mend that, and send all rows of the DLN again.`);
  });
}

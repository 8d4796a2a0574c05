import type { DeclaredReturn } from '../items.js';
import type { TxpEntry } from '../txp/convention.js';
import { withholdingReturnCode } from './codes.js';

/** Form MO-941. The addenda has no mark for an amendment, so the latest one sent stands. */
export function withholdingReturn(read: TxpEntry): DeclaredReturn | null {
  const { taxTypeCode, firstAmount: withheld, secondAmount: compensation } = read;
  if (taxTypeCode !== withholdingReturnCode) return null;
  if (withheld === null || compensation === null || compensation > withheld) return null;
  return {
    form: 'MO-941',
    taxDue: withheld - compensation,
    filing: 'latest',
    lines: [
      { number: '1', label: 'Withholding this period', amount: withheld },
      { number: '2', label: 'Compensation deduction', amount: compensation },
    ],
  };
}

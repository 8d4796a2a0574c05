import { formatMoney, problemOnLine, toFinding, type BankTransaction } from '@fisc/formats';
import type { PaymentItem } from '../items.js';
import { nyFiduciary } from '../ny-fiduciary/program.js';
import type { Finding, ReadContext } from '../program.js';

export interface BulkReading {
  readonly facts: Pick<PaymentItem, 'taxType' | 'fault' | 'bulk'>;
  readonly findings: readonly Finding[];
}

/** What a wire is, if its remarks say that it pays a file of vouchers. */
export function readBulkWire(
  { remarks, amount, line }: BankTransaction,
  { bulkPrograms = [nyFiduciary] }: ReadContext,
): BulkReading | undefined {
  const finding = (code: string, level: 'holds-item' | 'warning', message: string): Finding =>
    toFinding({ code, level }, problemOnLine(line, message));
  for (const { id: program, pairing } of bulkPrograms) {
    if (pairing?.with !== 'money') continue;
    const { taxType } = pairing;
    const read = pairing.readRemarks(remarks, amount);
    if (!read) continue;
    if ('reason' in read) {
      const findings = [finding('wire.bulk-text', 'holds-item', read.detail)];
      return { facts: { taxType, fault: read }, findings };
    }
    const { filerId, voucherCount, statedAmount } = read;
    const message = `The wire is of ${formatMoney(amount)}, and its remarks say ${formatMoney(statedAmount)}. The money that came is what is set against the vouchers.`;
    const agrees = statedAmount === amount - (amount % 100n);
    return {
      facts: { taxType, fault: null, bulk: { program, filerId, voucherCount } },
      findings: agrees ? [] : [finding('wire.bulk-amount', 'warning', message)],
    };
  }
  return undefined;
}

import { createHash } from 'node:crypto';
import { formatMoney, openTable, problemOnLine, toFinding } from '@fisc/formats';
import { findingsOf } from '../csv/program.js';
import type { Fault, IsoDate, PaymentItem } from '../items.js';
import type { VoucherFigures } from '../pairing/money.js';
import type { Finding, ReadBatch, ReadContext, ReadSummary, Source } from '../program.js';
import { acknowledge } from './acknowledgment.js';
import { rules, voucherRules, type SoFar } from './rules.js';
import { periodOfRow, taxType, vouchers, type VoucherRow } from './table.js';

const { columns } = vouchers;

/** Without a voucher's total the file has none, and no money could ever agree with it. */
function rejectsFile({ code, field }: Finding): boolean {
  const rule = Object.values(rules).find((each) => each.code === code);
  return rule ? rule.level === 'rejects-file' : field === null || field === columns.total.name;
}

function faultOf({ field, message: detail }: Finding): Fault {
  if (field === columns.taxYear.name || field === columns.quarter.name)
    return { reason: 'unreadable-period', detail };
  return { reason: field?.endsWith('_amount') ? 'amount-mismatch' : 'conflicting-details', detail };
}

/** The method and the date stand in for those of the money, which comes apart from the file. */
function toItem(row: VoucherRow, errors: readonly Finding[], today: IsoDate): PaymentItem {
  const { trustId, taxYear, quarter, state, city, yonkers, total } = row.values;
  const isRejected = errors.some(rejectsFile);
  const fault = !isRejected && errors[0] ? faultOf(errors[0]) : null;
  const isEstimate = quarter !== 'balance-due';
  return {
    kind: 'payment',
    line: row.line,
    lastLine: row.lastLine,
    outcome: isRejected ? 'rejected' : fault ? 'suspense' : 'accepted',
    taxpayerId: trustId,
    tin: trustId && /^\d{9}$/.test(trustId) ? trustId : null,
    taxType: taxType.slug,
    taxTypeCode: quarter && (isEstimate ? 'IT-2106' : 'IT-205'),
    periodEnd: taxYear === null ? null : `${taxYear}-12-31`,
    amount: total,
    method: 'check',
    submittedDate: today,
    payerName: null,
    traceNumber: null,
    paymentType: isEstimate ? 'estimated' : 'return',
    dln: null,
    voucherNumber: (taxYear && quarter && `${taxYear}${isEstimate ? `Q${quarter}` : 'BD'}`) || null,
    billNumber: null,
    return: null,
    fault,
    voucher: {
      description: periodOfRow(row) ?? 'Period not readable',
      shares: [
        { name: 'New York State', amount: state ?? 0n },
        { name: 'New York City', amount: city ?? 0n },
        { name: 'Yonkers', amount: yonkers ?? 0n },
      ],
    },
  };
}

/** These are added up, so that the same vouchers in another order are still a repeat. */
function fingerprint(row: VoucherRow): bigint {
  const cells = vouchers.keyed.map(([key, each]) => {
    const value = row.values[key as keyof typeof columns] ?? row.text(each);
    return `${value}`.replace(/^0+/, '');
  });
  return BigInt(`0x${createHash('sha256').update(cells.join('\x1f')).digest('hex')}`);
}

export async function* readVouchers(
  source: Source,
  { today, summary }: ReadContext,
): AsyncGenerator<ReadBatch, ReadSummary> {
  const opened = await openTable(source, vouchers);
  yield { items: [], findings: opened.findings };
  const file: SoFar = { filerId: null, period: null, count: 0, amount: 0n };
  const checks = voucherRules(file, today);
  let [rejected, identity] = [!opened.rows, 0n];
  for await (const batch of opened.rows?.() ?? []) {
    const [items, findings]: [PaymentItem[], Finding[]] = [[], []];
    for (const row of batch) {
      const found = findingsOf(row, checks);
      const errors = found.filter(({ severity }) => severity === 'error');
      findings.push(...found);
      if (!summary) items.push(toItem(row, errors, today));
      rejected ||= errors.some(rejectsFile);
      identity += fingerprint(row);
      file.filerId ??= row.values.filerId;
      file.period ??= periodOfRow(row);
      file.count += 1;
      file.amount += row.values.total ?? 0n;
    }
    yield { items, findings };
  }

  const { filerId, period, count } = file;
  const amount = formatMoney(file.amount);
  const read = { totals: { vouchers: count, amount }, acknowledge };
  if (rejected) return { ...read, rejected, identity: null };
  if (filerId === null || period === null) {
    const message = `No voucher has a ${filerId ? 'tax period' : 'filer ID'} that can be read, so the file cannot be matched with its money. Mend that, and send it again.`;
    yield { items: [], findings: [toFinding(rules['no-heading'], problemOnLine(null, message))] };
    return { ...read, rejected: true, identity: null };
  }
  const figures: VoucherFigures = { count, amount, period };
  return {
    ...read,
    rejected,
    identity: `ny-fiduciary:${identity.toString(16)}`,
    pair: { key: filerId, figures },
  };
}

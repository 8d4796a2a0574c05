import { times, type IsoDate, type ValuesOf } from '@fisc/formats';
import { debit } from './records/debit.js';
import { endOfFile, header } from './records/envelope.js';
import { amendment, original } from './records/returns.js';
import { schedules, type customerFields, type ScheduleName } from './records/schedules.js';
import { less } from './return-lines.js';
import { sequenceNumber } from './sequence.js';

export interface TobaccoInvoice extends ValuesOf<typeof customerFields> {
  readonly schedule: ScheduleName;
  /** On a TP-13, in place of the customer. */
  readonly reason?: string;
  readonly invoiceNumber: string;
  readonly invoiceDate: IsoDate;
  readonly price: bigint;
}

export interface TobaccoReturn {
  readonly accountId: string;
  /** Any day of the month. */
  readonly period: IsoDate;
  readonly name: string;
  readonly license: string;
  readonly signature: string;
  /** What is left to tax after the schedules. The other lines are worked out. */
  readonly taxBase: bigint;
  readonly percent: string;
  /** Called twice, since the totals are written before the lines. */
  readonly invoices?: () => Iterable<TobaccoInvoice>;
  /** Makes it a TP-1-X. */
  readonly amendment?: { readonly reason: string; readonly paid: bigint };
  readonly debit?: { readonly amount: bigint; readonly initiationDate: IsoDate };
}

export interface TobaccoFile {
  readonly transmitterId: string;
  readonly returns: Iterable<TobaccoReturn>;
}

/** The guide writes zero as blanks. */
function withoutZeros(lines: Record<string, bigint>): Record<string, bigint> {
  return Object.fromEntries(Object.entries(lines).filter(([, amount]) => amount > 0n));
}

function returnRecord(filed: TobaccoReturn): string {
  const { accountId, period, name, license, signature, taxBase, percent } = filed;
  const deducted = { 11: 0n, 12: 0n, 13: 0n };
  for (const { schedule, price } of filed.invoices?.() ?? [])
    for (const each of schedules) if (each.name === schedule) deducted[each.supports] += price;
  const line14 = deducted[11] + deducted[12] + deducted[13];
  const [sold, tax] = [taxBase + line14, times(taxBase, percent, 100n)];
  const values = {
    ...{ accountId, period, name, license, signature, revision: '1' },
    ...withoutZeros({ line9: sold, line10: sold, line14, line15: taxBase }),
    ...withoutZeros({ line11: deducted[11], line12: deducted[12], line13: deducted[13] }),
    ...withoutZeros({ line16: tax, line18: tax }),
  };
  if (!filed.amendment) return original.write(values);
  const { reason, paid } = filed.amendment;
  return amendment.write({
    ...values,
    ...withoutZeros({ line19: paid, line20: less(paid, tax), line21: less(tax, paid) }),
    ...{ amended: '1', otherReason: 'y', otherDescription: reason },
  });
}

function* scheduleRecords({ accountId, period, invoices }: TobaccoReturn): Generator<string> {
  const month = original.fields.period.write(period);
  const counts = new Map<ScheduleName, number>();
  for (const invoice of invoices?.() ?? []) {
    const count = (counts.get(invoice.schedule) ?? 0) + 1;
    counts.set(invoice.schedule, count);
    const values = { ...invoice, accountId, period: month, sequence: sequenceNumber(count) };
    for (const { name, layout } of schedules)
      if (name === invoice.schedule) yield layout.write(values);
  }
}

function* records({ transmitterId, returns }: TobaccoFile): Generator<string> {
  for (const filed of returns) {
    yield header.write({ transmitterId, jobType: filed.amendment ? 'TP1X' : 'TP1' });
    yield returnRecord(filed);
    yield* scheduleRecords(filed);
    if (!filed.debit) continue;
    const { accountId, period, license } = filed;
    yield header.write({ transmitterId, jobType: 'DEBIT' });
    yield debit.write({ ...filed.debit, accountId, period, license, sequence: 1, taxType: '073' });
  }
}

/** A file that balances, a line at a time. */
export function* writeTobaccoFile(file: TobaccoFile): Generator<string> {
  let recordCount = 0;
  for (const record of records(file)) {
    recordCount += 1;
    yield `${record}\n`;
  }
  yield `${endOfFile.write({ recordCount })}\n`;
}

import { printable, problemOnLine, toFinding } from '@fisc/formats';
import type { BankTransaction, RuleHeading } from '@fisc/formats';
import { noDestination, plainPayment } from '../ach/items.js';
import type { Fault, PaymentItem } from '../items.js';
import type { Finding, ReadContext } from '../program.js';
import { fitsOneAddenda } from '../txp/try-addenda.js';
import { readBulkWire } from './bulk.js';
import { readRemarks } from './remarks.js';

const textLimit = 70;

// prettier-ignore
const unplaced = {
  none:      { code: 'wire.no-txp',    reason: 'unreadable-addenda',  detail: "The wire's remarks have no TXP segment of the agency's to say whose tax it pays." },
  ambiguous: { code: 'wire.ambiguous', reason: 'conflicting-details', detail: "The wire's remarks can be read in more than one way." },
} as const;

const noReference: RuleHeading = { code: 'wire.no-reference', level: 'warning' };
const noReferenceMessage =
  'The bank gives this wire no reference, so it cannot be told if another file repeats it.';

const bounded = (text: string | null): string | null =>
  text && printable(text.slice(0, textLimit).replace(/\s+/g, ' '));

/** An incoming wire as a payment. Its findings are on its first line. */
export function readWire(wire: BankTransaction, context: ReadContext): [PaymentItem, Finding[]] {
  const { line, lastLine, amount, valueDate, time, reference } = wire;
  const item = (fault: Fault | null): PaymentItem => ({
    ...plainPayment,
    ...noDestination,
    line,
    lastLine,
    outcome: fault ? 'suspense' : 'accepted',
    amount,
    method: 'wire',
    submittedDate: valueDate,
    payerName: bounded(wire.payerName),
    traceNumber: bounded(reference),
    ...(time && ('local' in time ? { receivedTime: time.local } : { receivedAt: time.instant })),
    fault,
  });
  const findings = reference
    ? []
    : [toFinding(noReference, problemOnLine(line, noReferenceMessage))];
  const bulk = readBulkWire(wire, context);
  if (bulk) return [{ ...item(bulk.facts.fault), ...bulk.facts }, [...bulk.findings, ...findings]];
  const read = readRemarks(wire.remarks, amount, valueDate, context);
  if (typeof read === 'string') {
    const { code, reason, detail } = unplaced[read];
    return [
      item({ reason, detail }),
      [toFinding({ code, level: 'holds-item' }, problemOnLine(line, detail)), ...findings],
    ];
  }
  const { taxpayerId, tin, taxType, taxTypeCode, periodEnd, paymentType } = read;
  const ofAddenda = read.findings.filter(({ code }) => code !== fitsOneAddenda.code);
  return [
    {
      ...item(read.fault),
      taxpayerId,
      tin,
      taxType,
      taxTypeCode,
      periodEnd,
      paymentType,
      return: read.return,
    },
    [
      ...ofAddenda.map((finding) => ({ ...finding, line, column: null, length: null })),
      ...findings,
    ],
  ];
}

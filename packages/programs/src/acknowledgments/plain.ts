import { byPlace, type Finding } from '@fisc/formats';
import type { Acknowledger, Acknowledgment, Receipt, Reception } from './reception.js';

const verdicts = {
  accepted: 'Accepted',
  accepted_with_errors: 'Accepted with errors',
  rejected: 'Rejected. Nothing in the file is filed or paid.',
};

function findingLine({ severity, code, agencyCode, line, column, message }: Finding): string {
  const place = line === null ? '' : `line ${line}${column === null ? '' : `, column ${column}`}: `;
  return `  ${place}${severity} ${agencyCode ? `${agencyCode} (${code})` : code}: ${message}\n`;
}

/** A form such as "Annual return" already says what it is. */
function returnName(form: string | null): string {
  if (!form) return 'Return';
  return /\breturn\b/i.test(form) ? form : `Return ${form}`;
}

function receiptLine(receipt: Receipt, accepted: string): string {
  const { kind, form, line, taxpayerId, periodEnd, amount, outcome, confirmationNumber } = receipt;
  const what = [
    kind === 'return' ? returnName(form) : 'Debit request',
    taxpayerId && `account ${taxpayerId}`,
    periodEnd && `period ending ${periodEnd}`,
    amount && `amount ${amount}`,
  ];
  const confirmation = confirmationNumber ? `, confirmation number ${confirmationNumber}` : '';
  const result = outcome === 'rejected' ? 'REJECTED' : `${accepted}${confirmation}`;
  return `Line ${line}: ${what.filter(Boolean).join(', ')}: ${result}\n`;
}

/** Each receipt, and under it the findings on its lines. What is left is about the file. */
function* receiptsAndFindings({ receipts, findings, pairing }: Reception): Generator<string> {
  const others: Finding[] = [];
  const waiting = findings.toSorted(byPlace).reverse();
  const inOrder = receipts.toSorted((a, b) => a.line - b.line);
  for (const [index, receipt] of inOrder.entries()) {
    yield receiptLine(receipt, pairing?.status === 'waiting' ? 'WAITING' : 'ACCEPTED');
    // A return and its debit may share a line, whose findings then follow both.
    const end = Math.min(receipt.lastLine, (inOrder[index + 1]?.line ?? Infinity) - 1);
    for (let next = waiting.at(-1); next && (next.line ?? 0) <= end; next = waiting.at(-1)) {
      waiting.pop();
      if ((next.line ?? 0) < receipt.line) others.push(next);
      else yield findingLine(next);
    }
  }
  others.push(...waiting.reverse());
  if (others.length > 0) yield receipts.length > 0 ? '\nOther findings:\n' : 'Findings:\n';
  yield* others.map(findingLine);
}

function* plainText(reception: Reception): Generator<string> {
  const { program, receivedDate, receivedTime, verdict, totals, findingsOmitted } = reception;
  const figures = Object.entries(totals).map(([name, value]) => `${name} ${value}`);
  yield 'ACKNOWLEDGMENT\n';
  if (program) yield `Program:  ${program}\n`;
  yield `Received: ${receivedDate} ${receivedTime}\n`;
  const { pairing } = reception;
  yield `Result:   ${pairing?.status === 'waiting' ? 'Waiting' : verdicts[verdict]}\n`;
  if (pairing) yield `Status:   ${pairing.message}\n`;
  if (figures.length > 0) yield `Totals:   ${figures.join(', ')}\n`;
  if (reception.isTest) yield 'This was a test, so nothing is filed or paid.\n';
  yield '\n';
  yield* receiptsAndFindings(reception);
  if (findingsOmitted) yield `${findingsOmitted} more findings are not listed.\n`;
}

/** For a program whose guide defines none: a confirmation number or the findings for each return. */
export function plainAcknowledgment(reception: Reception): Acknowledgment {
  return { name: 'Acknowledgment', extension: 'ack.txt', text: plainText(reception) };
}

export const acknowledgePlainly: Acknowledger = (reception) =>
  Promise.resolve([plainAcknowledgment(reception)]);

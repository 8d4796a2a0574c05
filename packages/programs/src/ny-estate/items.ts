import type { Field, Findings, IsoDate } from '@fisc/formats';
import type { DeclaredReturn, Destination, Fault, Item } from '../items.js';
import { factsOf, wordsIn } from '../mainframe/facts.js';
import { estateTax, namedBy, transferTax } from './bank-file/shared.js';
import { edits, postmarkProblem, type Keyed } from './edits.js';
import { linesOf } from './forms/form.js';
import { rules } from './rules.js';

/** All that a record says of its money. */
export interface Received extends Destination {
  readonly line: number;
  readonly amount: bigint;
  readonly submittedDate: IsoDate;
  readonly depositDate?: IsoDate;
  readonly payerName?: string | null;
  readonly dln?: string | null;
  readonly isEstimated?: boolean;
  readonly fault: Fault | null;
}

export function moneyItem(received: Received, declared: DeclaredReturn | null = null): Item {
  const { amount, isEstimated, dln = null, payerName = null, ...rest } = received;
  const money = {
    ...{ ...rest, payerName, lastLine: rest.line, traceNumber: null },
    method: 'check',
    outcome: rest.fault ? 'suspense' : 'accepted',
  } as const;
  if (amount < 0n) return { ...money, kind: 'reversal', amount: -amount };
  const paymentType = isEstimated ? 'estimated' : 'return';
  const unnamed = { voucherNumber: null, billNumber: null };
  return { ...money, ...unnamed, kind: 'payment', amount, dln, paymentType, return: declared };
}

/** Reports each faulty field that has no edit of its own. Says whether the return can be read. */
function checkFields({ line, form, fields }: Keyed, findings: Findings): boolean {
  const edited = [fields.ftn, fields.taxpayerId, fields.periodEnd];
  let isReadable = true;
  for (const problem of form.layout.check(line)) {
    const isIt = ({ column }: Field<unknown>): boolean => column === problem.column;
    if (edited.some(isIt)) continue;
    const isFigure = form.declares?.lines.some(([, field]) => isIt(field)) ?? false;
    findings.add(isFigure ? rules.figure : rules.field, problem);
    isReadable &&= !isFigure;
  }
  return isReadable;
}

function returnOf({ line, form, fields }: Keyed, findings: Findings): DeclaredReturn | null {
  const { layout, declares } = form;
  if (!declares) return null;
  const taxDue = declares.taxDue(line);
  if (taxDue < 0n) {
    const message = 'This makes the tax less than zero. Check the lines against the paper return.';
    findings.add(rules.figure, declares.taxField.problem(line, message));
    return null;
  }
  const isFact = (field: Field<unknown>): boolean =>
    field.name !== 'Filler' && field.column >= fields.ftn.column && field !== fields.periodEnd;
  return {
    form: layout.name,
    taxDue,
    filing: declares.filing,
    series: declares.series?.(line),
    lines: linesOf(declares, line),
    facts: factsOf(layout.list.filter(isFact), line),
  };
}

function receivedOf(keyed: Keyed, amount: bigint, fault: Fault | null): Received {
  const { line, form, fields, today, createdOn } = keyed;
  const [receiptDate, depositDate, created] = [
    fields.receiptDate.read(line),
    fields.depositDate.read(line),
    createdOn,
  ].map((date) => (date !== null && date <= today ? date : undefined));
  const postmark = postmarkProblem(keyed) ? null : fields.postmark.read(line);
  const name = `${wordsIn(fields.firstName, line)} ${wordsIn(fields.lastName, line)}`.trim();
  return {
    ...{ line: line.number, amount, fault, depositDate },
    ...namedBy(fields.taxpayerId.read(line)),
    taxType: (form.isTransferTax ? transferTax : estateTax).slug,
    taxTypeCode: line.text.slice(0, 3),
    periodEnd: fault?.reason === 'unreadable-period' ? null : fields.periodEnd.read(line),
    submittedDate: postmark ?? receiptDate ?? depositDate ?? created ?? today,
    payerName: name || null,
    dln: keyed.earlierLine === undefined ? fields.ftn.read(line) : null,
    isEstimated: form.paymentType === 'estimated',
  };
}

/**
 * A return travels with its money, into suspense too. One that cannot be read is rejected alone,
 * and its money still posts.
 */
export function itemsOfForm(keyed: Keyed, amount: bigint, findings: Findings): Item[] {
  const { line, form } = keyed;
  const held = findings.check(edits, keyed);
  const isReadable = checkFields(keyed, findings);
  if (isReadable) findings.check(form.rules, line);
  const declared = isReadable ? returnOf(keyed, findings) : null;
  const fault: Fault | null = held
    ? { reason: held.rule.reason ?? 'conflicting-details', detail: held.problem.message }
    : null;
  const received = receivedOf(keyed, amount, fault);
  const { taxpayerId, tin, taxType, taxTypeCode, periodEnd, submittedDate } = received;
  const place = { line: line.number, lastLine: line.number };
  const alone = (filed: DeclaredReturn | null): Item => ({
    ...{ ...place, taxpayerId, tin, taxType, taxTypeCode, periodEnd, submittedDate },
    kind: 'return',
    outcome: filed ? 'accepted' : 'rejected',
    return: filed,
  });

  if (amount > 0n)
    return [...(form.declares && !declared ? [alone(null)] : []), moneyItem(received, declared)];
  if (form.declares) return [alone(fault ? null : declared)];
  return [{ ...place, kind: 'document', outcome: fault ? 'rejected' : 'accepted', amount: null }];
}

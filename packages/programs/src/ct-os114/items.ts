import type { Field, Findings } from '@fisc/formats';
import type { DeclaredReturn, Destination, Fault, Item } from '../items.js';
import { factsOf, wordsIn } from '../mainframe/facts.js';
import { cents, editedFields, edits, figureEdits, plnOf, type Keyed } from './edits.js';
import { fields, formLines, os114 } from './layouts.js';
import { rules } from './rules.js';

// prettier-ignore
const factFields = [
  fields.periodBegin, fields.batchNumber, fields.source, fields.method, fields.subMethod,
  fields.location, fields.name, fields.lastName, fields.firstName, fields.initial,
  fields.street, fields.street2, fields.street3, fields.city, fields.state, fields.zip,
  fields.phone, fields.contact,
];

/** Reports each faulty field that has no edit of its own. Null if a line cannot be read. */
function returnOf(keyed: Keyed, findings: Findings): DeclaredReturn | null {
  const { line } = keyed;
  let isReadable = true;
  for (const problem of os114.check(line)) {
    const isIt = ({ column }: Field<unknown>): boolean => column === problem.column;
    if (editedFields.some(isIt)) continue;
    const isFigure = formLines.some(([, field]) => isIt(field));
    findings.add(isFigure ? rules.figure : rules.field, problem);
    isReadable &&= !isFigure;
  }
  if (!isReadable || fields.form.read(line) === null) return null;
  findings.check(figureEdits, keyed);
  const location = fields.location.read(line) ?? '000';
  return {
    form: 'OS-114',
    series: location === '000' ? undefined : `Location ${location}`,
    taxDue: cents(fields.tax, line),
    // Only an amended return has tax paid on a prior one.
    filing: cents(fields.paidBefore, line) === 0n ? 'original' : 'latest',
    lines: formLines.map(([number, field]) => ({
      number,
      label: field.name,
      amount: cents(field, line),
    })),
    facts: factsOf(factFields, line),
  };
}

/** Nine digits are an SSN, which is never reported. Anything else is the account's number. */
function namesOf({ line }: Keyed): Pick<Destination, 'taxpayerId' | 'tin'> {
  const id = fields.id.read(line);
  if (id && /^(\d{9}|\d\d-\d{7})$/.test(id)) return { taxpayerId: null, tin: id.replace('-', '') };
  return { taxpayerId: id };
}

/**
 * A return travels with its money, into suspense too. One that cannot be read is rejected alone,
 * and its money still posts.
 */
export function itemsOfReturn(keyed: Keyed, findings: Findings): Item[] {
  const { line, remitted, today, keyedOn } = keyed;
  const held = findings.check(edits, keyed);
  const fault: Fault | null = held?.rule.reason
    ? { reason: held.rule.reason, detail: held.problem.message }
    : null;
  const declared = returnOf(keyed, findings);
  const dates = [fields.receivedOn.read(line), keyedOn];
  const shared = {
    ...{ line: line.number, lastLine: line.number, taxType: 'sales', taxTypeCode: 'BUS' },
    ...namesOf(keyed),
    periodEnd: fault?.reason === 'unreadable-period' ? null : fields.periodEnd.read(line),
    submittedDate: dates.find((date) => date !== null && date <= today) ?? today,
  };
  const alone = (filed: DeclaredReturn | null): Item => ({
    ...shared,
    kind: 'return',
    outcome: filed ? 'accepted' : 'rejected',
    return: filed,
  });
  if (remitted === 0n) return [alone(fault ? null : declared)];

  const name = `${wordsIn(fields.firstName, line)} ${wordsIn(fields.lastName, line)}`.trim();
  const payment: Item = {
    ...{ ...shared, fault, traceNumber: null, voucherNumber: null, billNumber: null },
    kind: 'payment',
    outcome: fault ? 'suspense' : 'accepted',
    amount: remitted,
    method: fields.method.read(line) === 'ELF' ? 'ach-debit' : 'check',
    paymentType: 'return',
    payerName: name || null,
    dln: plnOf(line),
    return: declared,
  };
  return declared ? [payment] : [alone(null), payment];
}

import { problemOnLine } from '@fisc/formats';
import type { Findings, RecordLayout, RecordLine } from '@fisc/formats';
import type { Destination, Fault, Item } from '../items.js';
import { methodOf } from './codes.js';
import { reporter } from './record-edits.js';
import { payment, returnHeader } from './records/filing.js';
import { keysOf } from './records/keys.js';
import { returnOf } from './return.js';
import { rules } from './rules.js';
import type { SalesSettings } from './settings.js';

export interface DetailLine extends RecordLine {
  readonly layout: RecordLayout;
}

export interface ScheduleRecord extends DetailLine {
  /** Of the schedule that its code stands for. */
  readonly name: string;
}

/** The records of one DLN that is not void. */
export interface Filing {
  readonly dln: string;
  readonly heading: DetailLine;
  readonly paid: DetailLine;
  readonly crossReference: DetailLine | undefined;
  readonly form: DetailLine | undefined;
  /** One more than the limit at most. */
  readonly schedules: readonly ScheduleRecord[];
  readonly line: number;
  readonly lastLine: number;
}

function checkDates({ heading, paid }: Filing, findings: Findings): void {
  const { receivedOn } = returnHeader().fields;
  const [received, deposited] = [receivedOn.read(heading), payment().fields.depositDate.read(paid)];
  if (received === null || deposited === null || received <= deposited) return;
  const message = `The date received, ${received}, is after the deposit date, ${deposited}. Correct one of them.`;
  reporter(findings, heading)('received-date', receivedOn, message);
}

function checkFormType(
  { heading, paid }: Filing,
  { formTypes }: SalesSettings,
  findings: Findings,
): void {
  const [{ formType }, { transactionType, paymentType }] = [
    returnHeader().fields,
    payment().fields,
  ];
  if (formTypes.length === 0 || transactionType.raw(paid) !== '01') return;
  const form = formType.read(heading);
  const allowed = formTypes
    .filter((row) => BigInt(row.form) === form)
    .map((row) => row.paymentType);
  if (allowed.length === 0) {
    const message =
      "The form type is not in the agency's table. Correct it, or add it to the program's form types.";
    reporter(findings, heading)('form-type', formType, message);
  } else if (!allowed.includes(paymentType.raw(paid))) {
    const message = `Form type ${form} does not take this payment type. Write ${allowed.join(' or ')}.`;
    reporter(findings, paid)('form-payment', paymentType, message);
  }
}

const idIn = (line: DetailLine): string => keysOf(line.layout).taxpayerId.raw(line).toUpperCase();

function hasPeriod(line: DetailLine): boolean {
  const { periodStart, periodEnd } = keysOf(line.layout);
  const [start, end] = [periodStart.read(line), periodEnd.read(line)];
  return start !== null && end !== null && start < end;
}

/** Why it cannot be told whose filing this is, or for which period. */
function faultOf(filing: Filing, findings: Findings): Fault | null {
  const { heading, paid, crossReference, form, schedules } = filing;
  const [id, own] = [idIn(heading), keysOf(heading.layout)];
  if (!/^[A-Z\d]+ *$/.test(id) || /^0+ *$/.test(id)) {
    const detail =
      "Taxpayer ID names nobody. Write the EIN, or the agency's own number, from column 6.";
    reporter(findings, heading)('taxpayer-id', own.taxpayerId, detail);
    return { reason: 'unidentified', detail };
  }
  for (const line of [paid, crossReference, form, ...schedules]) {
    if (!line) continue;
    const { taxpayerId, periodStart, periodEnd } = keysOf(line.layout);
    // A period that is none has had its finding.
    if (!hasPeriod(line) || !hasPeriod(heading)) continue;
    // A payment and a void have room for the first nine characters only.
    const field = [
      !id.startsWith(idIn(line)) && taxpayerId,
      periodStart.raw(line) !== own.periodStart.raw(heading) && periodStart,
      periodEnd.raw(line) !== own.periodEnd.raw(heading) && periodEnd,
    ].find(Boolean);
    if (!field) continue;
    const detail = `${field.name} differs between the records of DLN ${filing.dln}. Check it against the paper return.`;
    reporter(findings, line)('keys-differ', field, detail);
    return { reason: 'conflicting-details', detail };
  }
  return null;
}

/** Nine digits are a TIN, which is never reported. Two more characters may tell one of its accounts. */
function namedBy(heading: DetailLine): Pick<Destination, 'taxpayerId' | 'tin'> {
  const id = idIn(heading).trim();
  const tin = /^\d{9}/.exec(id)?.[0] ?? null;
  return { taxpayerId: id === tin ? null : id, tin };
}

function checkHasForm({ form, paid, schedules, line }: Filing, findings: Findings): boolean {
  const { paymentType, isLoose } = payment().fields;
  const mayStandAlone = isLoose.read(paid) === '1' || ['02', '03'].includes(paymentType.raw(paid));
  if (form || (mayStandAlone && schedules.length === 0)) return true;
  const message =
    'The filing has no ST-100, so no return is filed. Send it, or mark a check that came alone as loose.';
  findings.add(rules['no-form'], problemOnLine(line, message));
  return false;
}

/**
 * A return travels with its money, into suspense too. One that cannot be read is rejected alone,
 * and its money still posts.
 */
export function itemsOf(filing: Filing, settings: SalesSettings, findings: Findings): Item[] {
  const { dln, heading, paid, form, line, lastLine } = filing;
  const { fields } = payment();
  checkDates(filing, findings);
  checkFormType(filing, settings, findings);
  const fault = faultOf(filing, findings);
  const isComplete = checkHasForm(filing, findings);
  const declared = form ? returnOf(filing, form, findings) : null;

  const [amount, submittedDate] = [
    fields.amount.read(paid),
    returnHeader().fields.postmark.read(heading),
  ];
  // Either has rejected the file.
  if (amount === null || submittedDate === null) return [];
  const shared = {
    ...{ line, lastLine, submittedDate, taxType: 'sales', taxTypeCode: settings.taxTypeCode },
    ...(fault?.reason === 'unidentified' ? { taxpayerId: null } : namedBy(heading)),
    periodEnd: returnHeader().fields.periodEnd.read(heading),
  };
  const refused: Item = { ...shared, kind: 'return', outcome: 'rejected', return: null };
  if (amount === 0n)
    return [declared && !fault ? { ...refused, outcome: 'accepted', return: declared } : refused];

  const money: Item = {
    ...{ ...shared, dln, amount, fault, return: declared },
    ...{ payerName: null, traceNumber: null, voucherNumber: null, billNumber: null },
    kind: 'payment',
    outcome: fault ? 'suspense' : 'accepted',
    method: methodOf(fields.method.raw(paid)),
    paymentType: fields.paymentType.raw(paid) === '01' ? 'return' : 'estimated',
    depositDate: fields.depositDate.read(paid) ?? undefined,
  };
  return isComplete && (declared || !form) ? [money] : [refused, money];
}

import { listOf, quote } from '@fisc/formats';
import type { Field, Findings, Line, RecordLayout } from '@fisc/formats';
import { isFigure } from './bank-file/field-types.js';
import { fileRules } from './bank-file/rules.js';
import { methodNames, paymentTypes, transactionTypes } from './codes.js';
import { payment, returnHeader, voided } from './records/filing.js';
import { schedule, st100 } from './records/forms.js';
import { keysOf } from './records/keys.js';
import { rules } from './rules.js';
import type { SalesSettings } from './settings.js';

// The edits that need one record alone.

export type Report = (rule: keyof typeof rules, field: Field<unknown>, message: string) => void;

export function reporter(findings: Findings, line: Line): Report {
  return (rule, field, message) => findings.add(rules[rule], field.problem(line, message));
}

/** The fields that a validation reads, and which therefore reject the file if they are unreadable. */
function controlsOf(layout: RecordLayout): readonly Field<unknown>[] {
  const { dln } = keysOf(layout);
  if (layout === voided()) return [dln, voided().fields.originalDln];
  const { receivedOn, postmark } = returnHeader().fields;
  if (layout === returnHeader()) return [dln, receivedOn, postmark];
  const { amount, originalDln, depositDate } = payment().fields;
  return layout === payment() ? [dln, amount, originalDln, depositDate] : [dln];
}

function checkFields(layout: RecordLayout, line: Line, findings: Findings): void {
  const { periodStart, periodEnd } = keysOf(layout);
  for (const field of layout.list) {
    const problem = field.check(line);
    if (!problem) continue;
    if (controlsOf(layout).includes(field)) findings.add(fileRules['control-field'], problem);
    else if (field === periodStart || field === periodEnd) findings.add(rules.period, problem);
    else
      findings.add(
        layout === st100() && isFigure(field.type) ? rules.figure : rules.field,
        problem,
      );
  }
}

/** Whether a field that its layout lets be empty is so. A faulty one has had its finding. */
export function isEmpty(field: Field<unknown>, line: Line): boolean {
  return /^[ 0]*$/.test(field.raw(line));
}

function checkPeriod(layout: RecordLayout, line: Line, report: Report): void {
  const { periodStart, periodEnd } = keysOf(layout);
  for (const field of [periodStart, periodEnd].filter((each) => isEmpty(each, line)))
    report('period', field, `${field.name} is blank. Write it as CCYY-MM-DD.`);
  const [start, end] = [periodStart.read(line), periodEnd.read(line)];
  if (start !== null && end !== null && start >= end)
    report(
      'period',
      periodStart,
      `The period begins on ${start} and ends on ${end}. It must begin before it ends.`,
    );
}

function checkPaymentCodes(line: Line, report: Report): void {
  const { fields } = payment();
  const codeIn = (rule: keyof typeof rules, field: Field<string>, table: object): string | null => {
    const [code, codes] = [field.raw(line), Object.keys(table)];
    if (codes.includes(code)) return code;
    report(rule, field, `${field.name} ${quote(code)} is not valid here. Write ${listOf(codes)}.`);
    return null;
  };
  const transaction = codeIn('transaction-type', fields.transactionType, transactionTypes);
  const type = codeIn('payment-type', fields.paymentType, paymentTypes);
  const method = codeIn('method', fields.method, methodNames);
  const amount = fields.amount.read(line);

  if (transaction && amount !== null && amount > 0n !== (transaction === '01')) {
    const message = `Transaction type ${transaction} comes ${amount > 0n ? 'with' : 'without'} money. Write 01 for a payment, and 05 where there is none.`;
    report('remit-amount', fields.transactionType, message);
  }
  if (type && method && (type === '00') !== (method === '07')) {
    const message = `Payment type ${type} comes with method ${method}. Type 00 and method 07, which mean no money, go only with each other.`;
    report('no-remit-method', fields.method, message);
  }
  if (type && transaction && (type === '00') !== (transaction === '05')) {
    const message = `Payment type ${type} comes with transaction type ${transaction}. Write 05 with type 00, and 01 with any other.`;
    report('no-remit-type', fields.paymentType, message);
  }
  if (fields.isLoose.read(line) === '1' && (transaction !== '01' || method !== '00'))
    report(
      'loose-check',
      fields.isLoose,
      'A loose check must have transaction type 01 and method 00. Correct those, or write 0.',
    );
}

function checkPayment(line: Line, findings: Findings, report: Report): void {
  const { depositDate, bankReceivedOn } = payment().fields;
  checkPaymentCodes(line, report);
  if (isEmpty(depositDate, line)) {
    const message =
      "Deposit date is blank. Write it as CCYY-MM-DD: with no money, the bank's process date.";
    findings.add(fileRules['control-field'], depositDate.problem(line, message));
  }
  if (isEmpty(bankReceivedOn, line))
    report('field', bankReceivedOn, `${bankReceivedOn.name} is blank. Write it as CCYY-MM-DD.`);
}

function checkPostmark(line: Line, report: Report): void {
  const { fields } = returnHeader();
  const [postmark, received] = [fields.postmark.read(line), fields.receivedOn.read(line)];
  if (postmark !== null && received !== null && postmark > received)
    report(
      'postmark',
      fields.postmark,
      `The postmark, ${postmark}, is after the date received, ${received}. Correct one of them.`,
    );
}

function checkVoid(line: Line, report: Report): void {
  const { voidedOn, taxpayerId, periodEnd } = voided().fields;
  if (isEmpty(voidedOn, line))
    report('void', voidedOn, 'The void has no date. Write the day on which it was voided.');
  const filled = [taxpayerId, periodEnd].find((field) => !isEmpty(field, line));
  if (filled)
    report(
      'void',
      filled,
      `${filled.name} is filled in a void. Leave it blank, or give the original DLN if this is a cross-reference.`,
    );
}

function wholeDollarFields(layout: RecordLayout): readonly Field<bigint>[] {
  const { taxableSales: sales, purchases: bought, tax } = schedule().fields;
  if (layout === schedule()) return [sales, bought, tax];
  const { grossSales, taxableSales, purchases, taxable1, tax1 } = st100().fields;
  return layout === st100() ? [grossSales, taxableSales, purchases, taxable1, tax1] : [];
}

/** A void record that names an original stands with the filing that replaced it. */
export function isPlainVoid(layout: RecordLayout | undefined, line: Line): boolean {
  return layout === voided() && isEmpty(voided().fields.originalDln, line);
}

export function checkTaxType(
  field: Field<string>,
  line: Line,
  code: string,
  findings: Findings,
): void {
  if (field.raw(line).toUpperCase() === code) return;
  const message = `Tax type ${quote(field.raw(line))} is not the agency's code for sales tax. Write ${code}.`;
  findings.add(rules['tax-type'], field.problem(line, message));
}

export function checkRecord(
  layout: RecordLayout,
  line: Line,
  settings: SalesSettings,
  findings: Findings,
): void {
  const report = reporter(findings, line);
  const { dln, taxType } = keysOf(layout);
  checkFields(layout, line, findings);
  checkTaxType(taxType, line, settings.taxTypeCode, findings);

  const original = [payment(), voided()].find((each) => each === layout)?.fields.originalDln;
  const cited = original?.read(line);
  if (original && cited && (isEmpty(dln, line) || cited === dln.read(line))) {
    report(
      'original-dln',
      original,
      `Original DLN ${cited} needs a new DLN beside it. Write the DLN that replaces it in the record's own DLN field.`,
    );
  } else if (isEmpty(dln, line)) {
    findings.add(
      fileRules['control-field'],
      dln.problem(line, 'DLN is blank. Only a zero transmission has none.'),
    );
  }

  if (isPlainVoid(layout, line)) return checkVoid(line, report);
  checkPeriod(layout, line, report);
  if (layout === payment()) checkPayment(line, findings, report);
  if (layout === returnHeader()) checkPostmark(line, report);
  for (const field of wholeDollarFields(layout)) {
    if ((field.read(line) ?? 0n) % 100n !== 0n)
      report(
        'whole-dollars',
        field,
        `${field.name} has cents, and is keyed in whole dollars. Check that it is not a hundredth of the true figure.`,
      );
  }
}

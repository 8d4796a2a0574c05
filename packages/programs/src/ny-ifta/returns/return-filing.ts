import {
  formatMoney,
  problemOnLine,
  type Field,
  type RecordLayout,
  type RecordLine,
} from '@fisc/formats';
import type { DeclaredReturn, Fault } from '../../items.js';
import { Filing } from '../shared/filing.js';
import { iftaCheckDigit, iftaTax, isUnknown, namedBy } from '../shared/license.js';
import type { Party } from '../shared/money.js';
import { keyedRules } from '../shared/rules.js';
import { figure } from '../shared/workings.js';
import { formLines, returnOf, showsOperation, workingsOf, type Form } from './form.js';
import { fuelSummary, payment, preparer, returnSummary, scheduleDetail } from './layouts.js';
import { recordLimit, rules } from './rules.js';

const main = returnSummary.fields;
const { license, checkDigit, periodEnd, received } = main;

// prettier-ignore
const forStaff = [
  [main.hasCorrespondence, 'A letter came with the return. Get it from the bank.'],
  [main.cancelsLicense,    'The carrier asks to cancel its license. Close the account if that is granted.'],
  [main.changesName,       'The carrier changed its name or ID on the return. Check the account against the paper.'],
  [main.lacksSignature,    'The return is not signed. Ask the carrier for a signature.'],
] as const;

function differsIn(a: RecordLine, b: RecordLine): Field<unknown> | undefined {
  return [license, periodEnd].find((field) => field.read(a) !== field.read(b));
}

/** A carrier's quarterly report, or a payment by itself. */
export class ReturnFiling extends Filing {
  readonly #records: RecordLine[] = [];
  #isTooLong = false;

  protected encloses(line: RecordLine): boolean {
    const isEnclosed = line.layout === payment && payment.fields.code.read(line) === 'E';
    const isAwaited = this.#records.length > 0 && this.payments.length === 0;
    return isEnclosed && isAwaited && !differsIn(line, this.first);
  }

  protected take(line: RecordLine): void {
    if (line.layout === payment) {
      this.checkFields(line, payment, [license, periodEnd, received]);
      const method = payment.fields.paymentType.read(line) === 'A' ? 'ach-credit' : 'check';
      this.pay(line, payment.fields, method, () => this.#partyOf(line, payment.fields.received));
    } else if (this.#records.length < recordLimit) this.#records.push(line);
    else this.#isTooLong = true;
  }

  protected declare(): { party: Party; return: DeclaredReturn | null } | undefined {
    const of = (layout: RecordLayout): RecordLine[] =>
      this.#records.filter((line) => line.layout === layout);
    const [summary, second] = of(returnSummary);
    const head = summary ?? this.#records[0];
    if (!head) return undefined;
    const party = this.#partyOf(head, received);
    if (this.#isTooLong) {
      const message = `The return has more than ${recordLimit} records. Check that several do not share its tracking number.`;
      this.refuse(rules['too-long'], problemOnLine(this.firstLine, message));
    }
    if (second) {
      const message = `Line ${head.number} is already the summary for this tracking number. Give each return its own.`;
      this.refuse(keyedRules.summary, problemOnLine(second.number, message));
    }
    if (!summary) this.lacksSummary('return');
    if (!summary || second || this.#isTooLong) return { party, return: null };
    const form = {
      summary,
      fuels: of(fuelSummary),
      details: of(scheduleDetail),
      preparers: of(preparer),
    };
    this.#check(form);
    return { party, return: returnOf(form) };
  }

  #check(form: Form): void {
    const { summary } = form;
    for (const line of this.#records) {
      const differs = differsIn(line, summary);
      if (differs) {
        const message = `${differs.name} is not that of the return's summary, on line ${summary.number}. Correct whichever is wrong.`;
        this.refuse(keyedRules.disagrees, differs.problem(line, message));
      }
      const edited = [license, periodEnd, received];
      // To read a faulty mark as "no" would file an amendment as an original.
      const figures = line === summary ? [...formLines, main.isAmended] : [];
      if (line.layout) this.checkFields(line, line.layout, edited, figures);
    }
    if (this.#records.every((line) => line.layout?.check(line).length === 0))
      for (const working of workingsOf(form)) this.checkFigure(working);
    this.#checkMarks(form);

    const paid = this.payments.reduce((sum, { amount }) => sum + amount, 0n);
    const remitted = figure(main.remitted, summary);
    if (remitted !== paid && !main.remitted.check(summary)) {
      const message = `The amount remitted is ${formatMoney(remitted)}, and ${formatMoney(paid)} came with the return. Only payment records post: ask the bank about the rest.`;
      this.note(rules.remitted, main.remitted.problem(summary, message));
    }
  }

  #checkMarks(form: Form): void {
    const { summary } = form;
    for (const [field, message] of forStaff)
      if (field.read(summary) === 'Y')
        this.note(rules['for-staff'], field.problem(summary, message));
    const refund = figure(main.refund, summary);
    if (refund !== 0n) {
      const message = `The carrier asks for a refund of ${formatMoney(refund)}. Request it on the period, if it is due.`;
      this.note(rules['for-staff'], main.refund.problem(summary, message));
    }
    if (main.hasNoOperation.read(summary) === 'Y' && showsOperation(form)) {
      const message =
        'The return is marked as of no operation, and reports miles or tax. Check it against the paper.';
      this.note(rules['no-operation'], main.hasNoOperation.problem(summary, message));
    }
  }

  #licenseFault(line: RecordLine): Fault | null {
    const id = license.read(line);
    if (id === null || isUnknown(id)) {
      const unread = license.problem(
        line,
        'The bank could not read a taxpayer ID. Find the carrier from the paper.',
      );
      return this.hold(rules['taxpayer-id'], 'unidentified', license.check(line) ?? unread);
    }
    if (checkDigit.isBlank(line)) {
      const message =
        'The check digit is blank, so the taxpayer ID is not verified. Key it from the form.';
      this.note(rules['no-check-digit'], checkDigit.problem(line, message));
      return null;
    }
    if (checkDigit.raw(line) === iftaCheckDigit(id)) return null;
    const message = `The check digit is not ${iftaCheckDigit(id)}, which the taxpayer ID gives. One of them is miskeyed.`;
    return this.hold(rules['check-digit'], 'unidentified', checkDigit.problem(line, message));
  }

  #partyOf(line: RecordLine, dateField: typeof received): Party {
    const periodFault = this.periodFault(line, periodEnd, 3);
    const faults = [this.#licenseFault(line), periodFault, this.trackingFault(line)];
    return {
      ...namedBy(license.read(line)),
      ...{ taxType: iftaTax.slug, taxTypeCode: null },
      periodEnd: periodFault ? null : periodEnd.read(line),
      submittedDate: this.receivedDate(line, dateField),
      fault: faults.find((fault) => fault !== null) ?? null,
    };
  }
}

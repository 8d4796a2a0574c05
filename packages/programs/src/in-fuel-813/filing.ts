import type { x12 } from '@fisc/formats';
import { fuelDestination } from '../fuel/index.js';
import type { DeclaredReturn, Destination, Grace, Item, ReturnItem } from '../items.js';
import type { SetReader } from '../x12/index.js';
import { eitherSupplierForm, forms } from './codes/forms.js';
import type { FilingsInFile } from './file.js';
import { readHeading } from './heading.js';
import { readPayment } from './payment.js';
import { checkActivity } from './reports/activity.js';
import { checkControlTotals, sumOf } from './reports/control-totals.js';
import { readCover } from './reports/cover.js';
import { declare } from './reports/declare.js';
import type { OpenReport } from './reports/open-report.js';
import { Reports, type Covered } from './reports/reports.js';
import { Schedule, type Section } from './schedules/schedule.js';
import { isSummary, Summary } from './schedules/summary.js';
import type { Values } from './values.js';

const daysToCorrect = 10;

/** One transaction set: a taxpayer's reports for a month, which stand or fall together. */
export class Filing implements SetReader {
  #reports: Reports | undefined;
  /** The schedule or summary whose FGS loops are coming. */
  #section: Section | undefined;

  constructor(
    private readonly values: Values,
    private readonly file: FilingsInFile,
  ) {}

  loop(loop: x12.Loop): void {
    const { parent } = loop;
    if (!parent) return;
    if (loop.is('FGS')) {
      (this.#section ??= this.#sectionOf(parent)).add(loop);
    } else if (loop.is('TFS*T2')) {
      const reports = this.#reportsOf(parent);
      reports.add(readCover(this.values, loop, reports.heading));
    } else {
      // Its FGS may be there and unreadable.
      if (!this.#section && loop.isSound) this.#sectionOf(loop).refuseEmpty();
      this.#section = undefined;
    }
  }

  end(root: x12.Loop): readonly Item[] {
    const { values, file } = this;
    const reports = this.#reportsOf(root);
    const covered = reports.close();
    this.#checkWhole(root, reports, covered);
    const closed = covered.flatMap((each) => declare(values, each, reports.heading));
    const isRepeat = file.refuseRepeat(values, reports.heading, closed);
    const returns = closed.map(({ report, declared }) => ({
      ...this.#returnItem(reports, report, declared),
      grace: isRepeat ? undefined : this.#graceOf(reports, report),
    }));
    const [first = this.#returnItem(reports), ...rest] = returns.sort((a, b) => a.line - b.line);
    const paid = returns.find(({ taxTypeCode }) => taxTypeCode === 'SDR') ?? first;
    return [first, ...this.#debitItems(root, covered, paid), ...rest];
  }

  #reportsOf(loop: x12.Loop): Reports {
    if (loop.parent) return this.#reportsOf(loop.parent);
    const { today } = this.file.context;
    return (this.#reports ??= new Reports(
      this.values,
      readHeading(this.values, loop, today),
      today,
    ));
  }

  #sectionOf(loop: x12.Loop): Section {
    return new (isSummary(loop) ? Summary : Schedule)(this.values, this.#reportsOf(loop), loop);
  }

  /** Where a part of the set is lost to another fault, these would only repeat it. */
  #checkWhole(root: x12.Loop, reports: Reports, covered: readonly Covered[]): void {
    const { values } = this;
    const netTotal = root.find('TIA*5001');
    values.gallons(netTotal);
    if (!values.set.isSound || reports.hasStrays) return;
    if (covered.length === 0) {
      const message = 'The filing has no report. Add a TFS T2 for a TOR, an SDR or a CCR.';
      return values.flag('no-report', root.first, 0, message);
    }
    for (const each of covered) checkActivity(values, each);
    checkControlTotals(values, netTotal, covered);
  }

  #returnItem({ heading }: Reports, report?: OpenReport, declared?: DeclaredReturn): ReturnItem {
    const { st, envelope, isRejected } = this.values.set;
    return {
      kind: 'return',
      // What rejects it may be anywhere in the set.
      line: report && !isRejected ? report.line : st.line,
      lastLine: envelope.lastLine,
      outcome: declared ? 'accepted' : 'rejected',
      ...fuelDestination({ ...heading, code: report ? forms[report.form].code : null }),
      // Without an ID, the TIN finds the account but is not reported.
      taxpayerId: heading.license,
      submittedDate: null,
      return: declared ?? null,
    };
  }

  /** A set that fails the syntax check is not received at all, so it has no date to keep. */
  #graceOf({ heading, hasStrays }: Reports, { form, terminal }: OpenReport): Grace | undefined {
    const { isTest, isSound, envelope } = this.values.set;
    const isReceived = isSound || envelope.faults.some(({ rule }) => rule.agencyCode);
    if (!isReceived || isTest || this.file.context.isTest) return undefined;
    const { code } = forms[form];
    const isInDoubt = hasStrays || !isSound || form === eitherSupplierForm;
    return {
      days: daysToCorrect,
      report: heading.filing === 'adds' ? `${code} amendment` : code,
      subject: code === 'SDR' && !isInDoubt ? form : terminal,
    };
  }

  #debitItems(root: x12.Loop, covered: readonly Covered[], paid: ReturnItem): Item[] {
    const { values, file } = this;
    const bpr = root.find('BPR');
    const totalDue = sumOf(covered, ({ cover }) => cover.dollars ?? 0n);
    const payment = bpr && readPayment(values, bpr, { totalDue, today: file.context.today });
    if (!payment) return [];
    const { taxpayerId, tin, taxType, taxTypeCode, periodEnd, lastLine } = paid;
    const destination: Destination = { taxpayerId, tin, taxType, taxTypeCode, periodEnd };
    const { line } = values.set.st;
    const returnLine = payment.outcome === 'accepted' ? paid.line : undefined;
    const item = { kind: 'debit_request', paymentType: 'return', line, lastLine } as const;
    return [{ ...item, ...destination, ...payment, returnLine }];
  }
}

import type { x12 } from '@fisc/formats';
import { fuelDestination } from '../fuel/index.js';
import type { Item, ReturnItem } from '../items.js';
import type { ReadContext } from '../program.js';
import { debitFor, readBpr, type Payment } from '../tax-813/index.js';
import type { SetReader } from '../x12/index.js';
import { licenseTypes } from './codes.js';
import { readHeading, type Heading } from './heading.js';
import { Report } from './report.js';
import { Schedule } from './schedule.js';
import type { Values } from './values.js';

interface Opened {
  readonly heading: Heading;
  /** Absent if the license type cannot be read, on which all the rules of a report depend. */
  readonly report: Report | undefined;
}

/** One transaction set: a license's report for a month, and any payment with it. */
export class Filing implements SetReader {
  #opened: Opened | undefined;
  /** The schedule whose loads are coming. */
  #schedule: Schedule | undefined;

  constructor(
    private readonly values: Values,
    private readonly context: ReadContext,
  ) {}

  loop(loop: x12.Loop): void {
    const { parent } = loop;
    if (!parent) return;
    if (parent.parent) {
      (this.#schedule ??= this.#scheduleOf(parent, parent.parent))?.add(loop);
      return;
    }
    // Its load may be there and unreadable.
    if (!this.#schedule && this.#scheduleOf(loop, parent) && loop.isSound) {
      const message = 'The schedule has no load. Add an FGS for each bill of lading, or remove it.';
      this.values.flag('no-load', loop.first, 0, message);
    }
    this.#schedule = undefined;
  }

  end(root: x12.Loop): readonly Item[] {
    const { heading, report } = this.#open(root);
    const declared = report?.close(root) ?? null;
    const { tin, taxType, taxTypeCode, periodEnd } = fuelDestination(heading);
    const item: ReturnItem = {
      kind: 'return',
      line: root.first.line,
      lastLine: this.values.set.envelope.lastLine,
      outcome: declared ? 'accepted' : 'rejected',
      // Without a license number, the TIN finds the account but is not reported.
      taxpayerId: heading.license,
      tin,
      taxType,
      taxTypeCode,
      periodEnd,
      submittedDate: null,
      return: declared,
    };
    const bpr = root.find('BPR');
    const payment = bpr && this.#paymentIn(bpr);
    return payment ? [item, debitFor(item, payment)] : [item];
  }

  #open(root: x12.Loop): Opened {
    if (this.#opened) return this.#opened;
    const { values, context } = this;
    const heading = readHeading(values, root, context.today);
    const type = licenseTypes.get(heading.code ?? '');
    const report = type && new Report(values, heading, type, root, context);
    return (this.#opened = { heading, report });
  }

  #scheduleOf(loop: x12.Loop, root: x12.Loop): Schedule | undefined {
    const { report } = this.#open(root);
    if (!report) return undefined;
    report.hasSchedules = true;
    return new Schedule(this.values, report, loop);
  }

  #paymentIn(bpr: x12.Segment): Payment | null {
    const payment = readBpr(this.values, bpr, { bankAt: 13 }, this.context.today);
    if (payment?.outcome !== 'accepted' || payment.bankAccount || !bpr.value(9)) return payment;
    // Some states have the payer's account there, and a filer who means that one must be told.
    const message =
      'The payment has a bank account in BPR09 alone. Give the one to debit in BPR12 to BPR15, or none to pay from the enrolled account.';
    this.values.flagAlone('payment', bpr, 9, message);
    return { ...payment, outcome: 'rejected' };
  }
}

import {
  formatMoney,
  maskLongNumbers,
  problemOnLine,
  type Field,
  type RecordLine,
} from '@fisc/formats';
import type { DeclaredReturn } from '../../items.js';
import { factsOf, wordsIn } from '../../mainframe/facts.js';
import { showDate } from '../../mainframe/field-types.js';
import type { ReturnPart } from '../../return-parts.js';
import { fuels } from '../shared/field-types.js';
import { Filing, type FilingContext } from '../shared/filing.js';
import type { Party } from '../shared/money.js';
import { keyedRules } from '../shared/rules.js';
import { figure, travelDetails } from '../shared/workings.js';
import { carrierData, feeSummary, payment } from './layouts.js';
import { accountOf, rules, transmittalFees } from './rules.js';

const [main, carrier] = [feeSummary.fields, carrierData.fields];

export interface Receiver {
  /** The agency's own jurisdiction, if it has said. */
  readonly jurisdiction: string | null;
  /** Takes the carriers' lines as they come, since there may be thousands. */
  readonly parts: ReturnPart[];
}

function differsIn(a: RecordLine, b: RecordLine): Field<unknown> | undefined {
  return [main.from, main.to, main.periodEnd].find((field) => field.read(a) !== field.read(b));
}

function carrierPart(line: RecordLine, returnLine: number): ReturnPart {
  const [quarter, deficient] = [carrier.quarter.read(line), figure(carrier.deficient, line)];
  const fuel = fuels[carrier.fuel.read(line) ?? ''];
  return {
    ...{ kind: 'schedule_line', returnLine, line: line.number, schedule: 'Carriers' },
    description: fuel ?? 'Fuel not given',
    reference: maskLongNumbers(wordsIn(carrier.license, line)) || null,
    amount: carrier.due.read(line),
    details: [
      ...(quarter ? [['Quarter ending', showDate(quarter)] as const] : []),
      ...travelDetails(carrier, line),
      ...(deficient ? [[carrier.deficient.name, formatMoney(deficient)] as const] : []),
    ],
  };
}

/** What another jurisdiction collected for this one in a month, or its payment by itself. */
export class TransmittalFiling extends Filing {
  #head: RecordLine | undefined;
  #summary: RecordLine | undefined;
  #due = 0n;
  #deficient = 0n;

  constructor(
    first: RecordLine,
    context: FilingContext,
    private readonly receiver: Receiver,
  ) {
    super(first, context);
  }

  protected encloses(line: RecordLine): boolean {
    const isEnclosed = line.layout === payment && payment.fields.code.read(line) === 'E';
    return isEnclosed && !!this.#head && this.payments.length === 0 && !differsIn(line, this.first);
  }

  protected take(line: RecordLine): void {
    const edited = [main.from, main.to, main.periodEnd, main.received];
    if (line.layout === payment) {
      this.checkFields(line, payment, edited);
      return this.pay(line, payment.fields, 'check', () => this.#partyOf(line, payment.fields));
    }
    const head = (this.#head ??= line);
    const differs = differsIn(line, head);
    if (differs) {
      const message = `${differs.name} is not that of line ${head.number}, which has this tracking number. Correct whichever is wrong.`;
      this.refuse(keyedRules.disagrees, differs.problem(line, message));
    }
    if (line.layout === carrierData) {
      this.checkFields(line, carrierData, edited);
      this.#due += figure(carrier.due, line);
      this.#deficient += figure(carrier.deficient, line);
      this.receiver.parts.push(carrierPart(line, this.firstLine));
    } else if (this.#summary) {
      const message = `Line ${this.#summary.number} is already the summary for this tracking number. Give each transmittal its own.`;
      this.refuse(keyedRules.summary, problemOnLine(line.number, message));
    } else {
      this.#summary = line;
      this.checkFields(line, feeSummary, edited, [main.sequence, main.total]);
    }
  }

  protected declare(): { party: Party; return: DeclaredReturn | null } | undefined {
    const line = this.#summary;
    if (!this.#head) return undefined;
    const party = this.#partyOf(line ?? this.#head, main);
    if (!line) {
      this.lacksSummary('transmittal');
      return { party, return: null };
    }
    // For most jurisdictions the bank keys no carrier's amount.
    if (this.#due !== 0n) {
      const gives = [this.#due, this.#due - this.#deficient] as const;
      this.checkFigure({ line, field: main.total, scale: 2, how: 'its carriers add up to', gives });
    }
    const taxDue = figure(main.total, line);
    return {
      party,
      return: {
        ...{ form: 'IFTA transmittal', taxDue, filing: 'original' },
        series: `Number ${Number(main.sequence.read(line))} to ${main.to.read(line) ?? 'an unknown jurisdiction'}`,
        lines: [{ number: '1', label: main.total.name, amount: taxDue }],
        facts: factsOf([main.tracking, main.to, main.sequence], line),
      },
    };
  }

  #partyOf(
    line: RecordLine,
    fields: Pick<typeof main, 'from' | 'to' | 'periodEnd' | 'received'>,
  ): Party {
    const { from, to, periodEnd, received } = fields;
    const [sender, sentTo, own] = [from.read(line), to.read(line), this.receiver.jurisdiction];
    const astray =
      sentTo && own && sentTo !== own
        ? to.problem(line, `This is for ${sentTo}, and the agency is ${own}. Pass it on.`)
        : undefined;
    const periodFault = this.periodFault(line, periodEnd, 1);
    const faults = [
      this.hold(rules.jurisdiction, 'unidentified', from.check(line) ?? to.check(line)),
      this.hold(rules['other-jurisdiction'], 'conflicting-details', astray),
      periodFault,
      this.trackingFault(line),
    ];
    return {
      ...{
        taxpayerId: sender && accountOf(sender),
        taxType: transmittalFees.slug,
        taxTypeCode: null,
      },
      periodEnd: periodFault ? null : periodEnd.read(line),
      submittedDate: this.receivedDate(line, received),
      fault: faults.find((fault) => fault !== null) ?? null,
    };
  }
}

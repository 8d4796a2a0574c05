import {
  Findings,
  formatMoney,
  isRoutingNumber,
  type Problem,
  type RecordLine,
  type RuleHeading,
} from '@fisc/formats';
import type { Item } from '../../items.js';
import { readRecords } from '../../mainframe/read-records.js';
import type { ReadBatch, ReadContext, ReadSummary, Source } from '../../program.js';
import { checkCount, checkTotal, Envelope, type Contents, type Frame } from '../shared/envelope.js';
import { totalRules } from '../shared/rules.js';
import { achFile, detail, footer, header } from './layouts.js';
import { rules, settings } from './rules.js';
import { firstSerial } from './serial.js';

const frame: Frame = {
  id: 'ny-ifta-ach',
  header,
  trailer: footer,
  createdOn: header.fields.createdOn,
};

const { serial, routingNumber, accountNumber, amount } = detail.fields;

class Debits implements Contents {
  readonly #firstLines = new Map<string, number>();
  #count = 0;
  #sum = 0n;
  #hasUnreadAmount = false;

  constructor(
    private readonly findings: Findings,
    private readonly lastSerial: number,
  ) {}

  readData(line: RecordLine): readonly Item[] {
    const unread = amount.check(line);
    if (unread) this.findings.add(totalRules.amount, unread);
    this.#hasUnreadAmount ||= unread !== undefined;
    this.#count += 1;
    this.#sum += amount.read(line) ?? 0n;
    const faults = [...this.#faultsOf(line)];
    for (const [rule, problem] of faults) this.findings.add(rule, problem);
    const outcome = faults.some(([{ level }]) => level === 'holds-item') ? 'rejected' : 'accepted';
    return [
      {
        kind: 'document',
        line: line.number,
        lastLine: line.number,
        outcome,
        amount: amount.read(line),
      },
    ];
  }

  readControl(line: RecordLine): void {
    if (line.layout !== footer) return;
    checkCount(this.findings, line, footer.fields.batches, 1);
    checkCount(this.findings, line, footer.fields.details, this.#count);
    checkTotal(this.findings, line, footer.fields.total, this.#hasUnreadAmount ? null : this.#sum);
  }

  totals(): ReadSummary['totals'] {
    return { records: this.#count, amount: formatMoney(this.#sum) };
  }

  *#faultsOf(line: RecordLine): Generator<[RuleHeading, Problem]> {
    for (const problem of detail.check(line))
      if (problem.column !== amount.column) yield [rules['debit-field'], problem];
    const routing = routingNumber.read(line);
    if (routing !== null && !isRoutingNumber(routing))
      yield [
        rules['bank-account'],
        routingNumber.problem(
          line,
          "The routing number's check digit is wrong. Confirm it with the carrier.",
        ),
      ];
    if (accountNumber.isBlank(line))
      yield [
        rules['bank-account'],
        accountNumber.problem(line, 'The account number is blank. Ask the carrier for it.'),
      ];
    if (amount.read(line) === 0n)
      yield [
        rules['zero-debit'],
        amount.problem(line, 'The debit is for nothing. Leave it out: this file has no prenotes.'),
      ];

    const number = serial.read(line);
    if (number === null) return;
    const earlier = this.#firstLines.get(number);
    if (earlier === undefined) this.#firstLines.set(number, line.number);
    else
      yield [
        rules['serial-repeated'],
        serial.problem(
          line,
          `Line ${earlier} has this serial number too. Give each debit its own.`,
        ),
      ];
    const ending = Number(number.slice(10));
    if (ending < firstSerial || ending > this.lastSerial)
      yield [
        rules['serial-range'],
        serial.problem(
          line,
          `The serial number ends in ${ending}. The bank expects ${firstSerial} to ${this.lastSerial}.`,
        ),
      ];
  }
}

export function readDebits(
  source: Source,
  context: ReadContext,
): AsyncGenerator<ReadBatch, ReadSummary> {
  const findings = new Findings();
  const debits = new Debits(findings, Number(settings.parse(context.settings).lastSerial));
  return readRecords(achFile(), source, new Envelope(frame, debits, findings, context.today));
}

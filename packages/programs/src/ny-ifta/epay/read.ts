import { Findings, formatMoney, quote } from '@fisc/formats';
import type { Field, IsoDate, Problem, RecordLine } from '@fisc/formats';
import type { Fault, FaultReason, Item } from '../../items.js';
import { readRecords } from '../../mainframe/read-records.js';
import type { ReadBatch, ReadContext, ReadSummary, Source } from '../../program.js';
import { checkCount, Envelope, type Contents, type Frame } from '../shared/envelope.js';
import { iftaTax, namedBy } from '../shared/license.js';
import { totalRules } from '../shared/rules.js';
import { detail, epayFile, header, trailer } from './layouts.js';
import { rules, settings } from './rules.js';

const frame: Frame = { id: 'ny-ifta-epay', header, trailer, createdOn: header.fields.createdOn };

const { serial, license, amount, city, yonkers, receiptDate, depositDate } = detail.fields;

class Payments implements Contents {
  /** Payments with one DLN would be taken for one remittance. */
  readonly #firstLines = new Map<string, number>();
  #count = 0;
  #sum = 0n;

  constructor(
    private readonly findings: Findings,
    private readonly agency: { readonly today: IsoDate; readonly bankName: string },
  ) {}

  readData(line: RecordLine, fileDate: IsoDate): readonly Item[] {
    this.#count += 1;
    const unread = amount.check(line);
    if (unread) this.findings.add(totalRules.amount, unread);
    const paid = amount.read(line);
    if (paid === null) return [];
    this.#sum += paid;
    const place = { line: line.number, lastLine: line.number };
    if (paid === 0n) {
      const message = 'The payment is for nothing. Ask the bank for its amount.';
      this.findings.add(rules['zero-payment'], amount.problem(line, message));
      return [{ kind: 'document', ...place, outcome: 'rejected', amount: null }];
    }
    const fault = this.#faultOf(line);
    const number = serial.read(line);
    const isFirst = number !== null && !this.#firstLines.has(number);
    if (isFirst) this.#firstLines.set(number, line.number);
    const deposited = this.#dateIn(depositDate, line) ?? fileDate;
    return [
      {
        ...{ kind: 'payment', ...place, outcome: fault ? 'suspense' : 'accepted', fault },
        ...{
          ...namedBy(license.read(line)),
          taxType: iftaTax.slug,
          taxTypeCode: null,
          periodEnd: null,
        },
        ...{ amount: paid, method: 'ach-debit', paymentType: 'return', depositDate: deposited },
        submittedDate: this.#dateIn(receiptDate, line) ?? deposited,
        ...{ dln: isFirst ? number : null, traceNumber: number, mayBeOwnDebit: isFirst },
        ...{ payerName: null, voucherNumber: null, billNumber: null, return: null },
      },
    ];
  }

  readControl(line: RecordLine): void {
    const field = (line.layout === header ? header : trailer).fields.bankName;
    const [name, expected] = [field.raw(line).trim(), this.agency.bankName];
    if (name.toUpperCase() !== expected.toUpperCase()) {
      const message = `Bank name ${quote(name)} is not ${quote(expected)}. Check who sent the file, or change the setting.`;
      this.findings.add(rules['bank-name'], field.problem(line, message));
    }
    if (line.layout === trailer)
      checkCount(this.findings, line, trailer.fields.details, this.#count);
  }

  totals(): ReadSummary['totals'] {
    return { records: this.#count, amount: formatMoney(this.#sum) };
  }

  #dateIn(field: Field<IsoDate>, line: RecordLine): IsoDate | null {
    const date = field.read(line);
    if (date === null || date <= this.agency.today) return date;
    const message = `${field.name} is after today, and is not used. Check it with the bank.`;
    this.findings.add(rules['future-date'], field.problem(line, message));
    return null;
  }

  #faultOf(line: RecordLine): Fault | null {
    const earlier = this.#firstLines.get(serial.read(line) ?? '');
    const local = [city, yonkers].find((field) => field.read(line));
    const isUnnamed = namedBy(license.read(line)).taxpayerId === null;
    const faults: [keyof typeof rules, FaultReason, Problem | undefined][] = [
      ['serial', 'conflicting-details', serial.check(line)],
      [
        'serial-repeated',
        'conflicting-details',
        earlier
          ? serial.problem(
              line,
              `Line ${earlier} has this serial number too. Ask the bank whether it collected both.`,
            )
          : undefined,
      ],
      [
        'taxpayer-id',
        'unidentified',
        isUnnamed
          ? (license.check(line) ??
            license.problem(line, 'The taxpayer ID names no carrier. Ask the bank who paid.'))
          : undefined,
      ],
      [
        'local-payment',
        'conflicting-details',
        local?.problem(
          line,
          `${local.name} is not zero, and IFTA has no such tax. Ask the bank what it collected.`,
        ),
      ],
    ];
    for (const problem of detail.check(line)) {
      if (![serial, license].some(({ column }) => column === problem.column))
        this.findings.add(rules.field, problem);
    }
    let fault: Fault | null = null;
    for (const [name, reason, problem] of faults) {
      if (!problem) continue;
      this.findings.add(rules[name], problem);
      fault ??= { reason, detail: problem.message };
    }
    return fault;
  }
}

export function readPayments(
  source: Source,
  context: ReadContext,
): AsyncGenerator<ReadBatch, ReadSummary> {
  const [findings, { today }] = [new Findings(), context];
  const payments = new Payments(findings, { today, ...settings.parse(context.settings) });
  return readRecords(epayFile(), source, new Envelope(frame, payments, findings, today));
}

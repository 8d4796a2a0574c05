import { Findings, formatMoney, problemOnLine, type RecordLine } from '@fisc/formats';
import type { Item } from '../../items.js';
import { showDate } from '../../mainframe/field-types.js';
import { readRecords } from '../../mainframe/read-records.js';
import type { ReadBatch, ReadContext, ReadSummary, Source } from '../../program.js';
import type { Enquiry } from '../../register.js';
import { Envelope, type Frame } from '../shared/envelope.js';
import { KeyedBatches, type KeyedFile } from '../shared/keyed-batch.js';
import { voided } from '../shared/keyed-layouts.js';
import { carrierData, feeSummary, header, payment, trailer, transmittalFile } from './layouts.js';
import { rules, settings } from './rules.js';
import { TransmittalFiling, type Receiver } from './transmittal-filing.js';

const frame: Frame = {
  id: 'ny-ifta-transmittal',
  header,
  trailer,
  createdOn: header.fields.createdOn,
};

function keyedFile(receiver: Receiver): KeyedFile {
  const counted = trailer.fields;
  return {
    ...{ header, trailer, payment },
    counts: [
      [counted.carriers, carrierData],
      [counted.summaries, feeSummary],
      [counted.payments, payment],
      [counted.voids, voided],
    ],
    open: (first, context) => new TransmittalFiling(first, context, receiver),
  };
}

/** What the file adds to one jurisdiction's month. */
interface Month {
  readonly line: number;
  readonly enquiry: Enquiry;
  fees: bigint;
  paid: bigint;
}

class Transmittals extends KeyedBatches {
  readonly #months = new Map<string, Month>();
  #hasEnded = false;

  constructor(
    findings: Findings,
    private readonly context: ReadContext,
    receiver: Receiver,
  ) {
    super(keyedFile(receiver), findings, context.today);
  }

  override readControl(line: RecordLine): void {
    super.readControl(line);
    if (line.layout !== trailer) return;
    this.checkLastTracking(line);
    this.#hasEnded = true;
  }

  /** A check may come anywhere in the file, so the months are set against the ledger at its end. */
  async ask(items: readonly Item[]): Promise<void> {
    const { register } = this.context;
    if (!register) return;
    for (const item of items) this.#add(item);
    if (!this.#hasEnded || this.#months.size === 0) return;
    const months = [...this.#months.values()];
    this.#months.clear();
    const standings = await register.standings(months.map(({ enquiry }) => enquiry));
    months.forEach(({ line, enquiry, ...added }, at) => {
      const standing = standings[at];
      if (!standing) return;
      const [fees, paid] = [standing.taxFiled + added.fees, standing.paid + added.paid];
      if (fees === paid) return;
      const message = `With what has posted, the transmittals of account ${enquiry.taxpayerId} for the month ending ${showDate(enquiry.periodEnd)} total ${formatMoney(fees)}, and its payments ${formatMoney(paid)}. Settle the difference with that jurisdiction.`;
      this.findings.add(rules.unsettled, problemOnLine(line, message));
    });
  }

  #add(item: Item): void {
    if ((item.kind !== 'payment' && item.kind !== 'return') || item.outcome !== 'accepted') return;
    const { line, taxpayerId, taxType, periodEnd } = item;
    if (!periodEnd) return;
    const key = `${taxpayerId} ${periodEnd}`;
    const month = this.#months.get(key) ?? {
      line,
      enquiry: { taxpayerId, taxType, periodEnd },
      fees: 0n,
      paid: 0n,
    };
    month.fees += item.return?.taxDue ?? 0n;
    month.paid += item.kind === 'payment' ? (item.amount ?? 0n) : 0n;
    this.#months.set(key, month);
  }
}

export async function* readTransmittals(
  source: Source,
  context: ReadContext,
): AsyncGenerator<ReadBatch, ReadSummary> {
  const findings = new Findings();
  const receiver: Receiver = { ...settings.parse(context.settings), parts: [] };
  const contents = new Transmittals(findings, context, receiver);
  const steps: AsyncIterator<ReadBatch, ReadSummary> = readRecords(
    transmittalFile(),
    source,
    new Envelope(frame, contents, findings, context.today),
  );
  try {
    for (;;) {
      const step = await steps.next();
      if (step.done) return step.value;
      yield { ...step.value, parts: receiver.parts.splice(0) };
    }
  } finally {
    await steps.return?.();
  }
}

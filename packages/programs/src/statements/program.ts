import {
  byPlace,
  Findings,
  formatMoney,
  notTextFinding,
  problemOnLine,
  quote,
} from '@fisc/formats';
import type {
  AccountDay,
  BankTransaction,
  Channel,
  StatementListener,
  StatementReader,
} from '@fisc/formats';
import { inBatches } from '../batches.js';
import type { Item } from '../items.js';
import type { Finding, Program, ReadBatch, ReadContext, ReadSummary, Source } from '../program.js';
import { settingsOf } from '../settings/schema.js';
import { readBulkWire } from './bulk.js';
import { dayItem, Days } from './days.js';
import { mentionsTxp } from './remarks.js';
import { readWire } from './wire.js';

export interface StatementSettings {
  /** For a bank whose codes are its own: how the money of each came. */
  readonly channels: Readonly<Record<string, Channel>>;
}

const settings = settingsOf<StatementSettings>({ channels: {} }, (zod) => ({
  channels: zod.record(zod.string().min(1).max(40), zod.enum(['ach', 'wire', 'book', 'other'])),
}));

const daysPerBatch = 100;

/** Takes the wires out of a statement, and totals its days. */
class Gatherer implements StatementListener<ReadBatch> {
  readonly findings = new Findings();
  readonly days = new Days();
  readonly channels: ReadonlyMap<string, Channel>;
  private transactions = 0;
  private wires = 0;
  private readonly items: Item[] = [];
  private readonly ofWires: Finding[] = [];

  constructor(private readonly context: ReadContext) {
    this.channels = new Map(Object.entries(settings.parse(context.settings).channels));
  }

  onTransaction(transaction: BankTransaction): Channel {
    const { direction, channel, remarks, line, code } = transaction;
    this.transactions += 1;
    // An ACH credit posts from the bank's NACHA file, and must not post twice.
    if (direction === 'debit' || channel === 'ach') return channel;
    if (channel !== 'wire' && !mentionsTxp(remarks) && !readBulkWire(transaction, this.context))
      return 'other';
    if (channel === 'other') {
      const message =
        `This credit has the text of a tax payment, but its code ${quote(code)} is not a wire's, so it does not post. ` +
        'If it is one, say so in the setting "channels".';
      this.findings.add(
        { code: 'statement.not-a-wire', level: 'warning' },
        problemOnLine(line, message),
      );
      return channel;
    }
    const [item, findings] = readWire(transaction, this.context);
    this.wires += 1;
    this.items.push(item);
    this.ofWires.push(...findings);
    return 'wire';
  }

  onDay(day: AccountDay): void {
    this.days.add(day);
  }

  takeBatch(): ReadBatch {
    const findings = [...this.findings.take(), ...this.ofWires.splice(0)].sort(byPlace);
    return { items: this.items.splice(0), findings };
  }

  totals(): ReadSummary['totals'] {
    const days = this.days.list();
    const sum = (name: 'credits' | 'debits'): string =>
      formatMoney(days.reduce((total, { totals }) => total + totals[name], 0n));
    const accounts = new Set(days.map(({ accountNumber }) => accountNumber)).size;
    const { transactions, wires } = this;
    return { accounts, transactions, wires, debits: sum('debits'), credits: sum('credits') };
  }
}

async function* readSteps(
  source: Source,
  gatherer: Gatherer,
  reader: StatementReader,
): AsyncGenerator<ReadBatch, ReadSummary> {
  const refusal = await notTextFinding(source);
  if (refusal) {
    yield { items: [], findings: [refusal] };
    return { rejected: true, totals: gatherer.totals(), identity: null };
  }
  const identity = yield* reader(source, gatherer.findings, gatherer);
  const days = gatherer.days.list();
  while (days.length > 0) yield { items: days.splice(0, daysPerBatch).map(dayItem), findings: [] };
  return { rejected: gatherer.findings.rejections > 0, totals: gatherer.totals(), identity };
}

/** What every program for a bank statement has alike. */
export function statementBasics(
  reader: StatementReader,
): Pick<Program, 'taxTypes' | 'settings' | 'read' | 'sampleLimit'> {
  return {
    taxTypes: [],
    settings,
    read: (source, context) => inBatches(readSteps(source, new Gatherer(context), reader)),
    sampleLimit: 1_000_000,
  };
}

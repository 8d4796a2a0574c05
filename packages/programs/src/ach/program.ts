import {
  formatMoney,
  nachaFromJson,
  nachaToJson,
  notNachaFinding,
  readNacha,
  type Batch,
  type Entry,
  type Findings,
  type Rule,
} from '@fisc/formats';
import { inBatches } from '../batches.js';
import type { Item } from '../items.js';
import type { ReadBatch, ReadContext, ReadSummary, Source } from '../program.js';

/** What every NACHA program has alike. Trace numbers run out after seven digits. */
export const achBasics = { toJson: nachaToJson, fromJson: nachaFromJson, sampleLimit: 9_999_999 };

export interface AchReading<Checked> {
  readonly findings: Findings;
  readonly batchRules?: readonly Rule<Batch>[];
  /** Runs the program's own rules on an entry. */
  readonly check: (entry: Entry) => Checked;
  readonly toItem: (checked: Checked) => Item;
}

async function* readSteps<Checked>(
  source: Source,
  { summary }: ReadContext,
  { findings, batchRules, check, toItem }: AchReading<Checked>,
): AsyncGenerator<ReadBatch, ReadSummary> {
  const refusal = await notNachaFinding(source);
  if (refusal) {
    yield { items: [], findings: [refusal] };
    return {
      rejected: true,
      totals: { entries: 0, debit: '0.00', credit: '0.00' },
      identity: null,
    };
  }
  const items: Item[] = [];
  const onEntry = (entry: Entry): void => {
    const checked = check(entry);
    if (!summary) items.push(toItem(checked));
  };
  const { tally, identity } = yield* readNacha(source, findings, {
    batchRules,
    onEntry,
    takeBatch: (): ReadBatch => ({ items: items.splice(0), findings: findings.take() }),
  });
  const [debit, credit] = [formatMoney(tally.debit), formatMoney(tally.credit)];
  const totals = { entries: tally.entries, debit, credit };
  return { rejected: findings.rejections > 0, totals, identity };
}

/** Reads a NACHA file for any program that makes one item of each entry. */
export function readAch<Checked>(
  source: Source,
  context: ReadContext,
  reading: AchReading<Checked>,
): AsyncGenerator<ReadBatch, ReadSummary> {
  return inBatches(readSteps(source, context, reading));
}

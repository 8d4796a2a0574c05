import {
  answerOf,
  firstLines,
  formatMoney,
  isFileHeader,
  readNachaLines,
  type RecordLine,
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
import { answerItem, answerRules, type AnswerRule } from './answers.js';

/** What every NACHA program has alike. Trace numbers run out after seven digits. */
export const achBasics = {
  toJson: nachaToJson,
  fromJson: nachaFromJson,
  sampleLimit: 9_999_999,
  returnAfterDays: 30,
};

const openings = new WeakMap<Source, readonly RecordLine[]>();

/** The first records of a NACHA file, or none of any other. Every ACH program asks, so they are kept. */
export async function openingLines(source: Source): Promise<readonly RecordLine[]> {
  const lines = openings.get(source) ?? (await firstLines(readNachaLines(source), 200));
  openings.set(source, lines);
  return lines[0] && isFileHeader(lines[0]) ? lines : [];
}

export interface AchReading<Checked> {
  readonly findings: Findings;
  readonly batchRules?: readonly Rule<Batch>[];
  /** For returns and change notices, which every program reads alike. */
  readonly answerRules?: readonly AnswerRule[];
  /** Runs the program's own rules on any other entry. */
  readonly check: (entry: Entry) => Checked;
  readonly toItem: (checked: Checked) => Item | Item[];
}

async function* readSteps<Checked>(
  source: Source,
  { summary, today }: ReadContext,
  {
    findings,
    batchRules,
    answerRules: forAnswers = answerRules,
    check,
    toItem,
  }: AchReading<Checked>,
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
    const answer = answerOf(entry);
    if (answer) {
      findings.check(forAnswers, answer);
      if (!summary) items.push(answerItem(answer, today));
      return;
    }
    const checked = check(entry);
    if (summary) return;
    const made = toItem(checked);
    if (Array.isArray(made)) items.push(...made);
    else items.push(made);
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

/** Reads a NACHA file for any program that makes items of its entries. */
export function readAch<Checked>(
  source: Source,
  context: ReadContext,
  reading: AchReading<Checked>,
): AsyncGenerator<ReadBatch, ReadSummary> {
  return inBatches(readSteps(source, context, reading));
}

import { txpSegments, type Entry, type Findings } from '@fisc/formats';
import { readAch } from '../ach/program.js';
import type { ReadBatch, ReadContext, ReadSummary, Source } from '../program.js';
import { readAddenda, type Addenda } from './addenda.js';
import { faultOf } from './holding-rule.js';
import { isNotice, toItem, toShare, type Judged } from './items.js';
import type { TxpRules } from './rules.js';
import type { Scheme } from './scheme.js';

/** What one reading needs. Its findings carry the agency's rule levels. */
export interface TxpReading {
  readonly scheme: Scheme;
  readonly rules: TxpRules;
  readonly findings: Findings;
}

/** An entry with several segments pays each, if together they come to its amount. */
function sharesOf(whole: Addenda, scheme: Scheme): Addenda[] | undefined {
  if (whole.segments.length < 2) return undefined;
  const shares = whole.segments.map((segment) =>
    readAddenda([segment], scheme, null, whole.paidOn),
  );
  let total = 0n;
  for (const { due } of shares) {
    if (due === null || due <= 0n) return undefined;
    total += due;
  }
  return total === whole.paid ? shares.map((share) => ({ ...share, paid: share.due })) : undefined;
}

function judgeOne(one: Judged, opening: Judged['fault'], { rules, findings }: TxpReading): Judged {
  const ofAddenda = faultOf(findings, rules.addenda, one.addenda);
  const ofEntry = faultOf(findings, rules.entry, one);
  const fault = opening ?? ofAddenda ?? ofEntry;
  return fault ? { ...one, fault } : one;
}

function judge(entry: Entry, reading: TxpReading): Judged | Judged[] {
  const { scheme, rules, findings } = reading;
  const paid = entry.purpose === 'prenote' ? null : entry.amount;
  const addenda = readAddenda(txpSegments(entry.addenda), scheme, paid, entry.batch.settlementDate);
  const read = { entry, addenda, fault: null };
  if (isNotice(entry)) return read;
  if (entry.direction === 'debit') {
    findings.check(rules.debit, entry);
    return read;
  }
  const opening = faultOf(findings, rules.opening, read);
  const shares = sharesOf(addenda, scheme);
  if (!shares) return judgeOne(read, opening, reading);
  return shares.map((share) => judgeOne({ ...read, addenda: share }, opening, reading));
}

/** Reads a NACHA file of tax payments under one agency's convention. */
export function readTxp(
  source: Source,
  context: ReadContext,
  reading: TxpReading,
): AsyncGenerator<ReadBatch, ReadSummary> {
  return readAch(source, context, {
    findings: reading.findings,
    batchRules: reading.rules.batch,
    check: (entry) => judge(entry, reading),
    toItem: (judged) =>
      Array.isArray(judged)
        ? judged.map((share) => toShare(share, reading.scheme, context.today))
        : toItem(judged, reading.scheme, context.today),
  });
}

import { txpSegments, type Entry, type Findings } from '@fisc/formats';
import { readAch } from '../ach/program.js';
import type { ReadBatch, ReadContext, ReadSummary, Source } from '../program.js';
import { readAddenda } from './addenda.js';
import { faultOf } from './holding-rule.js';
import { isNotice, toItem, type Judged } from './items.js';
import type { TxpRules } from './rules.js';
import type { Scheme } from './scheme.js';

/** What one reading needs. Its findings carry the agency's rule levels. */
export interface TxpReading {
  readonly scheme: Scheme;
  readonly rules: TxpRules;
  readonly findings: Findings;
}

function judge(entry: Entry, { scheme, rules, findings }: TxpReading): Judged {
  const paid = entry.purpose === 'prenote' ? null : entry.amount;
  const addenda = readAddenda(txpSegments(entry.addenda), scheme, paid, entry.batch.settlementDate);
  const read = { entry, addenda, fault: null };
  if (isNotice(entry)) return read;
  if (entry.direction === 'debit') {
    findings.check(rules.debit, entry);
    return read;
  }
  const first = faultOf(findings, rules.opening, read);
  const second = faultOf(findings, rules.addenda, addenda);
  const third = faultOf(findings, rules.entry, read);
  const fault = first ?? second ?? third;
  return fault ? { entry, addenda, fault } : read;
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
    toItem: (judged) => toItem(judged, reading.scheme, context.today),
  });
}

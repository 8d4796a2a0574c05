import { Findings, type RuleLevels } from '@fisc/formats';
import { readAch } from '../ach/program.js';
import type { Fault } from '../items.js';
import type { ReadBatch, ReadContext, ReadSummary, Source } from '../program.js';
import type { TxpConvention, TxpEntry } from './convention.js';
import { isNotice, toItem } from './items.js';
import { readTxpEntry } from './txp-entry.js';

function faultOf(read: TxpEntry, convention: TxpConvention, findings: Findings): Fault | null {
  if (isNotice(read.entry)) return null;
  if (read.entry.direction === 'debit') {
    findings.check(convention.debitRules, read.entry);
    return null;
  }
  const held = findings.check(convention.creditRules, read);
  if (!held) return null;
  return { reason: held.rule.reason ?? 'conflicting-details', detail: held.problem.message };
}

/** Reads a NACHA file of tax payments under one agency's convention. */
export function readTxp(
  source: Source,
  context: ReadContext,
  convention: TxpConvention,
  levels: RuleLevels,
): AsyncGenerator<ReadBatch, ReadSummary> {
  const findings = new Findings(levels);
  return readAch(source, context, {
    findings,
    batchRules: convention.batchRules,
    check(entry) {
      const read = readTxpEntry(entry, convention);
      return { read, fault: faultOf(read, convention, findings) };
    },
    toItem: ({ read, fault }) =>
      toItem(read, {
        fault,
        declared: convention.declaredReturn(read),
        submittedDate: read.entry.batch.settlementDate ?? context.today,
      }),
  });
}

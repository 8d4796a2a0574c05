import type { Batch, Entry, Rule } from '@fisc/formats';
import { addendaRules } from './addenda-rules.js';
import type { Addenda } from './addenda.js';
import { batchRules } from './batch-rules.js';
import { debitRules, entryRules, openingRules, type TxpEntry } from './entry-rules.js';
import type { TxpRule } from './holding-rule.js';
import type { Scheme } from './scheme.js';

export type TxpRules = {
  readonly batch: readonly Rule<Batch>[];
  readonly opening: readonly TxpRule<TxpEntry>[];
  readonly addenda: readonly TxpRule<Addenda>[];
  readonly entry: readonly TxpRule<TxpEntry>[];
  readonly debit: readonly Rule<Entry>[];
};

/** Only the rules that the convention calls for. */
export function rulesOf(scheme: Scheme): TxpRules {
  return {
    batch: batchRules(scheme),
    opening: openingRules(scheme),
    addenda: addendaRules(scheme),
    entry: entryRules(scheme),
    debit: debitRules(scheme),
  };
}

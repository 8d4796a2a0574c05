import { orRefusal, parseInput, todayOf, type Ledger, type Refusal } from '@fisc/ledger';
import { programFromConvention, type TriedAddenda } from '@fisc/programs';
import { z } from 'zod';
import { conventionDraft, conventionOf } from './draft.js';

const trial = z.object({
  convention: conventionDraft,
  addenda: z.string(),
  amount: z.bigint().nullish(),
});

export interface ConventionTrial extends TriedAddenda {
  /** The name of the tax type that the payment would post to. */
  readonly postsTo: string | null;
}

/** Reads a pasted addenda by a convention that need not be saved. */
export function tryConvention(
  ledger: Ledger,
  given: z.input<typeof trial>,
): Promise<ConventionTrial | Refusal> {
  return orRefusal(async () => {
    const { convention, addenda, amount } = parseInput(trial, given);
    const { txp, taxTypes } = programFromConvention(await conventionOf(ledger.db, convention));
    const tried = txp.tryAddenda(addenda, { amount, today: todayOf(ledger) });
    return { ...tried, postsTo: taxTypes.find(({ slug }) => slug === tried.taxType)?.name ?? null };
  });
}

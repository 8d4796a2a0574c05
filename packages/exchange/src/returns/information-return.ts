import type { InformationReturn } from '@fisc/db';
import type { LedgerComparison } from '@fisc/programs';
import { z } from 'zod';

const storedComparisons = z.array(
  z.object({
    label: z.string(),
    declared: z.coerce.bigint(),
    recorded: z.coerce.bigint(),
    agrees: z.boolean(),
  }),
);

export function storeComparisons(comparisons: readonly LedgerComparison[]): object[] {
  return comparisons.map((each) => ({
    ...each,
    declared: `${each.declared}`,
    recorded: `${each.recorded}`,
  }));
}

export function readComparisons({
  comparisons,
}: Pick<InformationReturn, 'comparisons'>): LedgerComparison[] {
  return storedComparisons.parse(comparisons);
}

/** `S` and ten digits, in a series apart from the tax returns'. */
export function informationReturnNumber(id: bigint): string {
  return `S${`${id}`.padStart(10, '0')}`;
}

import type { Register } from '../register.js';
import type { EndedSet } from '../x12/index.js';
import { rules } from './rules.js';

/**
 * Warns of a taxpayer ID that no account has, where the FEIN finds the account instead. If neither
 * does, the ledger says so.
 */
export async function checkTaxpayerIds(
  register: Register,
  sets: readonly EndedSet[],
): Promise<void> {
  const asked = sets.flatMap(({ set, items: [item] }) => {
    if (set.isRejected || item?.kind !== 'return') return [];
    const { taxpayerId, tin, taxType, periodEnd } = item;
    return taxpayerId && tin && periodEnd ? [{ set, taxpayerId, tin, taxType, periodEnd }] : [];
  });
  const standings = await register.standings(
    asked.flatMap(({ taxpayerId, tin, taxType, periodEnd }) => [
      { taxpayerId, taxType, periodEnd },
      { taxpayerId: null, tin, taxType, periodEnd },
    ]),
  );
  for (const [index, { set }] of asked.entries()) {
    if (standings[2 * index] || !standings[2 * index + 1]) continue;
    const message =
      "No account has the taxpayer ID in BTI10, so the filing goes to the FEIN's account. Check the ID.";
    set.add(rules['id-unregistered'], set.st.problem(0, message));
  }
}

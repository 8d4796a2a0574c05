import { motorFuel } from '../fuel/index.js';
import type { Register } from '../register.js';
import type { EndedSet } from '../x12/index.js';

/**
 * An agency may keep its carriers under motor fuel. A monthly account there is a dealer's, whose
 * month a quarter of no operation must not file.
 */
export async function findMotorFuelAccounts(
  register: Register,
  sets: readonly EndedSet[],
): Promise<void> {
  const asked = sets.flatMap((ended) => {
    const [item] = ended.items;
    if (item?.kind !== 'return' || ended.set.isRejected || !item.periodEnd) return [];
    return { ended, taxpayerId: item.taxpayerId, taxType: item.taxType, periodEnd: item.periodEnd };
  });
  const standings = await register.standings(
    asked.flatMap(({ taxpayerId, taxType, periodEnd }) => [
      { taxpayerId, taxType, periodEnd },
      { taxpayerId, taxType: motorFuel.slug, periodEnd },
    ]),
  );
  for (const [index, { ended }] of asked.entries()) {
    if (standings[2 * index] || standings[2 * index + 1]?.filingFrequency !== 'quarterly') continue;
    ended.items = ended.items.map((item) => ({ ...item, taxType: motorFuel.slug }));
  }
}

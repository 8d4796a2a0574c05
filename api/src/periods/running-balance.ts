import type { Entry } from '@fisc/db';
import { wasKnown, type SeenEntry } from '../entries/standing.js';
import { builder } from '../graphql/builder.js';
import type { Rows } from '../graphql/rows.js';

/** The balance after each entry, by its id, in the order in which they count. */
function balancesAfter(entries: readonly Entry[]): Map<bigint, bigint> {
  let balance = 0n;
  return new Map(
    entries
      .toSorted((a, b) => +a.submittedDate - +b.submittedDate || Number(a.id - b.id))
      .map(({ id, side, amount }) => [id, (balance += side === 'LIABILITY' ? amount : -amount)]),
  );
}

async function runningBalanceOf(rows: Rows, entry: SeenEntry): Promise<bigint> {
  const { id, periodId, knownBy } = entry;
  const all = await rows.all('Entry', 'periodId', periodId);
  const balances = rows.once(`balances of ${periodId} by ${knownBy?.getTime()}`, () =>
    balancesAfter(all.filter((each) => wasKnown(entry, each))),
  );
  const balance = balances.get(id);
  if (balance === undefined) throw new Error(`Entry ${id} is missing from its period.`);
  return balance;
}

builder.objectField('Entry', 'runningBalance', (t) =>
  t.field({
    type: 'Money',
    description:
      "Its period's balance after it, taking entries by their submitted dates and then as they were posted. Under `asOf` it leaves out what was not yet known.",
    resolve: (entry, _, { rows }) => runningBalanceOf(rows, entry),
  }),
);

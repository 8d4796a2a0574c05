import { changeProgramTable } from '@fisc/exchange';
import { addMonths } from '@fisc/ledger';
import type { DemoHands } from './hands.js';

const from = '2000-01-01';

/** Fills a program's tables with rows that have always held. */
export async function setTables(
  { today, act }: DemoHands,
  program: string,
  tables: Readonly<Record<string, readonly Record<string, string>[]>>,
): Promise<void> {
  for (const [setting, rows] of Object.entries(tables)) {
    const add = rows.map((row) => ({
      cells: Object.entries({ from, ...row }).map(([column, value]) => ({ column, value })),
    }));
    const change = { program, setting, effectiveFrom: from, add };
    await act(addMonths(today, -13), changeProgramTable, change, 'Made-up figures');
  }
}

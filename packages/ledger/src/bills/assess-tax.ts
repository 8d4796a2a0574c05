import { z } from 'zod';
import { command } from '../actions/command.js';
import * as input from '../actions/inputs.js';
import { showMoney } from '../money/cents.js';
import { addEntries } from '../periods/entries.js';
import { lockPeriod, showPeriod } from '../periods/period.js';

/** Tax that the agency finds to be owed beyond what was declared: a line item adjustment. */
export const assessTax = command({
  kind: 'assessTax',
  input: z.object({ periodId: input.id, amount: input.cents }),
  async run(books, { periodId, amount }) {
    const period = await lockPeriod(books, periodId);
    await addEntries(books, [{ periodId, type: 'ASSESSMENT', side: 'LIABILITY', amount }]);
    return {
      accountId: period.accountId,
      periodId,
      summary: [`Assesses ${showMoney(amount)} more tax for ${showPeriod(period)}.`],
    };
  },
});

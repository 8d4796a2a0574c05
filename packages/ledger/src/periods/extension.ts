import { fromDateColumn, toDateColumn } from '@fisc/db';
import { z } from 'zod';
import { lockAccount } from '../accounts/account.js';
import { command } from '../actions/command.js';
import * as input from '../actions/inputs.js';
import { Refusal } from '../actions/refusal.js';
import { showDate } from '../calendar/dates.js';
import { businessDayFrom } from '../calendar/due-date.js';
import { reassess } from '../penalties/reassess.js';
import { periodOn, showPeriod } from './period.js';

/** It names the period by a day in it, since an extension often comes before anything else does. */
export const grantExtension = command({
  kind: 'grantExtension',
  input: z.object({ accountId: input.id, periodEnd: input.date, extendedDueDate: input.date }),
  async run(books, { accountId, periodEnd, extendedDueDate }) {
    await lockAccount(books, accountId);
    const period = await periodOn(books, accountId, periodEnd);
    const dueDate = fromDateColumn(period.dueDate);
    if (extendedDueDate <= dueDate) {
      const message = `An extension must end after the due date, ${showDate(dueDate)}.`;
      throw new Refusal('INVALID_INPUT', message, 'extendedDueDate');
    }
    const extended = businessDayFrom(books.settings, extendedDueDate);
    await books.db.period.update({
      where: { id: period.id },
      data: { extendedDueDate: toDateColumn(extended) },
    });
    await reassess(books, [period.id]);
    return {
      accountId,
      periodId: period.id,
      summary: [`Extends the due date of ${showPeriod(period)} to ${showDate(extended)}.`],
    };
  },
});

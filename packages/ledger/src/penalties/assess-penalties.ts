import { fromDateColumn, toDateColumn } from '@fisc/db';
import { z } from 'zod';
import { command } from '../actions/command.js';
import * as input from '../actions/inputs.js';
import { Refusal } from '../actions/refusal.js';
import { showDate } from '../calendar/dates.js';
import { lockPeriod, showPeriod } from '../periods/period.js';
import { reassess } from './reassess.js';

export const assessPenalties = command({
  kind: 'assessPenalties',
  input: z.object({ periodId: input.id, through: input.date.nullish() }),
  async run(books, { periodId, ...given }) {
    const through = given.through ?? books.today;
    input.refuseIfFuture(books, through, 'through');
    const period = await lockPeriod(books, periodId);
    const before = fromDateColumn(period.assessedThrough);
    // Otherwise an earlier date would be a waiver that nobody approved.
    if (before && through < before) {
      throw new Refusal(
        'NOT_ALLOWED',
        `It is already assessed through ${showDate(before)}.`,
        'through',
      );
    }
    await books.db.period.update({
      where: { id: periodId },
      data: { assessedThrough: toDateColumn(through) },
    });
    await reassess(books, [periodId]);
    return {
      accountId: period.accountId,
      periodId,
      summary: [
        `Assesses penalty and interest on ${showPeriod(period)} through ${showDate(through)}.`,
      ],
    };
  },
});

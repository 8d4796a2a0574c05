import { command, input, showAccount } from '@fisc/ledger';
import { z } from 'zod';
import { showCount } from '../counts.js';
import { lockEnrolment, recordEvent } from './enrolment.js';

/** Debits that the bank already has still settle. */
export const endEnrolment = command({
  kind: 'endEnrolment',
  input: z.object({ accountId: input.id }),
  async run(books, { accountId }) {
    const { db, actionId } = books;
    const enrolment = await lockEnrolment(books, accountId);
    await db.enrolment.update({ where: { id: enrolment.id }, data: { status: 'ENDED' } });
    await recordEvent(books, enrolment, 'ENDED');
    const { count } = await db.debit.updateMany({
      where: { accountId, enrolmentId: enrolment.id, status: 'SCHEDULED' },
      data: { status: 'CANCELLED', cancellationId: actionId },
    });
    const summary = [
      `Ends the enrollment of ${showAccount(enrolment.account)}.`,
      ...(count > 0 ? [`Cancels ${showCount(count, 'scheduled debit')}.`] : []),
    ];
    return { accountId, enrolmentId: enrolment.id, summary };
  },
});

import { z } from 'zod';
import { command, type Outcome } from '../actions/command.js';
import * as input from '../actions/inputs.js';
import { found, Refusal } from '../actions/refusal.js';
import { authorsOfPerson } from '../actions/same-person.js';
import type { Books } from '../ledger.js';
import { addEntries } from '../periods/entries.js';
import { lockPeriod } from '../periods/period.js';
import { entriesFor, showConcession } from './concessions.js';

async function decide(books: Books, id: bigint, status: 'APPROVED' | 'DECLINED'): Promise<Outcome> {
  const { db, author, actionId } = books;
  const row = await db.approval.findFirst({ where: { id }, include: { request: true } });
  const approval = found(row, 'approval', 'approvalId');
  const period = await lockPeriod(books, approval.periodId);

  const { count } = await db.approval.updateMany({
    where: { id, status: 'WAITING' },
    data: { status, decisionId: actionId },
  });
  if (count === 0) throw new Refusal('ALREADY_DONE', 'This request has already been decided.');
  if (status === 'APPROVED') {
    if ((await authorsOfPerson(db, author.id)).has(approval.request.authorId)) {
      throw new Refusal('SAME_PERSON', 'You asked for this, so someone else must approve it.');
    }
    await addEntries(books, await entriesFor(books, period, approval));
  }
  const verb = status === 'APPROVED' ? 'Approves' : 'Declines';
  return {
    accountId: period.accountId,
    periodId: period.id,
    approvalId: id,
    summary: [
      `${verb} ${showConcession(approval, period)}, asked for by ${approval.request.authorName}.`,
    ],
  };
}

const decision = z.object({ approvalId: input.id });

export const approve = command({
  kind: 'approve',
  input: decision,
  run: (books, { approvalId }) => decide(books, approvalId, 'APPROVED'),
});

/** Whoever asked may decline too, to withdraw the request. */
export const decline = command({
  kind: 'decline',
  input: decision,
  run: (books, { approvalId }) => decide(books, approvalId, 'DECLINED'),
});

import { z } from 'zod';
import { lockAccount } from '../accounts/account.js';
import { command } from '../actions/command.js';
import * as input from '../actions/inputs.js';
import { Refusal } from '../actions/refusal.js';
import { showDate } from '../calendar/dates.js';
import { showMoney } from '../money/cents.js';
import { firstPosted, postClaims } from '../posting/post.js';

const filings = {
  ORIGINAL: { filing: 'original', what: 'an original return' },
  REPLACEMENT: { filing: 'replaces', what: 'an amended return, in place of what was filed,' },
  ADDITION: { filing: 'adds', what: 'an amended return, in addition to what was filed,' },
} as const;

const returnLine = z.object({
  number: input.text(20),
  label: input.text(200),
  amount: input.signedCents,
});

const scheduleLine = z.object({
  schedule: input.text(60),
  description: input.text(500),
  reference: input.text(100).nullish(),
  amount: input.signedCents.nullish(),
});

export const fileReturn = command({
  kind: 'fileReturn',
  input: z.object({
    accountId: input.id,
    periodEnd: input.date,
    kind: z.enum(['ORIGINAL', 'REPLACEMENT', 'ADDITION']),
    form: input.text(60),
    submittedDate: input.date,
    taxDue: input.signedCents,
    lines: z.array(returnLine).max(500).nullish(),
    scheduleLines: z.array(scheduleLine).max(5_000).nullish(),
  }),
  async run(books, { accountId, periodEnd, kind, form, submittedDate, taxDue, ...details }) {
    input.refuseIfFuture(books, submittedDate, 'submittedDate');
    await lockAccount(books, accountId);
    const { filing, what } = filings[kind];
    const declared = {
      form,
      taxDue,
      filing,
      lines: details.lines ?? [],
      schedule: details.scheduleLines ?? undefined,
    };
    const [remark] = await postClaims(books, [
      { accountId, periodEnd, submittedDate, return: declared },
    ]);
    if (remark) throw new Refusal('NOT_ALLOWED', remark.message, 'periodEnd');

    const returnId = await firstPosted(books, 'return');
    const { periodId } = await books.db.taxReturn.findFirstOrThrow({ where: { id: returnId } });
    const summary = `Files ${what} of ${showMoney(taxDue)} for the period ending ${showDate(periodEnd)}.`;
    return { accountId, periodId, returnId, summary: [summary] };
  },
});

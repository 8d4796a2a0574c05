import type { Cancellation } from '@fisc/db';
import { command, found, input, Refusal, type Books } from '@fisc/ledger';
import { cancellationLimits as limits, FormatError, misfitOf, mountainTime } from '@fisc/programs';
import { responseSet, writeErrorCode, type CancellationAnswer } from '@fisc/programs';
import { z } from 'zod';
import { lockPartnerHashes } from '../interchanges/partners.js';
import { replyToSet } from '../interchanges/send.js';
import { claimIfWaiting, headingOf, recordResponse } from './cancellations.js';
import { elementText, listUpTo } from './inputs.js';

const error = z
  .object({
    form: elementText(3).nullish(),
    field: elementText(8),
    code: elementText(3).length(3, 'An error code has three characters.'),
    message: elementText(limits.message),
  })
  .transform(({ form, field, code, message }) => ({
    code: writeErrorCode({ form: form ?? 'CTQ', field, code }),
    message,
  }));

async function send(
  books: Books,
  request: Cancellation,
  answer: CancellationAnswer,
): Promise<void> {
  const { transmissionId, line, transactionNumber } = request;
  try {
    const { file } = await replyToSet(books, {
      ...{ transmissionId, line, functionalId: 'CA', program: 'qwest-865' },
      set: responseSet(headingOf(request), answer, mountainTime(books.now)),
      fileName: `${transactionNumber.replace(/[^\w-]/g, '_')}.865`,
    });
    // So its sender finds it where the 997 is, as it would a BAD from the edits.
    await books.db.acknowledgment.create({
      data: { agencyId: books.agency.id, transmissionId, name: '865', fileId: file.id },
    });
  } catch (fault) {
    // The request came with delimiters of its sender's own, which its answer must use.
    if (fault instanceof FormatError) throw new Refusal('INVALID_INPUT', fault.message, 'errors');
    throw fault;
  }
}

function inWords({ kind, telephoneNumbers }: Cancellation, answer: CancellationAnswer): string {
  if (answer.response === 'BAD') return 'Nothing was canceled.';
  if (kind === 'APPOINTMENT') return 'The appointment was canceled.';
  const canceled = telephoneNumbers.filter((number) => !answer.notCanceled.includes(number));
  const rest = answer.notCanceled.join(', ');
  return `Canceled: ${canceled.join(', ')}.${rest && ` Not canceled: ${rest}.`}`;
}

export const answerCancellation = command({
  kind: 'answerCancellation',
  input: z.object({
    cancellationId: input.id,
    response: z.enum(['GOOD', 'BAD', 'MIXED']),
    notCanceled: listUpTo(limits.notCanceled, elementText(12)),
    errors: listUpTo(limits.errors, error),
  }),
  async run(books, { cancellationId, ...answer }) {
    const request = found(
      await books.db.cancellation.findFirst({ where: { id: cancellationId } }),
      'cancellation request',
      'cancellationId',
    );
    // Intake takes a partner's lock before a request's, so this does too.
    await lockPartnerHashes(books, [request.partnerHash]);
    if (!(await claimIfWaiting(books, request)))
      throw new Refusal('ALREADY_DONE', 'This request has already been answered.');
    const misfit = misfitOf(request, answer);
    if (misfit) throw new Refusal('INVALID_INPUT', misfit.message, misfit.field);

    const { transmissionId, transactionNumber, partner } = request;
    await send(books, request, answer);
    await recordResponse(books, answer, {
      ...{ cancellationId, transmissionId, transactionNumber },
      origin: 'MUTATION',
      author: books.author.name,
      respondedAt: books.now,
    });
    const sends = `Sends ${partner} a ${answer.response.toLowerCase()} answer to request ${transactionNumber}.`;
    return { cancellationId, summary: [sends, inWords(request, answer)] };
  },
});

import type { Interchange, SealedFile } from '@fisc/db';
import type { Books } from '@fisc/ledger';
import { interchangesIn } from '@fisc/programs';
import { sealedSource } from '../outbound/sealed-file.js';
import { markAnswered } from './mark.js';
import { storeInterchanges } from './rows.js';
import { expectsAnswer } from './status.js';

/** How long a partner has to acknowledge what it is sent. */
const patienceMs = 48 * 60 * 60 * 1000;

export interface Origin {
  /** The id of the program whose guide it follows. */
  readonly program?: string | null;
  /** The file that it answers. */
  readonly transmissionId?: bigint;
}

/** Records the interchanges of a file that Fisc wrote, if it is X12, by reading what was stored. */
export async function recordSent(
  books: Books,
  file: SealedFile,
  { program, transmissionId }: Origin = {},
): Promise<Interchange[]> {
  const summaries = await interchangesIn(sealedSource(books, file.id));
  if (summaries.length === 0) return [];
  const recorded = await storeInterchanges(
    books,
    summaries,
    ({ isAnswer }) => ({
      ...{ program, transmissionId, fileId: file.id },
      direction: 'SENT',
      exchangedAt: books.now,
      answerDueAt: isAnswer ? null : new Date(books.now.getTime() + patienceMs),
    }),
    (group) => ({ status: expectsAnswer(group) ? 'AWAITED' : 'NOT_EXPECTED' }),
  );
  if (transmissionId) for (const each of recorded) await markAnswered(books, each);
  return recorded.map(({ row }) => row);
}

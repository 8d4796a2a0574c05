import { command, found, input, Refusal, showDate, type Books } from '@fisc/ledger';
import { z } from 'zod';
import { showFile } from '../intake/repeat.js';
import { findingOf } from '../intake/tally.js';
import { concludeSide, readAgain, type FileOnRecord } from './side.js';

/** The caller holds the register alone, so no partner can be settling it. */
export async function waitingFile({ db }: Books, id: bigint): Promise<FileOnRecord> {
  const row = await db.transmission.findFirst({ where: { id }, include: { pairedFile: true } });
  const { pairedFile, ...transmission } = found(row, 'transmission', 'transmissionId');
  if (pairedFile?.status === 'WAITING') return { ...pairedFile, transmission };
  throw new Refusal('NOT_ALLOWED', `The file is not waiting. ${pairedFile?.message ?? ''}`.trim());
}

/** Rejects a file that waits, and tells its sender why. */
export const withdrawFile = command({
  kind: 'withdrawFile',
  input: z.object({ transmissionId: input.id }),
  changesRegister: true,
  async run(books, { transmissionId }) {
    const file = await waitingFile(books, transmissionId);
    const { reason } = await books.db.action.findFirstOrThrow({ where: { id: books.actionId } });
    const message = `The agency withdrew it on ${showDate(books.today)}: ${reason.replace(/\s+/g, ' ')}`;
    const side = await readAgain(books, file);
    side.tally.rejectAll(findingOf({ code: 'pair.withdrawn', message }));
    await concludeSide(books, side, { status: 'WITHDRAWN', message });
    return {
      summary: [
        `Withdraws ${showFile(books, file.transmission)}. Nothing in it posts, and its sender is told the reason.`,
      ],
    };
  },
});

import type { Cancellation, CancellationKind, CancellationResponse } from '@fisc/db';
import { lockName, type Books } from '@fisc/ledger';
import {
  cancelSelection,
  type CancellationAnswer,
  type CancellationError,
  type CancellationHeading,
} from '@fisc/programs';
import { z } from 'zod';

const kinds = new Map<string | null, CancellationKind>([
  ['B', 'TELEPHONE_NUMBERS'],
  ['D', 'APPOINTMENT'],
]);

export function kindOf({ type }: CancellationHeading): CancellationKind | null {
  return kinds.get(type) ?? null;
}

/** What an answer echoes of a request that passed its edits. */
export function headingOf(request: Cancellation): CancellationHeading {
  const { ccna, transactionNumber, pon, companyCode, kind } = request;
  const type = kind === 'APPOINTMENT' ? 'D' : 'B';
  return { ccna, transactionNumber, pon, companyCode, type, activity: cancelSelection };
}

/** Whether a request still waits. If so, no one else can answer it until the transaction ends. */
export async function claimIfWaiting({ db }: Books, { id }: Cancellation): Promise<boolean> {
  await lockName(db, `cancellation ${id}`);
  return (await db.cancellationResponse.count({ where: { cancellationId: id } })) === 0;
}

type Circumstances = Pick<
  CancellationResponse,
  'cancellationId' | 'transmissionId' | 'transactionNumber' | 'origin' | 'author' | 'respondedAt'
>;

export async function recordResponse(
  { db, agency }: Books,
  { response, notCanceled, errors }: CancellationAnswer,
  circumstances: Circumstances,
): Promise<void> {
  await db.cancellationResponse.create({
    data: {
      ...circumstances,
      agencyId: agency.id,
      result: response,
      notCanceled: [...notCanceled],
      errors: errors.map(({ code, message }) => ({ code, message })),
    },
  });
}

const storedErrors = z.array(z.object({ code: z.string(), message: z.string() }));

export function errorsOf({ errors }: CancellationResponse): CancellationError[] {
  return storedErrors.parse(errors);
}

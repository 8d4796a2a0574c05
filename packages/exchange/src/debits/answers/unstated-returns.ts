import { Prisma, type IsoDate } from '@fisc/db';
import {
  createClaimTable,
  inBatches,
  isBankingDay,
  postStagedClaims,
  rollForward,
  stageClaims,
} from '@fisc/ledger';
import type { Claim } from '@fisc/ledger';
import type { FileInHand } from '../../intake/stager.js';

interface Returned {
  readonly position: number;
  readonly line: number;
  readonly lastLine: number;
  readonly amount: bigint;
  readonly returnedOn: IsoDate;
}

const returned = Prisma.sql`
  SELECT position, line, last_line AS "lastLine", amount, returned_on::text AS "returnedOn"
  FROM answered WHERE returned_on IS NOT NULL AND amount > 0 ORDER BY position`;

const fault = {
  reason: 'UNMATCHED_DEBIT',
  detail: 'A debit that the bank returned, and whose payment staff had already reversed.',
} as const;

/**
 * A return that gives no amount takes back its whole entry. Its money is posted here, to suspense,
 * as its file would have posted it with one. Where the entry is unknown or came back before, there
 * is no money to speak of.
 */
export async function postUnstatedReturns({
  books,
  transmissionId,
  receivedDate,
}: FileInHand): Promise<void> {
  const { db } = books;
  const count = await db.$executeRaw`
    UPDATE answered
    SET amount = CASE WHEN result IN ('PAYMENT_REVERSED', 'NOT_APPLIED') THEN sent_amount ELSE 0 END
    WHERE amount IS NULL`;
  if (count === 0) return;
  const claimOf = ({ amount, returnedOn, ...place }: Returned): Claim => {
    const depositDate = rollForward(returnedOn, isBankingDay);
    const remittance = { method: 'ACH_DEBIT', depositDate } as const;
    const money = { amount: -amount, paymentType: 'RETURN', receivedDate, remittance } as const;
    return { ...place, transmissionId, submittedDate: depositDate, money, fault };
  };
  await createClaimTable(db);
  for await (const rows of inBatches<Returned>(db, returned))
    await stageClaims(db, rows.map(claimOf));
  // Any that stays in suspense gets its remark with the other answers.
  await postStagedClaims(books, () => undefined);
}

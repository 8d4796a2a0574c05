import type { Interchange, Prisma } from '@fisc/db';
import type { Books } from '@fisc/ledger';
import type { GroupResponse, InterchangeResponse } from '@fisc/programs';
import type { Recorded } from './rows.js';
import { combined, statusOfVerdict } from './status.js';

/** What an interchange can answer: that which went the other way, with the same partner. */
function answerableBy(answer: Interchange): Prisma.InterchangeWhereInput {
  const { direction, partnerHash, isTest, transmissionId } = answer;
  return direction === 'RECEIVED'
    ? { direction: 'SENT', partnerHash, isTest }
    : { direction: 'RECEIVED', partnerHash, transmissionId };
}

async function markGroup(
  { db }: Books,
  answer: Interchange,
  { functionalId, controlNumber, verdict, acceptedCount, codes }: GroupResponse,
): Promise<boolean> {
  // Where a file holds one number twice, its answers come in the same order.
  const unanswered = answer.direction === 'SENT' ? { answeredById: null } : {};
  const group = await db.interchangeGroup.findFirst({
    where: { functionalId, controlNumber, interchange: answerableBy(answer), ...unanswered },
    orderBy: { id: 'asc' },
  });
  if (!group) return false;
  const { id, interchangeId } = group;
  const said = { acceptedCount, codes: [...codes], answeredById: answer.id };
  await db.interchangeGroup.update({
    where: { id },
    data: { ...said, status: statusOfVerdict(verdict) },
  });
  const groups = await db.interchangeGroup.findMany({ where: { interchangeId } });
  await db.interchange.update({
    where: { id: interchangeId },
    data: { status: combined(groups.map(({ status }) => status)) },
  });
  return true;
}

/** A TA1 that accepts speaks only of the envelope, so the 997 is still awaited. */
async function markInterchange(
  { db }: Books,
  answer: Interchange,
  { controlNumber, isRejected, note }: InterchangeResponse,
): Promise<boolean> {
  const unanswered = answer.direction === 'SENT' ? { notedById: null } : {};
  const found = await db.interchange.findFirst({
    where: { controlNumber, ...answerableBy(answer), ...unanswered },
    orderBy: { id: 'asc' },
  });
  if (!found) return false;
  // A second copy is refused as a repeat, which takes nothing from the first one's 997.
  const rejects = isRejected && (found.status === 'AWAITED' || found.status === 'NOT_EXPECTED');
  await db.interchange.update({
    where: { id: found.id },
    data: { note, notedById: answer.id, ...(rejects && { status: 'REJECTED' }) },
  });
  if (rejects) {
    await db.interchangeGroup.updateMany({
      where: { interchangeId: found.id, status: 'AWAITED' },
      data: { status: 'REJECTED' },
    });
  }
  return true;
}

/** Marks what an interchange's TA1s and 997s answer, and gives those that answer nothing known. */
export async function markAnswered(
  books: Books,
  { row, summary }: Recorded,
): Promise<(GroupResponse | InterchangeResponse)[]> {
  const unmatched: (GroupResponse | InterchangeResponse)[] = [];
  for (const response of summary.interchangeResponses)
    if (!(await markInterchange(books, row, response))) unmatched.push(response);
  for (const response of summary.groupResponses)
    if (!(await markGroup(books, row, response))) unmatched.push(response);
  return unmatched;
}

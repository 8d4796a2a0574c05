import { toDateColumn, type Transmission } from '@fisc/db';
import type { Books } from '@fisc/ledger';
import type { InterchangeSummary, Report } from '@fisc/programs';
import type { Tally } from '../../intake/tally.js';

interface Outcome {
  readonly report: Report;
  readonly tally: Tally;
  readonly interchanges?: readonly InterchangeSummary[];
}

/** Warnings do not count against it. An empty file, or a 997, proves nothing. */
function isClean({ report, tally, interchanges }: Outcome): boolean {
  return (
    report.verdict === 'accepted' &&
    report.pairing?.status !== 'waiting' &&
    tally.itemCount > 0 &&
    tally.counts.accepted === tally.itemCount &&
    !interchanges?.every(({ isAnswer }) => isAnswer)
  );
}

/** Keeps what a checklist asks of a file, since a test leaves nothing in the ledger. */
export async function noteIfClean(
  { db, agency }: Books,
  { id: transmissionId, partnerId }: Transmission,
  outcome: Outcome,
): Promise<void> {
  const { program } = outcome.report;
  if (partnerId === null || program === null || !isClean(outcome)) return;
  const place = await db.partnerProgram.findFirst({
    where: { partnerId, program, stage: { in: ['TESTING', 'PARALLEL'] } },
  });
  if (!place) return;
  const returns = outcome.tally.receipts().filter(({ kind }) => kind === 'return');
  const periodEnds = [...new Set(returns.flatMap(({ periodEnd }) => periodEnd ?? []))].sort();
  await db.cleanFile.createMany({
    data: {
      ...{ agencyId: agency.id, transmissionId, partnerProgramId: place.id, stage: place.stage },
      periodEnds: periodEnds.map(toDateColumn),
    },
    skipDuplicates: true,
  });
}

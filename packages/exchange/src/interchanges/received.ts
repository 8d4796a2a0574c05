import type { AcknowledgmentStatus, Transmission } from '@fisc/db';
import type { Books } from '@fisc/ledger';
import type { GroupSummary, InterchangeSummary } from '@fisc/programs';
import type { AgencyProgram } from '../agencies/agency-programs.js';
import { findingOf, type Tally } from '../intake/tally.js';
import { numberHash } from './control-numbers.js';
import { markAnswered } from './mark.js';
import { lockPartners } from './partners.js';
import { storeInterchanges } from './rows.js';
import { expectsAnswer } from './status.js';

function statusOf(group: GroupSummary): AcknowledgmentStatus {
  if (!expectsAnswer(group)) return 'NOT_EXPECTED';
  if (group.acceptedCount === group.setCount) return 'ACCEPTED';
  return group.acceptedCount > 0 ? 'PARTLY_ACCEPTED' : 'REJECTED';
}

/** Records a file's interchanges. A rejected file uses up no number, and its 997s mark nothing. */
export async function recordReceived(
  books: Books,
  file: { transmission: Transmission; reader: AgencyProgram; tally: Tally },
  interchanges: readonly InterchangeSummary[],
): Promise<void> {
  const { transmission, tally } = file;
  const { program } = file.reader;
  const refusal = tally.isRejected ? ({ status: 'REJECTED', numberHash: null } as const) : {};
  await lockPartners(
    books,
    interchanges.map(({ sender }) => sender),
  );
  const recorded = await storeInterchanges(
    books,
    interchanges,
    (interchange) => ({
      direction: 'RECEIVED',
      transmissionId: transmission.id,
      program: program.id,
      exchangedAt: transmission.receivedAt,
      numberHash: numberHash(books, program, interchange),
      ...refusal,
    }),
    (group, interchange) => ({
      status: statusOf(group),
      numberHash: numberHash(books, program, interchange, group),
      ...refusal,
    }),
  );
  for (const each of tally.isRejected ? [] : recorded) {
    const findings = (await markAnswered(books, each)).map(({ line, controlNumber, ...rest }) => {
      const what = `${each.row.isTest ? 'test ' : ''}${'verdict' in rest ? 'group' : 'interchange'}`;
      const message = `This answers ${what} ${controlNumber}, but none with that number was sent to this partner. Check the control number, the sender's id and ISA15.`;
      return findingOf({ severity: 'warning', code: 'x12.answer-unmatched', line, message });
    });
    tally.findings.add(findings);
  }
}

import { toFinding, type Finding, type IsoDate } from '@fisc/formats';
import type { Register, Standing } from '../register.js';
import type { Detail } from './detail-edits.js';
import { isAboutEnrollment } from './file-types.js';
import { destinationOf } from './items.js';
import { rules } from './rules.js';

function findingOf({ type, row, taxCode }: Detail, standing: Standing | null): Finding | undefined {
  const isDelete = isAboutEnrollment(type) && row.values.action === 'D';
  // An enrollment is often deleted because its account has closed.
  if (!standing || !(standing.isOpen || isDelete)) {
    const message = `The taxpayer ID has no open account for tax type ${taxCode?.code}. Check both, or register the account.`;
    return toFinding(rules.account, row.problem('taxpayerId', message));
  }
  if (!isAboutEnrollment(type) || standing.isEnrolledForDebit !== isDelete) return undefined;
  const message = isDelete
    ? 'The account is still enrolled for debits. End its enrollment, or send it again as an add.'
    : 'The account is not enrolled for debits. Enroll it, or send a delete.';
  return toFinding(rules.enrollment, row.problem('action', message));
}

/** By line, what the agency's records say against some details. The ledger itself checks money. */
export async function checkAgainstRegister(
  details: readonly Detail[],
  register: Register | undefined,
  today: IsoDate,
): Promise<Map<number, Finding | undefined>> {
  const asked = details.filter(
    ({ type, row, taxCode }) =>
      (type === 'initiation' || isAboutEnrollment(type)) && taxCode && row.values.taxpayerId,
  );
  if (!register || asked.length === 0) return new Map();
  const standings = await register.standings(
    asked.map((each) => ({ ...destinationOf(each), periodEnd: today })),
  );
  return new Map(asked.map((each, at) => [each.row.line, findingOf(each, standings[at] ?? null)]));
}

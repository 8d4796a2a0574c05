import { Prisma } from '@fisc/db';
import type { Books } from '@fisc/ledger';

/** Of an enrollment's notices in one file, the last to speak of a detail holds. */
function latest(column: string): Prisma.Sql {
  return Prisma.raw(`coalesce(
    (array_agg(a.${column} ORDER BY position DESC) FILTER (WHERE a.${column} IS NOT NULL))[1],
    b.${column}) AS ${column}`);
}

const corrected = [
  'routing_number',
  'bank_account_sealed',
  'bank_account_hash',
  'bank_account_last_four',
  'type',
];

/** The bank vouches for its own correction, so no prenote holds up the scheduled debits. */
export async function applyChangeNotices({ db, agency, actionId }: Books): Promise<void> {
  const columns = Prisma.raw(corrected.join());
  await db.$executeRaw`
    WITH correction AS MATERIALIZED (
      SELECT nextval('bank_account_id_seq') AS new_id, e.id AS enrolment_id, e.account_id,
        array_agg(a.id) AS answer_ids, ${Prisma.join(corrected.map(latest))},
        b.holder_type, b.holder_name, coalesce(b.given_as_id, b.id) AS given_as_id
      FROM answered a
      JOIN enrolment e ON e.id = a.enrolment_id
      JOIN bank_account b ON b.id = e.bank_account_id
      WHERE result = 'ACCOUNT_CORRECTED' GROUP BY e.id, b.id
    ), bank_accounts AS (
      INSERT INTO bank_account (id, agency_id, ${columns}, holder_type, holder_name, given_as_id)
      SELECT new_id, ${agency.id}, ${columns}, holder_type, holder_name, given_as_id FROM correction
    ), enrolments AS (
      UPDATE enrolment SET bank_account_id = new_id FROM correction WHERE id = enrolment_id
    ), events AS (
      INSERT INTO enrolment_event (agency_id, enrolment_id, kind, bank_account_id, answer_id, action_id)
      SELECT ${agency.id}, enrolment_id, 'CORRECTED_BY_BANK', new_id, answer_id, ${actionId}
      FROM correction, unnest(answer_ids) answer_id ORDER BY answer_id
    )
    UPDATE debit d SET bank_account_id = new_id FROM correction c
    WHERE d.account_id = c.account_id AND d.enrolment_id = c.enrolment_id AND d.status = 'SCHEDULED'`;
}

import { Prisma, type IsoDate } from '@fisc/db';
import { addDays, momentOf, type Ledger } from '@fisc/ledger';
import { writeFile, type Sink } from './write-file.js';

const { sql } = Prisma;

/** The bank account of the enrollment `e` just before a moment, and whether it could be debited. */
function stateBefore(moment: Date): Prisma.Sql {
  return sql`(
    SELECT (array_agg(bank_account_id ORDER BY v.id DESC))[1] AS bank_account_id,
      coalesce(max(v.id) FILTER (WHERE v.kind IN ('ENROLLED', 'BANK_ACCOUNT_CHANGED')), 0)
        > coalesce(max(v.id) FILTER (WHERE v.kind IN ('STOPPED_BY_BANK', 'ENDED')), 0) AS is_live
    FROM enrolment_event v JOIN action ON action.id = v.action_id
    WHERE v.enrolment_id = e.id AND performed_at < ${moment})`;
}

function changesBetween(agencyId: number, start: Date, end: Date): Prisma.Sql {
  return sql`
    SELECT e.account_id, later.bank_account_id, e.id AS place, NULL::text AS tax_type_code,
      NULL::text AS payment_type, json_build_object('action',
        CASE WHEN NOT earlier.is_live THEN 'A' WHEN later.is_live THEN 'C' ELSE 'D' END) AS own
    FROM enrolment e, LATERAL ${stateBefore(start)} earlier, LATERAL ${stateBefore(end)} later
    WHERE e.agency_id = ${agencyId} AND (earlier.is_live <> later.is_live
      OR later.is_live AND earlier.bank_account_id <> later.bank_account_id)`;
}

/**
 * Writes how the enrollments stood at the end of a day against its start: an add, a change or a
 * delete for each that differs. With `all`, each that stood at its end is an add.
 */
export function writeEnrollments(
  ledger: Ledger,
  { day, all = false }: { day: IsoDate; all?: boolean },
  sink: Sink,
): Promise<void> {
  const { id, timeZone } = ledger.agency;
  const start = all ? new Date(0) : momentOf(`${day}T00:00`, timeZone);
  const entries = changesBetween(id, start, momentOf(`${addDays(day, 1)}T00:00`, timeZone));
  return writeFile(ledger, { type: 'enrollment', createdAt: ledger.clock(), entries }, sink);
}

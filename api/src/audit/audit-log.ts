import { Prisma, type AuditKind, type Database } from '@fisc/db';
import { currentAddress, systemClock, type Author, type Clock } from '@fisc/ledger';
import type { Lead, Subjects } from './subjects.js';

/** A user, a key's holder, or anyone else whom an agency has admitted. */
export interface Actor extends Author {
  readonly agencyId: number;
}

export type Happenings = Partial<Record<AuditKind, Subjects>>;

/** For so long, seeing the same again adds no line. */
const sameViewMs = 5 * 60 * 1000;

/** One row, with the accounts and files that the subjects lead to. A preview's ids lead nowhere. */
function concerned(subjects: Subjects): Prisma.Sql {
  const ids = (lead: Lead): Prisma.Sql => Prisma.sql`${subjects.idsOf(lead)}::bigint[]`;
  return Prisma.sql`
    WITH exported AS (SELECT id FROM locality_export WHERE file_id = ANY (${ids('sealedFileId')})),
    returns AS (
      SELECT unnest(${ids('returnId')}) AS id
      UNION SELECT return_id FROM locality_line WHERE export_id = ANY (ARRAY(TABLE exported))
      UNION SELECT line.return_id FROM locality_share share JOIN locality_line line ON line.id = line_id
        WHERE share.export_id = ANY (ARRAY(TABLE exported))),
    periods AS (
      SELECT unnest(${ids('periodId')}) AS id
      UNION SELECT period_id FROM tax_return WHERE id = ANY (ARRAY(TABLE returns))
      UNION SELECT period_id FROM bill WHERE id = ANY (${ids('billId')})
      UNION SELECT period_id FROM payment WHERE remittance_id = ANY (${ids('remittanceId')})),
    enrolments AS (
      SELECT unnest(${ids('enrolmentId')}) AS id
      UNION SELECT enrolment_id FROM enrolment_event WHERE bank_account_id = ANY (${ids('bankAccountId')})
      UNION SELECT enrolment_id FROM enrolment_event WHERE file_id = ANY (${ids('outboundFileId')}))
    SELECT
      ARRAY(
        SELECT id FROM account WHERE id = ANY (${ids('accountId')})
        UNION SELECT account_id FROM period WHERE id = ANY (ARRAY(TABLE periods))
        UNION SELECT account_id FROM enrolment WHERE id = ANY (ARRAY(TABLE enrolments))
        UNION SELECT account_id FROM debit WHERE bank_account_id = ANY (${ids('bankAccountId')})
        UNION SELECT account_id FROM debit WHERE file_id = ANY (${ids('outboundFileId')})
        ORDER BY 1) AS account_ids,
      ARRAY(SELECT unnest(${ids('customerId')}) ORDER BY 1) AS customer_ids,
      ARRAY(
        SELECT id FROM remittance WHERE id = ANY (${ids('remittanceId')})
        UNION SELECT remittance_id FROM suspense_item WHERE return_file_id = ANY (${ids('outboundFileId')})
        ORDER BY 1) AS remittance_ids,
      ARRAY(
        SELECT unnest(${ids('transmissionId')})
        UNION SELECT transmission_id FROM acknowledgment WHERE file_id = ANY (${ids('sealedFileId')})
        UNION SELECT transmission_id FROM interchange
          WHERE file_id = ANY (${ids('sealedFileId')}) AND transmission_id IS NOT NULL
        ORDER BY 1) AS transmission_ids`;
}

/**
 * Writes what no trigger can: views, reveals, sign-ins and changes that are not actions. It uses
 * the database itself, since a caller's own ledger may be narrowed.
 */
export class AuditLog {
  constructor(
    private readonly database: Database,
    private readonly clock: Clock = systemClock,
  ) {}

  /** One statement for all of a request. If it throws, what was to be shown must be withheld. */
  async record(actor: Actor, happenings: Happenings): Promise<void> {
    const lines = Object.entries(happenings)
      .filter(([, subjects]) => subjects.topics.size > 0)
      .map(([kind, subjects]) => this.#line(actor, kind as AuditKind, subjects));
    if (lines.length === 0) return;
    await this.database.prisma.$executeRaw`
      INSERT INTO audit_event (agency_id, kind, occurred_at, actor_id, actor_name, address, topics,
        account_ids, customer_ids, remittance_ids, transmission_ids)
      ${Prisma.join(lines, ' UNION ALL ')}`;
  }

  #line({ agencyId, id, name }: Actor, kind: AuditKind, subjects: Subjects): Prisma.Sql {
    const now = this.clock();
    const address = Prisma.sql`${currentAddress() ?? null}::text`;
    const topics = Prisma.sql`${[...subjects.topics]}::text[]`;
    // The accounts must be the very same: opening one is more than having seen it in a list.
    const unlessRepeated = Prisma.sql`
      WHERE NOT EXISTS (
        SELECT FROM audit_event seen
        WHERE actor_id = ${id} AND kind = 'VIEW' AND address IS NOT DISTINCT FROM ${address}
          AND occurred_at BETWEEN ${new Date(now.getTime() - sameViewMs)} AND ${now}
          AND topics @> ${topics} AND seen.account_ids = whom.account_ids
          AND seen.customer_ids @> whom.customer_ids AND seen.remittance_ids @> whom.remittance_ids
          AND seen.transmission_ids @> whom.transmission_ids)`;
    return Prisma.sql`
      SELECT ${agencyId}::int, ${kind}::audit_kind, ${now}::timestamptz, ${id}::text, ${name}::text,
        ${address}, ${topics}, whom.*
      FROM (${concerned(subjects)}) whom
      ${kind === 'VIEW' ? unlessRepeated : Prisma.empty}`;
  }
}

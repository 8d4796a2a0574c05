import { Prisma, type AuditKind, type Database } from '@fisc/db';
import { currentAddress, systemClock, type Author, type Clock } from '@fisc/ledger';
import { concerned } from './concerned.js';
import type { Subjects } from './subjects.js';

/** A user, a key's holder, or anyone else whom an agency has admitted. */
export interface Actor extends Author {
  readonly agencyId: number;
}

export type Happenings = Partial<Record<AuditKind, Subjects>>;

/** For so long, seeing the same again adds no line. */
const sameViewMs = 5 * 60 * 1000;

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

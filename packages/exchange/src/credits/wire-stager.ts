import { Prisma, type IsoDate } from '@fisc/db';
import { addDays, businessDayFrom, inBatches, keepAs, momentOf } from '@fisc/ledger';
import type { Remark, RemarkListener } from '@fisc/ledger';
import type { PaymentItem } from '@fisc/programs';
import type { PlacedItem } from '../intake/stager.js';
import { TableStager, type Row } from '../intake/table-stager.js';

const { sql } = Prisma;

/**
 * A bank reports one wire in its notice, in its reports during the day, and again in its statement.
 * Where either report has no reference, sameness cannot be told, and a clerk must look.
 */
function withEarlier(agencyId: number): Prisma.Sql {
  return sql`
    SELECT w.*, earlier.dln, coalesce(earlier.trace_number = w.reference, false) AS is_known,
      w.reference IS NOT NULL AND row_number() OVER (
        PARTITION BY w.reference, w.amount, w.value_date ORDER BY position) > 1 AS is_twice
    FROM wire w LEFT JOIN LATERAL (
      SELECT dln, trace_number FROM remittance r
      WHERE agency_id = ${agencyId} AND method = 'WIRE' AND r.amount = w.amount
        AND deposit_date = w.value_date
        AND coalesce(trace_number = w.reference, status = 'ACTIVE')
      ORDER BY trace_number = w.reference DESC NULLS LAST LIMIT 1
    ) earlier ON true`;
}

const remarks = sql`
  SELECT position, line, 'rejected' AS outcome, 'warning' AS severity, 'wire.repeat' AS code,
    'This wire was reported before' || coalesce(', and has DLN ' || dln, '')
      || '. It is not posted again.' AS message
  FROM judged WHERE is_known OR is_twice
  UNION ALL
  SELECT position, line, 'suspense', 'error', 'wire.possible-repeat', doubt || ' The money is in suspense.'
  FROM judged WHERE doubt IS NOT NULL
  UNION ALL
  SELECT position, line, 'accepted', 'warning', 'wire.cut-off', CASE
    WHEN lacks_cut_off THEN 'No cut-off for wires is set, so this one counts as paid on its value date. An admin can set one under Settings.'
    ELSE format('The wire came after the cut-off, so it counts as paid on %s.', to_char(paid_on, 'MM/DD/YYYY'))
  END
  FROM judged WHERE NOT (is_known OR is_twice) AND (lacks_cut_off OR paid_on > value_date)`;

/** Amends the claims of a statement's wires before they post: repeats go, and late ones are dated. */
export class WireStager extends TableStager {
  protected override readonly isExclusive = true;
  protected readonly table = 'wire';
  protected readonly columns = `position int, line int, reference text, amount bigint,
    value_date date, paid_on date, lacks_cut_off boolean`;

  protected rowOf({ item, position }: PlacedItem): Row | undefined {
    // One that staff list with a DLN is told from its repeats by that.
    if (item.kind !== 'payment' || item.method !== 'wire' || item.dln) return undefined;
    const paidOn = this.#paidOn(item);
    return {
      position,
      line: item.line,
      reference: item.traceNumber,
      amount: item.amount?.toString(),
      value_date: item.submittedDate,
      paid_on: paidOn ?? item.submittedDate,
      lacks_cut_off: paidOn === undefined,
    };
  }

  protected async postRows(listen: RemarkListener): Promise<void> {
    const { db, agency } = this.file.books;
    await keepAs(
      db,
      'judged',
      sql`SELECT *, CASE WHEN dln IS NOT NULL AND NOT (is_known OR is_twice) THEN format(
            'A wire of this amount on this day already has DLN %s. If this is the same one, reverse this remittance.',
            dln) END AS doubt
          FROM (${withEarlier(agency.id)}) w`,
    );
    await db.$executeRaw`
      DELETE FROM claim c USING judged w WHERE c.position = w.position AND (is_known OR is_twice)`;
    await db.$executeRaw`
      UPDATE claim c SET submitted_date = paid_on, fault_detail = coalesce(doubt, fault_detail),
        known_fault = CASE WHEN doubt IS NULL THEN known_fault ELSE 'CONFLICTING_DETAILS' END
      FROM judged w WHERE c.position = w.position`;
    for await (const batch of inBatches<Remark>(db, remarks)) listen(batch);
  }

  /** Undefined if the bank gives a time and the agency no cut-off. A time with no zone is the agency's. */
  #paidOn({ submittedDate: day, receivedAt, receivedTime }: PaymentItem): IsoDate | undefined {
    const { settings, agency } = this.file.books;
    const localArrival = receivedTime && momentOf(`${day}T${receivedTime}`, agency.timeZone);
    const arrival = receivedAt ? new Date(receivedAt) : localArrival;
    if (!arrival) return day;
    const cutOff = settings.find('wireCutOff', '', day);
    if (!cutOff) return undefined;
    const isLate = arrival > momentOf(`${day}T${cutOff.time}`, cutOff.zone);
    return isLate ? businessDayFrom(settings, addDays(day, 1)) : day;
  }
}

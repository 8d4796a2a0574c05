import { Prisma, type IsoDate } from '@fisc/db';
import type { Ledger } from '@fisc/ledger';
import { billKey, terminalNumber } from '@fisc/programs';
import { standingReports, withMovements } from './movements.js';

const { sql } = Prisma;

type Reader = Pick<Ledger, 'db' | 'agency'>;

export type FuelParty = 'TERMINAL' | 'SUPPLIER' | 'CARRIER';
export type FuelPartyStatus = 'REPORTED' | 'OMITTED' | 'NOT_FILED' | 'NOT_EXPECTED';
export type FuelFinding = 'OMITTED' | 'NOT_FILED' | 'GALLONS_DIFFER';

/** All gallons here are in hundredths. */
export interface FuelCrossCheck {
  /** Any day of it. */
  readonly month: IsoDate;
  /** The most by which two reports may differ, and still agree. */
  readonly tolerance: bigint;
}

export interface FuelTotal {
  readonly count: number;
  readonly gallons: bigint;
}

/** A load may be in more than one of the last three. */
export type FuelCrossCheckTotals = Readonly<
  Record<'checked' | 'clear' | 'omitted' | 'notFiled' | 'differing', FuelTotal>
>;

export interface FuelSide {
  readonly party: FuelParty;
  readonly status: FuelPartyStatus;
  readonly gallons: bigint | null;
  /** The load of another party's that names this one. */
  readonly namedBy: bigint | null;
}

export interface FuelDiscrepancy {
  readonly id: bigint;
  /** The list is in the order of this, and then of `id`. */
  readonly sortKey: string;
  readonly date: IsoDate;
  readonly productGroup: string;
  readonly terminal: string | null;
  readonly isArrival: boolean;
  readonly difference: bigint;
  readonly findings: readonly FuelFinding[];
  readonly loadIds: readonly bigint[];
  readonly sides: Readonly<Record<FuelParty, FuelSide>>;
}

export interface FuelDiscrepancyFilters {
  readonly finding?: FuelFinding | null;
  /** The party that has left the load out, or has not filed. */
  readonly missingFrom?: FuelParty | null;
  readonly terminal?: string | null;
  readonly billOfLading?: string | null;
}

export interface FuelDiscrepancyPage {
  readonly descending?: boolean;
  readonly size: number;
  readonly after?: Pick<FuelDiscrepancy, 'sortKey' | 'id'>;
}

const flags = {
  OMITTED: 'is_omitted',
  NOT_FILED: 'is_unfiled',
  GALLONS_DIFFER: 'differs',
} as const;
const isFlagged = sql`(is_omitted OR is_unfiled OR differs)`;

/** The first days of the months that reports are for, or that their loads start or end in. */
export async function fuelMonths({ db, agency }: Reader): Promise<IsoDate[]> {
  const rows = await db.$queryRaw<{ month: IsoDate }[]>`
    SELECT DISTINCT to_char(day, 'YYYY-MM-01') AS month
    FROM (${standingReports(agency.id)}) r, unnest(ARRAY[
      r.end_date,
      (SELECT min(date) FROM fuel_load WHERE return_id = r.return_id),
      (SELECT max(date) FROM fuel_load WHERE return_id = r.return_id)
    ]) day
    WHERE day IS NOT NULL ORDER BY month DESC`;
  return rows.map(({ month }) => month);
}

export async function fuelCrossCheckTotals(
  { db, agency }: Reader,
  { month, tolerance }: FuelCrossCheck,
): Promise<FuelCrossCheckTotals> {
  type Flags = Record<(typeof flags)[FuelFinding], boolean>;
  const groups = await db.$queryRaw<(Flags & FuelTotal & { difference: bigint })[]>`
    ${withMovements(agency.id, month, tolerance)}
    SELECT is_omitted, is_unfiled, differs, count(*)::int AS count,
      sum(gallons)::bigint AS gallons, sum(difference)::bigint AS difference
    FROM movement GROUP BY 1, 2, 3`;
  const total = (counts: (group: Flags) => boolean, of: 'gallons' | 'difference'): FuelTotal => ({
    count: groups.filter(counts).reduce((sum, group) => sum + group.count, 0),
    gallons: groups.filter(counts).reduce((sum, group) => sum + group[of], 0n),
  });
  return {
    checked: total(() => true, 'gallons'),
    clear: total((group) => Object.values(flags).every((flag) => !group[flag]), 'gallons'),
    omitted: total((group) => group.is_omitted, 'gallons'),
    notFiled: total((group) => group.is_unfiled, 'gallons'),
    differing: total((group) => group.differs, 'difference'),
  };
}

function conditionOf(filters: FuelDiscrepancyFilters): Prisma.Sql {
  const { finding, missingFrom, terminal, billOfLading } = filters;
  const status = missingFrom && Prisma.raw(`${missingFrom.toLowerCase()}_status`);
  const statuses = finding && finding !== 'GALLONS_DIFFER' ? [finding] : ['OMITTED', 'NOT_FILED'];
  const conditions = [
    finding ? Prisma.raw(flags[finding]) : isFlagged,
    status && sql`${status} = ANY (${statuses}::text[])`,
    terminal &&
      sql`site = ${terminalNumber(terminal) ?? terminal.toUpperCase().replace(/[^A-Z\d]/g, '')}`,
    billOfLading && sql`bill_key = ${billKey(billOfLading)}`,
  ];
  return Prisma.join(conditions.filter(Boolean), ' AND ');
}

type Row = Record<(typeof flags)[FuelFinding], boolean> &
  Record<`${Lowercase<FuelParty>}_status`, FuelPartyStatus> &
  Record<`${Lowercase<FuelParty>}_gallons` | 'naming_supplier' | 'naming_carrier', bigint | null> &
  Omit<FuelDiscrepancy, 'findings' | 'loadIds' | 'sides'> & { load_ids: string };

function discrepancyOf(row: Row): FuelDiscrepancy {
  const { id, sortKey, date, productGroup, terminal, isArrival, difference } = row;
  const side = (party: FuelParty, namedBy: bigint | null): FuelSide => {
    const name = party.toLowerCase() as Lowercase<FuelParty>;
    return { party, status: row[`${name}_status`], gallons: row[`${name}_gallons`], namedBy };
  };
  return {
    ...{ id, sortKey, date, productGroup, terminal, isArrival, difference },
    findings: (Object.keys(flags) as FuelFinding[]).filter((finding) => row[flags[finding]]),
    loadIds: row.load_ids
      .split(',')
      .map(BigInt)
      .sort((a, b) => Number(a - b)),
    sides: {
      TERMINAL: side('TERMINAL', null),
      SUPPLIER: side('SUPPLIER', row.naming_supplier),
      CARRIER: side('CARRIER', row.naming_carrier),
    },
  };
}

/** A page of a month's loads on which the reports disagree, by date and bill, and their count. */
export async function fuelDiscrepancies(
  { db, agency }: Reader,
  { month, tolerance }: FuelCrossCheck,
  filters: FuelDiscrepancyFilters,
  { size, after, descending }: FuelDiscrepancyPage,
): Promise<{ rows: FuelDiscrepancy[]; count: number }> {
  const [beyond, direction] = (descending ? ['<', 'DESC'] : ['>', 'ASC']).map(Prisma.raw);
  const order = sql`"sortKey" ${direction}, id ${direction}`;
  const unread = after
    ? sql`("sortKey", id) ${beyond} (${after.sortKey}::text, ${after.id}::bigint)`
    : sql`true`;
  const rows = await db.$queryRaw<({ count: number } & (Row | { id: null }))[]>`
    ${withMovements(agency.id, month, tolerance)},
    listed AS MATERIALIZED (
      SELECT id, to_char(date, 'YYYY-MM-DD') || lpad(bill_key, 40) COLLATE "C" AS "sortKey",
        date::text, product_group AS "productGroup", site AS terminal, is_arrival AS "isArrival",
        difference, load_ids, is_omitted, is_unfiled, differs, naming_supplier, naming_carrier,
        terminal_status, supplier_status, carrier_status,
        terminal_gallons, supplier_gallons, carrier_gallons
      FROM movement WHERE ${conditionOf(filters)})
    SELECT * FROM (SELECT count(*)::int FROM listed) total LEFT JOIN (
      SELECT * FROM listed WHERE ${unread} ORDER BY ${order} LIMIT ${size}
    ) page ON true ORDER BY ${order}`;
  return {
    rows: rows.flatMap((row) => (row.id === null ? [] : discrepancyOf(row))),
    count: rows[0]?.count ?? 0,
  };
}

import { Prisma, type IsoDate } from '@fisc/db';
import { addMonths, withDay } from '@fisc/ledger';

const { sql } = Prisma;

/** The agency's fuel reports that are neither replaced nor reversed, with who filed each. */
export function standingReports(agencyId: number): Prisma.Sql {
  return sql`
    SELECT f.return_id, f.reported_as, f.terminal, filed.*
    FROM fuel_report f, LATERAL (
      SELECT p.start_date, p.end_date, a.customer_id, c.tin_hash
      FROM tax_return r
      JOIN period p ON p.id = r.period_id
      JOIN account a ON a.id = p.account_id
      JOIN customer c ON c.id = a.customer_id
      JOIN entry e ON e.period_id = p.id AND e.return_id = r.id AND e.adjusts_id IS NULL
      WHERE r.id = f.return_id AND (SELECT count(*) FROM entry WHERE adjusts_id = e.id) = 0
      OFFSET 0
    ) filed
    WHERE f.agency_id = ${agencyId}`;
}

/**
 * What each filer says of a bill and product at one terminal, with its corrections added in. A
 * load is checked where it leaves, and also where it arrives if that terminal has filed.
 */
function statements(from: IsoDate, to: IsoDate): Prisma.Sql {
  return sql`
    SELECT l.bill_key COLLATE "C" AS bill_key, l.product_group COLLATE "C" AS product_group,
      place.is_arrival, place.terminal COLLATE "C" AS terminal, l.reported_as,
      l.reported_as = 'SUPPLIER' AND l.direction = 'RECEIPT' AS is_purchase,
      min(l.date) AS date, min(l.id) AS first_id, string_agg(l.id::text, ',') AS load_ids,
      nullif(sum(l.net_gallons)::bigint, 0) AS net, nullif(sum(l.gross_gallons)::bigint, 0) AS gross,
      nullif(sum(l.billed_gallons)::bigint, 0) AS billed,
      max(l.id) FILTER (WHERE l.carrier_hash IS NOT NULL) AS naming_carrier,
      max(l.id) FILTER (WHERE CASE l.reported_as
        WHEN 'TERMINAL' THEN l.position_holder_hash IS NOT NULL
        WHEN 'CARRIER' THEN l.seller_hash IS NOT NULL AND NOT place.is_arrival
      END) AS naming_supplier
    FROM report r, LATERAL (
      SELECT *, CASE reported_as
          WHEN 'TERMINAL' THEN direction = 'RECEIPT'
          ELSE coalesce(destination_terminal IN (SELECT terminal FROM filed WHERE terminal IS NOT NULL), false)
        END AS arrives
      FROM fuel_load
      WHERE return_id = r.return_id AND date BETWEEN ${from}::date AND ${to}::date
        AND reported_as <> 'OTHER' OFFSET 0
    ) l, LATERAL (
      SELECT true, l.destination_terminal WHERE l.arrives
      UNION ALL
      SELECT false, l.origin_terminal
      WHERE NOT l.arrives OR (l.reported_as <> 'TERMINAL' AND l.origin_terminal IS NOT NULL)
    ) place (is_arrival, terminal)
    GROUP BY 1, 2, 3, 4, 5, 6, r.customer_id
    HAVING sum(l.net_gallons) <> 0 OR sum(l.gross_gallons) <> 0 OR sum(l.billed_gallons) <> 0`;
}

/** A statement that names no terminal takes the only one at which others have its bill. */
const placed = sql`
  SELECT *, coalesce(terminal, CASE
    WHEN min(terminal) OVER bill = max(terminal) OVER bill THEN min(terminal) OVER bill
  END) AS site
  FROM statement WINDOW bill AS (PARTITION BY bill_key, product_group, is_arrival)`;

/**
 * A supplier's receipt speaks for suppliers only where none disburses the load. It never answers
 * for a terminal's removal, or a buyer's report would hide that the seller left the load out.
 */
const heard = sql`
  SELECT * FROM (
    SELECT *, coalesce(net, billed, gross) AS as_net, coalesce(gross, billed, net) AS as_gross,
      bool_or((reported_as = 'SUPPLIER' AND NOT is_purchase) OR (reported_as = 'TERMINAL' AND NOT is_arrival))
        OVER (PARTITION BY bill_key, product_group, is_arrival, site) AS is_sold
    FROM placed
  ) s WHERE NOT (is_purchase AND is_sold)`;

const sideColumns = Prisma.raw(
  ['terminal', 'supplier', 'carrier']
    .map(
      (role) =>
        `max(as_net) FILTER (WHERE reported_as = '${role.toUpperCase()}') AS ${role}_gallons`,
    )
    .join(', '),
);

/** Like is compared with like. Billed gallons are either net or gross, so they may match either. */
function grouped(first: IsoDate, last: IsoDate): Prisma.Sql {
  return sql`
    SELECT bill_key, product_group, is_arrival, site, min(date) AS date,
      min(first_id) * 2 + is_arrival::int AS id, string_agg(load_ids, ',') AS load_ids,
      max(abs(as_net)) AS gallons, ${sideColumns},
      CASE
        WHEN count(net) = count(*) THEN max(net) - min(net)
        WHEN count(gross) = count(*) THEN max(gross) - min(gross)
        ELSE least(max(as_net) - min(as_net), max(as_gross) - min(as_gross))
      END AS difference,
      max(naming_carrier) AS naming_carrier,
      coalesce(max(naming_supplier) FILTER (WHERE reported_as = 'TERMINAL'), max(naming_supplier))
        AS naming_supplier
    FROM heard GROUP BY bill_key, product_group, is_arrival, site
    HAVING min(date) BETWEEN ${first}::date AND ${last}::date`;
}

const namedSupplier = sql`(
  SELECT CASE reported_as WHEN 'TERMINAL' THEN position_holder_hash ELSE seller_hash END
  FROM fuel_load WHERE id = naming_supplier)`;

/** Terminals of other states, and carriers where the agency takes no report from any, owe none. */
const judged = sql`
  SELECT *,
    CASE
      WHEN terminal_gallons IS NOT NULL THEN 'REPORTED'
      WHEN site IS NULL OR site NOT LIKE 'T%' THEN 'NOT_EXPECTED'
      WHEN site COLLATE "default" IN (SELECT terminal FROM filed) THEN 'OMITTED'
      WHEN substr(site, 4, 2) COLLATE "default" IN (SELECT substr(terminal, 4, 2) FROM report)
        OR NOT EXISTS (SELECT FROM report WHERE reported_as = 'TERMINAL') THEN 'NOT_FILED'
      ELSE 'NOT_EXPECTED'
    END AS terminal_status,
    CASE
      WHEN supplier_gallons IS NOT NULL THEN 'REPORTED'
      WHEN naming_supplier IS NULL THEN 'NOT_EXPECTED'
      WHEN ${namedSupplier} IN (SELECT tin_hash FROM filed WHERE reported_as = 'SUPPLIER') THEN 'OMITTED'
      WHEN ${namedSupplier} IN (SELECT tin_hash FROM filed WHERE reported_as = 'OTHER') THEN 'NOT_EXPECTED'
      ELSE 'NOT_FILED'
    END AS supplier_status,
    CASE
      WHEN carrier_gallons IS NOT NULL THEN 'REPORTED'
      WHEN naming_carrier IS NULL OR NOT EXISTS (SELECT FROM report WHERE reported_as = 'CARRIER')
        THEN 'NOT_EXPECTED'
      WHEN (SELECT carrier_hash FROM fuel_load WHERE id = naming_carrier)
        IN (SELECT tin_hash FROM filed WHERE reported_as = 'CARRIER') THEN 'OMITTED'
      ELSE 'NOT_FILED'
    END AS carrier_status
  FROM grouped OFFSET 0`;

/**
 * The start of a query, up to `movement`: each load of a month, with what each party says of it.
 * A load is of the month of its earliest date, and is sought in the months on either side too.
 *
 * @param tolerance In hundredths of a gallon.
 */
export function withMovements(agencyId: number, month: IsoDate, tolerance: bigint): Prisma.Sql {
  const [first, last] = [withDay(month, 1), withDay(month, 31)];
  return sql`
    WITH report AS MATERIALIZED (${standingReports(agencyId)}),
    filed AS MATERIALIZED (
      SELECT * FROM report WHERE ${last}::date BETWEEN start_date AND end_date),
    statement AS (${statements(addMonths(first, -1), withDay(addMonths(first, 1), 31))}),
    placed AS (${placed}), heard AS (${heard}), grouped AS (${grouped(first, last)}),
    movement AS (
      SELECT *, difference > ${tolerance} AS differs,
        'OMITTED' IN (terminal_status, supplier_status, carrier_status) AS is_omitted,
        'NOT_FILED' IN (terminal_status, supplier_status, carrier_status) AS is_unfiled
      FROM (${judged}) j)`;
}
